import { describe, expect, test } from 'vitest';
import { heal, move, project, refactoring } from '#testing';

const TEST = 'test/cart.test.ts';
const BODY = '{\n  add(item) { this.items.push(item); }\n  total() { return this.items.length; }\n}\n';
const CART = `export class Cart ${BODY}`;
const TAX = 'export function tax(amount) { return amount * rate + fee; }\n';

const { changed, healed } = refactoring({}, TEST);

test('repairs every way of naming a module', async () => {
  const text = `
    import { Cart } from "../src/cart";
    import * as all from '../src/cart';
    import type { Cart as Type } from '../src/cart';
    import legacy = require('../src/cart');
    import '../src/cart';
    export * from '../src/cart';
    export { Cart as Basket } from '../src/cart';
    type Lazy = import('../src/cart').Cart;
    const load = createRequire(import.meta.url);
    load('../src/cart').Cart, require(\`../src/cart\`), require.resolve('../src/cart'), await import('../src/cart');
    require(path.join(__dirname, '../src/cart'));
    jest.mock('../src/cart', () => ({ ...jest.requireActual('../src/cart') })).unmock('../src/cart');
    jest.doMock('../src/cart'), jest.requireMock('../src/cart'), jest.createMockFromModule('../src/cart');
    jest.unstable_mockModule('../src/cart', factory), t.mock.module('../src/cart');
    vi.mock(import('../src/cart')), vi.doMock('../src/cart'), vi.importMock('../src/cart');
    vi.importActual<typeof import('../src/cart')>('../src/cart');
    rewire('../src/cart'), proxyquire.noCallThru().load('../src/cart', {}), esmock('../src/cart', { '../src/cart': {} });
  `;
  const prose = "// '../src/cart'\nconsole.log('../src/cart');\n";

  expect(
    await healed(text + prose, { 'src/cart.ts': null, 'lib/basket.ts': CART }, { files: { 'src/cart.ts': CART } }),
  ).toBe(text.replaceAll('src/cart', 'lib/basket') + prose);
});

test.each([
  ['src/cart.js', '../src/cart.js', 'src/cart.mjs', '../src/cart.mjs'],
  ['src/cart.js', '../src/cart', 'src/cart.mjs', '../src/cart.mjs'],
  ['src/cart.js', '../src/cart', 'lib/cart.cjs', '../lib/cart.cjs'],
  ['src/cart.ts', '../src/cart.js', 'lib/cart.mts', '../lib/cart.mjs'],
  ['src/cart.ts', '../src/cart.js', 'src/cart/index.ts', '../src/cart/index.js'],
  ['src/cart.ts', '../src/cart', 'lib/cart/index.tsx', '../lib/cart'],
  ['src/cart/index.ts', '../src/cart/index', 'lib/cart/index.ts', '../lib/cart/index'],
  ['src/cart/index.ts', '../src/cart/', 'lib/cart/index.ts', '../lib/cart/'],
  ['src/cart.ts', '../src/cart', 'src/Cart.ts', '../src/Cart'],
  ['src/cart.ts', '../src/cart', "src/l'été $&/cart.ts", "../src/l\\'été $&/cart"],
])('spells %s, written %s, at %s', async (old, written, now, expected) => {
  const importing = (specifier) => `import { Cart } from '${specifier}';\n`;

  expect(await healed(importing(written), { [old]: null, [now]: CART }, { files: { [old]: CART } })).toBe(
    importing(expected),
  );
});

