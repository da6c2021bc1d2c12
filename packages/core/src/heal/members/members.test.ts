import { describe, expect, test } from 'vitest';
import { commit, heal, project, read, write } from '#testing';

const CART = `class Cart:
    def __init__(self, items=()):
        self.items = items

    def gross_total(self, rate):
        return sum(item.cents for item in self.items) * rate

    def size(self):
        return len(self.items)
`;
const TEST = 'test_shop.py';
const using = (code) => `from shop import Cart\n\n\ndef test_it(other):\n    ${code}\n`;

/** Heals a test after the source has been each of these texts in turn. The last is not committed. */
async function healed(code, ...sources) {
  const root = project({ 'shop.py': CART, [TEST]: code.includes('\n') ? code : using(code) });
  for (const source of sources) {
    commit(root);
    write(root, { 'shop.py': source });
  }
  const { edits, unresolved } = await heal(root, { write: true });
  return { root, edits, unresolved, text: read(root, TEST) };
}

const RENAMED = CART.replace('gross_total', 'amount');

describe('repairs', () => {
  test('several renames in a row', async () => {
    const { text } = await healed('Cart().gross_total(1)', RENAMED, RENAMED.replace('amount', 'price'));

    expect(text).toBe(using('Cart().price(1)'));
  });

  test('the member that was meant, and not one that has taken its name on the way', async () => {
    const reused = `${CART.replace('gross_total', 'price')}\n    def amount(self):\n        raise NotImplementedError("later")\n`;

    expect((await healed('Cart().gross_total(1)', RENAMED, reused)).text).toBe(using('Cart().price(1)'));
  });

  test('a type that was renamed together with its members and their parameters', async () => {
    const source = RENAMED.replace('Cart', 'Basket').replace('size', 'count').replaceAll('rate', 'factor');
    const { text, unresolved } = await healed('Cart().gross_total(rate=Cart().size())', source);

    expect([text, unresolved]).toEqual([
      using('Cart().amount(factor=Cart().count())').replaceAll('Cart', 'Basket'),
      [],
    ]);
  });

  test('each link of a chain', async () => {
    const fluent = `${CART}\n    def emptied(self):\n        self.items = []\n        return self\n`;
    const root = project({ 'shop.py': fluent, [TEST]: using('Cart().emptied().size()') });
    commit(root);
    write(root, { 'shop.py': fluent.replace('emptied', 'cleared').replace('size', 'count') });

    await heal(root, { write: true });

    expect(read(root, TEST)).toBe(using('Cart().cleared().count()'));
  });

  test('a distinctive name on an unknown receiver', async () => {
    expect((await healed('other.gross_total(1)', RENAMED)).text).toBe(using('other.amount(1)'));
  });

  test('a rename from long ago, after the test was changed for another reason', async () => {
    const root = project({ 'shop.py': CART, [TEST]: using('Cart().gross_total(1)') });
    commit(root);
    write(root, { 'shop.py': RENAMED });
    for (let count = 0; count < 35; count++) commit(root);
    write(root, { [TEST]: `${read(root, TEST)}# Later.\n` });

    expect((await heal(root)).edits).toMatchObject([{ from: 'gross_total', to: 'amount', line: 5 }]);
  });
});

describe('reports, and does not edit,', () => {
  test.each([
    [
      'a method that was deleted as another came',
      'Cart().gross_total(1)',
      CART.replace('gross_total', 'gross_weight').replace('cents', 'grams'),
      /deleted.*Cart.gross_weight/,
    ],
    ['a rename that adds a parameter', 'Cart().gross_total(1)', RENAMED.replace('rate)', 'region, rate)'), /amount/],
    [
      'a plain name on an unknown receiver',
      'other.size()',
      CART.replace('size', 'count'),
      /if it is a Cart, write count/,
    ],
    [
      'arguments that no longer fit',
      'Cart().gross_total(1)',
      CART.replace('rate)', 'rate, region)'),
      /took \(rate\).*takes \(rate, region\)/,
    ],
    [
      'a keyword that was dropped as another came',
      'Cart(items=[])',
      CART.replace('items=()', 'owner=None').replace('= items', '= load(owner)'),
      /took \(items\?\)/,
    ],
  ])('%s', async (_, code, source, reason) => {
    expect(await healed(code, source)).toMatchObject({
      edits: [],
      unresolved: [{ line: 5, reason: expect.stringMatching(reason) }],
    });
  });

  test('arguments whose parameters changed places', async () => {
    const root = project({
      'shop.py': 'def pay(cents, payee): ...\n',
      [TEST]: 'from shop import pay\npay(1, "ann")\n',
    });
    commit(root);
    write(root, { 'shop.py': 'def pay(payee, cents): ...\n' });

    expect((await heal(root)).unresolved).toMatchObject([{ line: 2, from: 'pay' }]);
  });
});

