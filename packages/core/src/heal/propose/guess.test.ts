import { describe, expect, test } from 'vitest';
import { commit, git, heal, project, read, write } from '#testing';

const CART = 'class Cart:\n    def total(self):\n        return 0\n';
const CARGO = '[package]\nname = "store"\nedition = "2021"\n';
const CRATE = { 'Cargo.toml': CARGO, 'src/lib.rs': 'pub mod cart;\n', 'src/cart.rs': 'pub struct Cart;\n' };
const goTest = (path, call) => `package app\n\nimport "${path}"\n\nvar _ = ${call}\n`;
const paclet = (context) => `BeginPackage["${context}"]\nAddUp::usage = "";\nAddUp[c_] := c\nEndPackage[]\n`;

/** Heals a project whose history cannot help. Its last file is the test. */
async function healed(files, history) {
  const root = project(files);
  if (history === 'shallow') {
    commit(root);
    commit(root);
    write(root, { '.git/shallow': `${git(root, 'rev-parse', 'HEAD')}\n` });
  }
  const { edits, unresolved } = await heal(root, { write: true });
  return {
    edits,
    candidates: unresolved.map(({ candidates }) => candidates),
    text: read(root, Object.keys(files).at(-1)),
  };
}

describe.each(['none', 'shallow'])('with history %s', (history) => {
  test.each([
    [
      'a Python package',
      {
        'store/cart.py': CART,
        'store/__init__.py': '',
        'tests/test_cart.py': 'from shop.cart import Cart\nfrom shop import cart\n',
      },
      'from store.cart import',
    ],
    [
      'a Python module',
      { 'shop/__init__.py': '', 'shop/basket.py': CART, 'tests/test_a.py': 'from shop import cart\ncart.Cart()\n' },
      'import basket\nbasket.Cart',
    ],
    ['a crate', { ...CRATE, 'tests/cart.rs': 'use shop::cart::Cart;\n' }, 'use store::cart::Cart'],
    [
      'a Rust module',
      { ...CRATE, 'tests/a.rs': 'use store::bag;\nfn f() -> bag::Cart {}\n' },
      'use store::cart;\nfn f() -> cart::Cart',
    ],
    [
      'a Wolfram context',
      { 'Basket.wl': paclet('Shop`Basket`'), 'a.wlt': 'Needs["Shop`Cart`"]\nAddUp[1]\n' },
      'Shop`Basket`',
    ],
    [
      'a PHP root',
      {
        'composer.json': JSON.stringify({ require: { 'psr/log': '*' }, autoload: { 'psr-4': { 'Store\\': 'src/' } } }),
        'src/Cart.php': '<?php\nnamespace Store;\nclass Cart {}\n',
        'tests/CartTest.php': '<?php\nuse Shop\\Cart;\nnew Cart();\n',
      },
      'use Store\\Cart;',
    ],
  ])('follows %s to its only possible new name', async (_, files, wanted) => {
    expect(await healed(files, history)).toMatchObject({ candidates: [], text: expect.stringContaining(wanted) });
  });

  test.each([
    ['a top-level Python module', { 'shop/cart.py': CART, 'test_cart.py': 'from cart import Cart\n' }],
    ['a Python package', { 'store/cart.py': CART, 'test_a.py': 'from shop.cart import Cart\n' }],
    [
      'a Go module',
      {
        'cart/cart.go': 'package cart\n\nfunc New() int { return 1 }\n',
        'go.mod': 'module example.com/store\n',
        'app/a_test.go': goTest('example.com/shop/cart', 'cart.New()'),
      },
    ],
    ['a crate', { 'src/cart.rs': '', ...CRATE, 'tests/a.rs': 'use shop::cart::Cart;\n' }],
  ])('only reports %s that may be an undeclared dependency', async (_, files) => {
    expect(await healed(files, history)).toMatchObject({ edits: [], candidates: [[Object.keys(files)[0]]] });
  });
});

test.each([
  ['declares', { 'requirements.txt': 'shop\n' }],
  ['imports in its source', { 'store/api.py': 'import shop\n' }],
])('leaves alone a dependency that the project %s', async (_, more) => {
  const files = { ...more, 'store/cart.py': CART, 'test_cart.py': 'from shop.cart import Cart\n' };

  expect(await healed(files)).toMatchObject({ edits: [], candidates: [] });
});

test('does not report a module that a test makes, for a common name that it takes', async () => {
  const files = {
    'shop/__init__.py': '',
    'shop/app.py': '',
    'demo.py': 'app = 1\n',
    'test_a.py': 'from made import app\n',
  };

  expect(await healed(files)).toMatchObject({ edits: [], candidates: [] });
});

const golf = (code, call) => ({
  'golf/golf.go': `package golf\n\n${code}\n`,
  'go.mod': 'module shop\n',
  'app/a_test.go': goTest('shop/cart', call),
});

test.each([
  [
    'a class without the methods called',
    {
      'shop/golf/cart.py': CART.replace('total', 'roll'),
      'shop/__init__.py': '',
      'test_a.py': 'from shop.cart import Cart\ncart = Cart()\ncart.total()\n',
    },
  ],
  ['a function of other parameters', golf('func New(miles int) int { return miles }', 'cart.New()')],
  [
    'a function of another result',
    golf('type Buggy struct{}\n\nfunc New() *Buggy { return nil }', 'cart.New().Total()'),
  ],
  [
    'a module, for what may have been an object',
    {
      'shop/util.py': 'def load(): ...\n',
      'shop/__init__.py': '',
      'test_a.py': 'from shop import settings\nsettings.load()\n',
    },
  ],
])('does not heal onto a lone namesake that is %s', async (_, files) => {
  expect(await healed(files)).toMatchObject({ edits: [], candidates: [[Object.keys(files)[0]]] });
});