describe('where a name leaves its module', () => {
  test.each([
    [
      "import { Cart, tax } from '../src/cart';",
      "import { Cart } from '../src/cart';\nimport { tax } from '../src/tax';",
    ],
    [
      'import {tax as t, type Cart} from "../src/cart"',
      'import {type Cart} from "../src/cart"\nimport {tax as t} from "../src/tax"',
    ],
    [
      "import {\n  Cart, // it\n  tax,\n} from '../src/cart';",
      "import {\n  Cart, // it\n} from '../src/cart';\nimport { tax } from '../src/tax';",
    ],
    [
      "export { Cart, tax } from '../src/cart';",
      "export { Cart } from '../src/cart';\nexport { tax } from '../src/tax';",
    ],
    [
      "{\n  const { Cart, tax } = await import('../src/cart');\n  tax(Cart);\n}",
      "{\n  const { Cart } = await import('../src/cart');\n  const { tax } = await import('../src/tax');\n  tax(Cart);\n}",
    ],
    [
      "var a = 1, { Cart, tax } = require('../src/cart');\ntax(Cart);",
      "var a = 1, { Cart } = require('../src/cart'), { tax } = require('../src/tax');\ntax(Cart);",
    ],
    ["require('../src/cart').tax(1);", "require('../src/tax').tax(1);"],
    [
      "import { Cart, tax } from '../src/cart';\nimport { zero } from '../src/tax';",
      "import { Cart } from '../src/cart';\nimport { tax, zero } from '../src/tax';",
    ],
  ])('%s', async (before, after) => {
    const zero = 'export const zero = 0;\n';
    const change = { 'src/cart.ts': CART, 'src/tax.ts': zero + TAX };

    expect(await healed(before, change, { files: { 'src/cart.ts': CART + TAX, 'src/tax.ts': zero } })).toBe(after);
  });

  test('a namespace that calls it is reported', async () => {
    const root = project({
      'src/cart.ts': CART,
      'src/tax.ts': TAX,
      [TEST]: "import * as c from '../src/cart';\nc.tax();",
    });

    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ candidates: ['src/tax.ts'] }] });
  });
});

test.each([
  [`export default class Cart ${BODY}`, "import Cart from '../src/cart';", CART, "import { Cart } from '../src/cart';"],
  [CART, "import { Cart } from '../src/cart';", `export default class Cart ${BODY}`, "import Cart from '../src/cart';"],
])('follows a class into and out of the default export', async (old, before, now, after) => {
  expect(await healed(before, { 'src/cart.ts': now }, { files: { 'src/cart.ts': old } })).toBe(after);
});

test.each([
  [
    "import { Cart } from '../src/cart';\nconst c: Cart = new Cart({ Cart }, x.Cart, 'Cart');\nexport { Cart };",
    "import { Basket } from '../src/cart';\nconst c: Basket = new Basket({ Cart: Basket }, x.Cart, 'Cart');\nexport { Basket as Cart };",
  ],
  [
    "import { Cart } from '../src/cart';\nconst Basket = Cart;",
    "import { Basket as Cart } from '../src/cart';\nconst Basket = Cart;",
  ],
  [
    "const { Cart } = require('../src/cart');\nnew Cart();",
    "const { Basket } = require('../src/cart');\nnew Basket();",
  ],
  ["const Cart = require('../src/cart').Cart;", "const Cart = require('../src/cart').Basket;"],
  ["export { Cart } from '../src/cart';", "export { Basket as Cart } from '../src/cart';"],
  [
    "import { Cart } from '../src/cart';\nvi.mock('../src/cart');",
    "import { Basket } from '../src/cart';\nvi.mock('../src/cart');",
  ],
  [
    "import { Cart } from '../src/cart';\nvi.mock('../src/cart', () => ({ Cart: vi.fn() }));",
    "import { Basket } from '../src/cart';\nvi.mock('../src/cart', () => ({ Basket: vi.fn() }));",
  ],
])('follows a renamed class in %s', async (before, after) => {
  expect(
    await healed(before, { 'src/cart.ts': `export class Basket ${BODY}` }, { files: { 'src/cart.ts': CART } }),
  ).toBe(after);
});

