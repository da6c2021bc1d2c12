import { describe, expect, test } from 'vitest';
import { commit, fixture, heal, healedText, move, needs, project, read, run, write } from '#testing';

const COMPOSER = JSON.stringify({
  require: { 'guzzlehttp/guzzle': '*', 'app/admin': '*' },
  autoload: { 'psr-4': { 'App\\': 'src/' } },
});
const TEST = 'tests/ShopTest.php';

const pathOf = (name) => `src/${name.split('\\').slice(1).join('/')}.php`;

/** A class under PSR-4. `seed` makes its body its own. */
function file(name, seed = name.split('\\').at(-1)) {
  const [, namespace, short] = /(.*)\\(.*)/.exec(name);
  const methods = ['add', 'remove', 'count'].map(
    (verb) => `    public function ${verb}${seed}() { return '${verb} ${seed}'; }\n`,
  );
  return { [pathOf(name)]: `<?php\nnamespace ${namespace};\nclass ${short}\n{\n${methods.join('')}}\n` };
}

/** Moves classes, heals the test, and gives its new text. A second run must find nothing. */
async function healed(moves, code, { git = true, others = [] } = {}) {
  const classes = [...Object.keys(moves), ...others].map((name) => file(name));
  const root = project(Object.assign({ 'composer.json': COMPOSER, [TEST]: `<?php\n${code}` }, ...classes));
  if (git) commit(root);
  for (const [from, to] of Object.entries(moves))
    write(root, { [pathOf(from)]: null, ...file(to, from.split('\\').at(-1)) });

  return (await healedText(root, TEST)).slice('<?php\n'.length);
}

const r = String.raw;
const CART = { 'App\\Cart': 'App\\Sales\\Cart' };

describe.each([true, false])('with git: %s', (git) => {
  test('keeps the alias, the comment and the order of imports', async () => {
    const code = 'use App\\Cart as C; // ours\nuse App\\Mail;\nuse GuzzleHttp\\Client;\n\nnew C(new Mail, new Client);';

    expect(await healed(CART, code, { git, others: ['App\\Mail'] })).toBe(
      'use App\\Mail;\nuse App\\Sales\\Cart as C; // ours\nuse GuzzleHttp\\Client;\n\nnew C(new Mail, new Client);',
    );
  });

  test('repairs qualified names, strings and tags', async () => {
    const code = r`/** @covers \App\Cart::addCart */ f(new \App\Cart, App\Cart::class, 'App\Cart', "\\App\\Cart::addCart");`;

    expect(await healed(CART, code, { git })).toBe(
      r`/** @covers \App\Sales\Cart::addCart */ f(new \App\Sales\Cart, App\Sales\Cart::class, 'App\Sales\Cart', "\\App\\Sales\\Cart::addCart");`,
    );
  });

  test("adds the import to a test that shared its subject's namespace", async () => {
    expect(await healed(CART, 'namespace App;\n\nfunction f(Cart $cart) { new Cart; }', { git })).toBe(
      'namespace App;\n\nuse App\\Sales\\Cart;\n\nfunction f(Cart $cart) { new Cart; }',
    );
  });

  test('repairs `use function`, `use const` and the path of their file', async () => {
    const code = (namespace, path) =>
      `<?php\nuse function ${namespace}\\tax;\nuse const ${namespace}\\RATE;\nrequire_once dirname(__DIR__) . "/${path}";\ntax(RATE);`;
    const source = (namespace) =>
      `<?php\nnamespace ${namespace};\nconst RATE = 2;\nfunction tax($net) { return $net * RATE; }\n`;
    const root = project({
      'composer.json': COMPOSER,
      'src/tax.php': source('App'),
      [TEST]: code('App', 'src/tax.php'),
    });
    if (git) commit(root);
    write(root, { 'src/tax.php': null, 'src/Vat/tax.php': source('App\\Vat') });
    await heal(root, { write: true });

    expect(read(root, TEST)).toBe(code('App\\Vat', 'src/Vat/tax.php'));
  });
});

test('splits a group, or moves it whole', async () => {
  const code = 'use App\\Shop\\{\n    Cart,\n    Line,\n};\nnew Cart(new Line);';

  expect(await healed({ 'App\\Shop\\Line': 'App\\Tax\\Line' }, code, { others: ['App\\Shop\\Cart'] })).toBe(
    'use App\\Shop\\{\n    Cart,\n};\nuse App\\Tax\\Line;\nnew Cart(new Line);',
  );
  expect(await healed({ 'App\\Shop\\Line': 'App\\Tax\\Line', 'App\\Shop\\Cart': 'App\\Tax\\Cart' }, code)).toBe(
    code.replace('Shop', 'Tax'),
  );
});

test('moves an imported namespace', async () => {
  expect(await healed({ 'App\\Shop\\Cart': 'App\\Tax\\Cart' }, 'use App\\Shop;\nnew Shop\\Cart;')).toBe(
    'use App\\Tax;\nnew Tax\\Cart;',
  );
});

test('drops an import that has become needless', async () => {
  expect(await healed(CART, 'namespace App\\Sales;\n\nuse App\\Cart;\n\nnew Cart;')).toBe(
    'namespace App\\Sales;\n\nnew Cart;',
  );
});

test('renames the uses of a renamed class, and nothing else', async () => {
  const code = "use App\\Cart;\n/** Cart\n @var Cart[] */ $Cart = new Cart(Cart::class, $a->Cart, 'Cart');";

  expect(await healed({ 'App\\Cart': 'App\\Basket' }, code)).toBe(
    "use App\\Basket;\n/** Cart\n @var Basket[] */ $Cart = new Basket(Basket::class, $a->Cart, 'Cart');",
  );
});

