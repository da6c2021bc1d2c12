import { describe, expect, test } from 'vitest';
import { commit, fixture, heal, move, needs, project, read, refactoring, run, write } from '#testing';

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

const { healed } = refactoring({ 'composer.json': COMPOSER }, TEST);

/** The code of a test, without its opening tag, once classes have moved from each key to its value. */
async function afterMoving(moves, code, { history, others = [] } = {}) {
  const files = Object.assign({}, ...[...Object.keys(moves), ...others].map((name) => file(name)));
  const steps = Object.entries(moves).map(([from, to]) => ({
    [pathOf(from)]: null,
    ...file(to, from.split('\\').at(-1)),
  }));
  return (await healed(`<?php\n${code}`, Object.assign({}, ...steps), { history, files })).slice('<?php\n'.length);
}

const r = String.raw;
const CART = { 'App\\Cart': 'App\\Sales\\Cart' };

describe.each(['uncommitted', 'none'])('with history %s', (history) => {
  test('keeps the alias, the comment and the order of imports', async () => {
    const code = 'use App\\Cart as C; // ours\nuse App\\Mail;\nuse GuzzleHttp\\Client;\n\nnew C(new Mail, new Client);';

    expect(await afterMoving(CART, code, { history, others: ['App\\Mail'] })).toBe(
      'use App\\Mail;\nuse App\\Sales\\Cart as C; // ours\nuse GuzzleHttp\\Client;\n\nnew C(new Mail, new Client);',
    );
  });

  test('repairs qualified names, strings and tags', async () => {
    const code = r`/** @covers \App\Cart::addCart */ f(new \App\Cart, App\Cart::class, 'App\Cart', "\\App\\Cart::addCart");`;

    expect(await afterMoving(CART, code, { history })).toBe(
      r`/** @covers \App\Sales\Cart::addCart */ f(new \App\Sales\Cart, App\Sales\Cart::class, 'App\Sales\Cart', "\\App\\Sales\\Cart::addCart");`,
    );
  });

  test("adds the import to a test that shared its subject's namespace", async () => {
    expect(await afterMoving(CART, 'namespace App;\n\nfunction f(Cart $cart) { new Cart; }', { history })).toBe(
      'namespace App;\n\nuse App\\Sales\\Cart;\n\nfunction f(Cart $cart) { new Cart; }',
    );
  });

  test('repairs `use function`, `use const` and the path of their file', async () => {
    const code = (namespace, path) =>
      `<?php\nuse function ${namespace}\\tax;\nuse const ${namespace}\\RATE;\nrequire_once dirname(__DIR__) . "/${path}";\ntax(RATE);`;
    const source = (namespace) =>
      `<?php\nnamespace ${namespace};\nconst RATE = 2;\nfunction tax($net) { return $net * RATE; }\n`;
    const change = { 'src/tax.php': null, 'src/Vat/tax.php': source('App\\Vat') };
    const files = { 'src/tax.php': source('App') };

    expect(await healed(code('App', 'src/tax.php'), change, { history, files })).toBe(
      code('App\\Vat', 'src/Vat/tax.php'),
    );
  });
});

test('splits a group, or moves it whole', async () => {
  const code = 'use App\\Shop\\{\n    Cart,\n    Line,\n};\nnew Cart(new Line);';

  expect(await afterMoving({ 'App\\Shop\\Line': 'App\\Tax\\Line' }, code, { others: ['App\\Shop\\Cart'] })).toBe(
    'use App\\Shop\\{\n    Cart,\n};\nuse App\\Tax\\Line;\nnew Cart(new Line);',
  );
  expect(await afterMoving({ 'App\\Shop\\Line': 'App\\Tax\\Line', 'App\\Shop\\Cart': 'App\\Tax\\Cart' }, code)).toBe(
    code.replace('Shop', 'Tax'),
  );
});

test('moves an imported namespace', async () => {
  expect(await afterMoving({ 'App\\Shop\\Cart': 'App\\Tax\\Cart' }, 'use App\\Shop;\nnew Shop\\Cart;')).toBe(
    'use App\\Tax;\nnew Tax\\Cart;',
  );
});

test('drops an import that has become needless', async () => {
  expect(await afterMoving(CART, 'namespace App\\Sales;\n\nuse App\\Cart;\n\nnew Cart;')).toBe(
    'namespace App\\Sales;\n\nnew Cart;',
  );
});

test('renames the uses of a renamed class, and nothing else', async () => {
  const code = "use App\\Cart;\n/** Cart\n @var Cart[] */ $Cart = new Cart(Cart::class, $a->Cart, 'Cart');";

  expect(await afterMoving({ 'App\\Cart': 'App\\Basket' }, code)).toBe(
    "use App\\Basket;\n/** Cart\n @var Basket[] */ $Cart = new Basket(Basket::class, $a->Cart, 'Cart');",
  );
});

test('keeps the old name as an alias where the new one is taken', async () => {
  expect(
    await afterMoving({ 'App\\Cart': 'App\\Client' }, 'use App\\Cart;\nuse GuzzleHttp\\Client;\nnew Cart(new Client);'),
  ).toBe('use App\\Client as Cart;\nuse GuzzleHttp\\Client;\nnew Cart(new Client);');
});

test('follows a change of case, which the autoloader minds', async () => {
  expect(await afterMoving({ 'App\\Html': 'App\\HTML' }, 'use App\\Html;\nnew Html;')).toBe(
    'use App\\HTML;\nnew HTML;',
  );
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

test('follows a renamed function that is called without an import', async () => {
  const source = (name) =>
    `<?php\nfunction ${name}($net, $rate)\n{\n    $due = $net * $rate;\n    return round($due, 2);\n}\n`;
  const root = project({ 'src/tax.php': source('tax'), [TEST]: '<?php\nround(tax(1, 2));' });
  commit(root);
  write(root, { 'src/tax.php': source('vat') });
  await heal(root, { write: true });

  expect(read(root, TEST)).toBe('<?php\nround(vat(1, 2));');
});

test.each(['old', 'none'])('follows a renamed root namespace, with history %s', async (history) => {
  const state = (name) => ({
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { [`${name}\\`]: 'src/' } } }),
    ...file(`${name}\\Cart`),
  });
  const code = (name) => `<?php\nuse ${name}\\Cart;\nnew Cart;\n`;

  expect(await healed(code('App'), state('Shop'), { history, files: state('App') })).toBe(code('Shop'));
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

  expect(await afterMoving({ 'App\\App': 'App\\Core\\App' }, code(r`App\App`), { others: ['App\\Cart'] })).toBe(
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