test.each([
  ['stays sorted', ['vitest', '../src/cart', '../src/tax'], ['vitest', '../src/tax', '../src/zone/cart']],
  [
    'that was not sorted keeps its order',
    ['../src/tax', '../src/cart', 'vitest'],
    ['../src/tax', '../src/zone/cart', 'vitest'],
  ],
])('a block of imports %s', async (_, before, after) => {
  const nameOf = (path) => (path.endsWith('cart') ? 'Cart' : path.split('/').at(-1));
  const block = (paths) =>
    paths.map((path) => `import { ${nameOf(path)} } from '${path}'; // ${nameOf(path)}\n`).join('');
  const change = { 'src/cart.ts': null, 'src/zone/cart.ts': CART };

  expect(await healed(block(before), change, { files: { 'src/cart.ts': CART, 'src/tax.ts': TAX } })).toBe(block(after));
});

test("a stub's key is written as the stubbed module would write it", async () => {
  const files = { 'src/cart.js': CART, 'src/tax.js': TAX };
  const change = { 'src/cart.js': null, 'src/shop/cart.js': CART };

  expect(await healed("proxyquire('../src/cart', { './tax': {} });", change, { files })).toBe(
    "proxyquire('../src/shop/cart', { '../tax': {} });",
  );
});

test('a required class that becomes a named export is taken by its name', async () => {
  const files = { 'src/cart.js': `module.exports = class Cart ${BODY}` };
  const change = { 'src/cart.js': null, 'src/cart.mjs': CART };

  expect(await healed("const Cart = require('../src/cart');\nnew Cart();", change, { files })).toBe(
    "const { Cart } = require('../src/cart.mjs');\nnew Cart();",
  );
});

test('data files are followed too', async () => {
  const data = '{ "rates": [1, 2, 3], "country": "NZ" }';
  const text = (folder) => `import a from '../${folder}/rates.json';\nrequire('../${folder}/rates');`;

  expect(
    await healed(
      text('src'),
      { 'src/rates.json': null, 'data/rates.json': data },
      { files: { 'src/rates.json': data } },
    ),
  ).toBe(text('data'));
});

test("without git, a model's method is not taken for another module's function", async () => {
  const root = project({
    'src/user.js': "module.exports = model('User');",
    'src/search.js': 'exports.find = () => [];',
    [TEST]: "const users = require('../src/user');\nusers.find();",
  });
  move(root, 'src/user.js', 'src/models/user.js');

  expect((await heal(root)).edits).toMatchObject([{ to: '../src/models/user' }]);
});

test('without git, a default export is known by the name that its file had', async () => {
  const root = project({
    'lib/basket.js': `export default class Cart ${BODY}`,
    [TEST]: "import Cart from '../src/cart.js';\nrequire('../src/cart');",
  });

  expect((await heal(root)).edits).toMatchObject([{ to: '../lib/basket.js' }, { to: '../lib/basket' }]);
});

test('without git, a module is followed though it declares none of the names', async () => {
  const root = project({
    'lib/limits.js': 'module.exports = { most: 10 };',
    'lib/rates.json': '{ "gst": 15 }',
    'lib/schema.js': "export { z } from 'zod';",
    [TEST]:
      "require('../src/limits').most;\nimport rates from '../src/rates.json';\nexport { z } from '../src/build/schema';",
  });

  expect(await heal(root)).toMatchObject({ edits: { length: 3 }, unresolved: [] });
});

test('output that was left behind does not hide a move', async () => {
  const files = { '.gitignore': '*.js\n', 'src/cart.ts': CART, 'src/cart.js': CART };

  expect(
    await healed("import { Cart } from '../src/cart';", { 'src/cart.ts': null, 'lib/cart.ts': CART }, { files }),
  ).toBe("import { Cart } from '../lib/cart';");
});

test('a renamed class keeps its old name as an alias where the test shadows it', async () => {
  const text = "import { Cart } from '../src/cart';\nconst make = (Cart) => new Cart();\nmake(Cart);\n";

  expect(
    await healed(text, { 'src/cart.ts': CART.replace('Cart', 'Basket') }, { files: { 'src/cart.ts': CART } }),
  ).toBe(text.replace('{ Cart }', '{ Basket as Cart }'));
});