test('keeps the old name as an alias where the new one is taken', async () => {
  expect(
    await healed({ 'App\\Cart': 'App\\Client' }, 'use App\\Cart;\nuse GuzzleHttp\\Client;\nnew Cart(new Client);'),
  ).toBe('use App\\Client as Cart;\nuse GuzzleHttp\\Client;\nnew Cart(new Client);');
});

test('follows a change of case, which the autoloader minds', async () => {
  expect(await healed({ 'App\\Html': 'App\\HTML' }, 'use App\\Html;\nnew Html;')).toBe('use App\\HTML;\nnew HTML;');
});

test('repairs the paths of a test that moved, into vendor too', async () => {
  const code = (up) => `<?php\nrequire __DIR__ . '/${up}vendor/autoload.php';\nrequire '${up}src/Cart.php';\n`;
  const root = project({ 'composer.json': COMPOSER, ...file('App\\Cart'), [TEST]: code('../') });
  commit(root);
  move(root, TEST, 'tests/Unit/ShopTest.php');
  await heal(root, { write: true });

  expect(read(root, 'tests/Unit/ShopTest.php')).toBe(code('../../'));
});

test('leaves alone what is healthy, a dependency, or absent on purpose', async () => {
  const root = project({
    'composer.json': COMPOSER,
    ...file('App\\Client'),
    'src/misplaced.php': r`<?php namespace App\Deep; class Cart {} class_alias(Cart::class, 'App\OldCart'); function count() {}`,
    [TEST]: r`<?php namespace App\Tests;
      use App\{Deep, Deep\Cart, OldCart}; use GuzzleHttp\Client;
      if (is_file(__DIR__ . '/local.php')) require __DIR__ . '/local.php';
      new Cart(new OldCart, new Client, new \App\Admin\Client, new \DateTime, count([]), Nothing::class, 'App\Nothing');
      class_exists('App\Gone\Cart'); function f() { class Local {} new Local; }`,
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});

test('reports a deleted class, and does not take its namesake', async () => {
  const root = project({
    'composer.json': COMPOSER,
    ...file('App\\Cart'),
    ...file('App\\Golf\\Cart', 'Clubs'),
    [TEST]: '<?php\nuse App\\Cart;\nnew Cart;',
  });
  commit(root);
  write(root, { 'src/Cart.php': null });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ path: TEST, line: 2, from: 'App\\Cart' }] });
});

test('follows a renamed function that is called without an import', async () => {
  const source = (name) =>
    `<?php\nfunction ${name}($net, $rate)\n{\n    $due = $net * $rate;\n    return round($due, 2);\n}\n`;
  const root = project({ 'src/tax.php': source('tax'), [TEST]: '<?php\nround(tax(1, 2));' });
  commit(root);
  write(root, { 'src/tax.php': source('vat') });
  await heal(root, { write: true });

  expect(read(root, TEST)).toBe('<?php\nround(vat(1, 2));');
});

test.each([true, false])('takes neither a double nor one of two successors, with git: %s', async (git) => {
  const code = '<?php\nuse App\\Cart;\nuse App\\Mail;\nnew Cart(new Mail);';
  const root = project({ 'composer.json': COMPOSER, ...file('App\\Cart'), ...file('App\\Mail'), [TEST]: code });
  if (git) commit(root);
  const successors = ['App\\A\\Cart', 'App\\B\\Cart', 'App\\Mocks\\Mail'].map((name) => file(name));
  write(root, Object.assign({ 'src/Cart.php': null, 'src/Mail.php': null }, ...successors));

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ from: 'App\\Cart' }, { from: 'App\\Mail' }] });
});

test.each([true, false])('follows a renamed root namespace, and keeps a BOM and CRLF, with git: %s', async (git) => {
  const state = (name) => ({
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { [`${name}\\`]: 'src/' } } }),
    ...file(`${name}\\Cart`),
  });
  const code = (name) => `\ufeff<?php\r\nuse ${name}\\Cart;\r\nnew Cart;\r\n`;
  const root = project({ ...state('App'), [TEST]: code('App') });
  if (git) commit(root);
  write(root, state('Shop'));
  if (git) for (const message of ['Rename', 'Later', 'Later still']) commit(root, message);
  await heal(root, { write: true });

  expect(read(root, TEST)).toBe(code('Shop'));
});

needs('phpunit --version')('goes green, red, and green again under PHPUnit', async () => {
  const root = fixture('php');
  commit(root);
  expect((await run(root, 'phpunit')).exitCode).toBe(0);

  const moved = read(root, 'src/Billing/Invoice.php').replace('Shop\\Billing', 'Shop\\Sales');
  write(root, { 'src/Billing/Invoice.php': null, 'src/Sales/Invoice.php': moved });
  expect((await run(root, 'phpunit')).exitCode).not.toBe(0);

  await heal(root, { write: true });
  expect((await run(root, 'phpunit')).all).toContain('OK (2 tests');
});

test('a full name in a comment needs no first backslash, whatever is imported', async () => {
  const code = (app) => r`namespace App\Tests;
use ${app};
/** @covers App\Cart::addCart
 * @var App\Cart */
new App;`;

  expect(await healed({ 'App\\App': 'App\\Core\\App' }, code(r`App\App`), { others: ['App\\Cart'] })).toBe(
    code(r`App\Core\App`),
  );
});

test('such a name is healthy in a namespace with another root', async () => {
  const composer = { autoload: { 'psr-4': { 'App\\': 'src/' } }, 'autoload-dev': { 'psr-4': { 'Tests\\': 'tests/' } } };
  const root = project({
    'composer.json': JSON.stringify(composer),
    ...file('App\\Cart'),
    [TEST]: r`<?php namespace Tests; /** @var App\Cart */ $cart = null;`,
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});