describe('leaves alone', () => {
  test.each([
    ["a built-in's member", '"text".size(), [].gross_total'],
    ["a dependency's", 'import requests\nrequests.get("/").size()\n'],
    ["a class of the test's own", 'class Box:\n    def size(self): ...\nBox().size()\n'],
    ['a use that the comment covers', 'Cart().size()  # adaptive-tests-ignore'],
  ])('%s', async (_, code) => {
    expect(await healed(code, RENAMED.replace('size', 'count'))).toMatchObject({ edits: [], unresolved: [] });
  });

  test('a check that the old name is gone, which came with the rename', async () => {
    const root = project({ 'shop.py': CART, [TEST]: using('pass') });
    commit(root);
    write(root, {
      'shop.py': RENAMED,
      [TEST]: using('assert not hasattr(Cart(), "gross_total") and other.gross_total'),
    });

    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
  });
});

test('the --map that a refusal prints repairs it', async () => {
  const { root, unresolved } = await healed(
    'Cart().gross_total(1)',
    CART.replace('gross_total', 'price').replace('cents', 'net'),
  );

  expect(unresolved[0].maps).toEqual(['Cart.gross_total=Cart.price']);
  expect(await heal(root, { maps: unresolved[0].maps, write: true })).toMatchObject({ unresolved: [] });
  expect(read(root, TEST)).toBe(using('Cart().price(1)'));
});

test('heals source files that are named, and a Go fake of an interface', async () => {
  const store = (name) => `package shop\n\ntype Store interface {\n\t${name}(id int) string\n}\n`;
  const user = (name) => `package shop\n\nfunc Title(s Store) string { return s.${name}(1) }\n`;
  const fake = (name) =>
    `package shop\n\ntype fake struct{}\n\nfunc (fake) ${name}(id int) string { return "" }\n\nvar _ = Title(fake{})\n`;
  const root = project({
    'go.mod': 'module shop\n',
    'store.go': store('Load'),
    'title.go': user('Load'),
    'title_test.go': fake('Load'),
  });
  commit(root);
  write(root, { 'store.go': store('Fetch') });

  await heal(root, { paths: ['.'], write: true });

  expect([read(root, 'title.go'), read(root, 'title_test.go')]).toEqual([user('Fetch'), fake('Fetch')]);
});

test.each([
  [
    'a module that an index passes on',
    {
      'index.js': "module.exports = { errors: require('./errors') };\n",
      'a.test.js': "const { errors } = require('./index');\nerrors.isLate(1);\n",
    },
    ['errors.js', 'function isLate(days) { return days > 30 && days % 7 !== 0; }\nmodule.exports = { isLate };\n'],
  ],
  [
    'a module that seems to have any name',
    { 'test_a.py': 'from dates import isLate\nisLate(1)\n' },
    ['dates.py', 'from arrow import *\n\ndef isLate(days):\n    return days > 30 and days % 7\n'],
  ],
])('follows a renamed function of %s', async (_, files, [path, source]) => {
  const root = project({ ...files, [path]: source });
  commit(root);
  write(root, { [path]: source.replaceAll('isLate', 'isOverdue') });

  expect(await heal(root)).toMatchObject({ diff: expect.stringContaining('isOverdue(1)'), unresolved: [] });
});

test('takes no getter for another whose field was dropped as its own came', async () => {
  const client = (getter, field, setUp) =>
    `class Cart:\n    def __init__(self, url):\n${setUp}\n    def ${getter}(self):\n        return self.${field}\n`;
  const root = project({
    'shop.py': client('get_base', 'base', '        self.base = parse(url)\n'),
    [TEST]: using('Cart("/").get_base()'),
  });
  commit(root);
  write(root, { 'shop.py': client('get_stack', 'stack', '        self.stack = [retry, redirect]\n') });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ from: 'get_base' }] });
});

test('follows a field that is called, on a class that gets members at run time', async () => {
  const app = (name) =>
    `export class App {\n  ${name}!: () => number;\n  constructor() { for (const key of KEYS) this[key] = () => 1; }\n}\n`;
  const root = project({ 'app.ts': app('get'), 'app.test.ts': "import { App } from './app';\nnew App().get();\n" });
  commit(root);
  write(root, { 'app.ts': app('fetch') });

  expect((await heal(root)).edits).toMatchObject([{ from: 'get', to: 'fetch' }]);
});

test('reports a plain name on an unknown receiver, though a namesake lives on', async () => {
  const box = '\n\nclass Box:\n    def size(self):\n        return 0\n';
  const root = project({ 'shop.py': CART + box, [TEST]: 'def test_it(other):\n    other.size()\n' });
  commit(root);
  write(root, { 'shop.py': CART.replace('size', 'count') + box });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ line: 2 }] });
});

test("leaves alone a namesake on a dependency's value that may come as a promise", async () => {
  const app = (name) =>
    `export class App {\n  ${name}() { return 200; }\n  request(): Response | Promise<Response> { return fetch('/'); }\n}\n`;
  const root = project({
    'app.ts': app('status'),
    'app.test.ts': "import { App } from './app';\n(await new App().request()).status;\n",
  });
  commit(root);
  write(root, { 'app.ts': app('code') });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});