test('a declaration file that stays behind does not keep a JavaScript import healthy', async () => {
  const files = { 'src/cart.js': CART, 'src/cart.d.ts': 'export class Cart {}' };
  const text = "import { Cart } from '../src/cart.js';\n";

  expect(await healed(text, { 'src/cart.js': null, 'lib/cart.js': CART }, { files, path: 'test/a.test.js' })).toContain(
    'lib/',
  );
});

test.each([
  ['a fallback path', "try { require('../src/cart'); } catch { require('../../src/cart'); }", []],
  ['a path in another handler', "try { run(); } catch { require('../src/gone'); }", ['../src/gone']],
  [
    'a name that the test adds to a module',
    "import type { Extra } from '../src/cart';\ndeclare module '../src/cart' { export interface Extra {} }",
    [],
  ],
  [
    'a name that it adds to another',
    "import type { Extra } from '../src/cart';\ndeclare module 'vitest' { export interface Extra {} }",
    ['../src/cart'],
  ],
])('reports only what is broken: %s', async (_, text, reported) => {
  const { edits, unresolved } = await heal(changed({ 'src/cart.ts': CART, [TEST]: text }, {}));

  expect(edits).toEqual([]);
  expect(unresolved.map(({ from }) => from)).toEqual(reported);
});

test('a module that was made into a script is no heir for a test that reads it', async () => {
  const body = 'const rules = {};\nfor (const [id, rule] of builtIn) if (!rule.meta.deprecated) rules[id] = "error";\n';
  const root = changed(
    {
      'conf/all.js': `${body}module.exports = { rules };\n`,
      [TEST]: "const all = require('../conf/all');\nall.rules;",
    },
    { 'conf/all.js': null, 'tools/update-all.js': `${body}save(rules);\n` },
  );
  const { edits, unresolved } = await heal(root);

  expect(edits).toEqual([]);
  expect(unresolved).toMatchObject([{ reason: expect.stringContaining('tools/update-all.js') }]);
});

test('an alias to output that is not built yet does not mean a namesake under baseUrl', async () => {
  const compilerOptions = { baseUrl: '.', paths: { shop: ['../dist'] } };
  const root = changed(
    {
      '.gitignore': 'dist\n',
      'src/cart.ts': CART,
      'test/tsconfig.json': JSON.stringify({ compilerOptions }),
      'test/shop.ts': TAX,
      [TEST]: "import { Cart } from 'shop';",
    },
    {},
  );

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});

test.each([
  ["it('adds', () => new Cart());", ['src/shop/test.ts']],
  ['export const test = () => new Cart();', []],
])('a file called `test` among the sources is one only if it holds cases: %s', async (body, edited) => {
  const root = changed(
    { 'src/cart.ts': CART, 'src/shop/test.ts': `import { Cart } from '../cart';\n${body}\n` },
    { 'src/cart.ts': null, 'src/sales/cart.ts': CART },
  );

  expect((await heal(root)).edits.map(({ path }) => path)).toEqual(edited);
});

test.each([
  ['^2.1.0', ['shop']],
  ['^1.4.0', []],
])("a workspace's package is meant only by a range that its version fits: %s", async (range, reported) => {
  const root = project({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/shop/package.json': '{ "name": "shop", "version": "2.3.0" }',
    'packages/shop/index.js': TAX,
    'packages/app/package.json': JSON.stringify({ dependencies: { shop: range } }),
    'packages/app/cart.test.js': "import { Cart } from 'shop';",
  });

  expect((await heal(root)).unresolved.map(({ from }) => from)).toEqual(reported);
});

test("`require` may take any name from a module that exports 'module.exports'", async () => {
  const root = project({
    'src/shop.mjs': "const shop = make();\nexport { shop as 'module.exports' };",
    'test/shop.test.cjs': "const shop = require('../src/shop.mjs');\nshop.open();",
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});
