import { describe, expect, test } from 'vitest';
import { commit, git, heal, move, project, read, refactoring, write } from '#testing';

const TEST = 'tests/test_shop.py';
const CART = `class Cart:
    def add(self, line):
        self.lines.append(line)

    def total(self):
        return sum(line.cents for line in self.lines)
`;
const TAX = `def tax_on(cents, rate=20):
    exact = cents * rate / 100
    return round(exact)
`;
const ORDERS = `from shop.mail import send_mail


def place_order(cart):
    send_mail(cart.owner, "Your order")
    return cart.total()
`;
const MAIL = 'def send_mail(to, subject):\n    raise RuntimeError(f"cannot send {subject} to {to}")\n';

const SHOP = {
  'pyproject.toml': '[project]\nname = "shop"\ndependencies = ["PyYAML", "ledger>=2"]\n',
  'src/shop/__init__.py': '',
  'src/shop/cart.py': `${CART}\n\n${TAX}`,
  'src/shop/mail.py': MAIL,
  'src/shop/orders.py': ORDERS,
};

/** The change that moves files of the shop, each from a key to its value. */
function moving(places, files = SHOP) {
  return Object.fromEntries(
    Object.entries(places).flatMap(([from, to]) => [
      [from, null],
      [to, files[from]],
    ]),
  );
}

const { refactor } = refactoring(SHOP, TEST);

const MOVED = moving({ 'src/shop/cart.py': 'src/shop/sales/cart.py' });
const RENAMED = moving({ 'src/shop/cart.py': 'src/shop/basket.py' });
const SPLIT = { 'src/shop/cart.py': CART, 'src/shop/tax.py': TAX };
const CLASS_RENAMED = { 'src/shop/cart.py': SHOP['src/shop/cart.py'].replace('Cart', 'Basket') };

const EVERY_FORM = `import shop.cart
import shop.cart as c
from shop import cart, mail
from shop.cart import Cart, tax_on as tax


def test_all(monkeypatch, other: "Cart"):
    shop.cart.Cart(), c.Cart(), cart.tax_on(1), Cart(), tax(2), mail.send_mail
    monkeypatch.setattr("shop.cart.Cart.total", None)
    monkeypatch.setattr(cart, 'tax_on', None)
`;

describe('every form of import follows', () => {
  test.each(['uncommitted', 'none'])('a moved module (history: %s)', async (history) => {
    const { text, unresolved } = await refactor(EVERY_FORM, MOVED, { history });

    const expected = EVERY_FORM.replaceAll('shop.cart', 'shop.sales.cart');
    expect(text).toBe(expected.replace('import cart, mail', 'import mail\nfrom shop.sales import cart'));
    expect(unresolved).toEqual([]);
  });

  test('a renamed module', async () => {
    expect((await refactor(EVERY_FORM, RENAMED)).text).toBe(EVERY_FORM.replaceAll(/\bcart\b/g, 'basket'));
  });

  test.each(['uncommitted', 'none'])('a renamed package (history: %s)', async (history) => {
    const sources = Object.keys(SHOP).filter((path) => path.startsWith('src/'));
    const change = moving(Object.fromEntries(sources.map((path) => [path, path.replace('shop', 'store')])));

    expect((await refactor(EVERY_FORM, change, { history })).text).toBe(EVERY_FORM.replaceAll('shop', 'store'));
  });

  test('a renamed class', async () => {
    expect((await refactor(EVERY_FORM, CLASS_RENAMED)).text).toBe(EVERY_FORM.replaceAll('Cart', 'Basket'));
  });
});

test.each([
  [
    'splits an import, and keeps its comments and the order of the block',
    'from shop.cart import (  # why\n    Cart,  # this\n    tax_on,\n)\nfrom shop.mail import send_mail\n',
    SPLIT,
    'from shop.cart import (  # why\n    Cart,  # this\n)\nfrom shop.mail import send_mail\nfrom shop.tax import tax_on\n',
  ],
  [
    'imports the module to which an attribute has gone',
    'from shop import cart\n\ncart.Cart(), cart.tax_on(1)\n',
    SPLIT,
    'from shop import cart, tax\n\ncart.Cart(), tax.tax_on(1)\n',
  ],
  [
    'imports a name that a star no longer supplies',
    'from shop.cart import *\n\nCart(), tax_on(1)\n',
    SPLIT,
    'from shop.cart import *\nfrom shop.tax import tax_on\n\nCart(), tax_on(1)\n',
  ],
  [
    'keeps the old name where the new one is taken',
    'def test_it():\n    from shop import cart\n    basket = cart.Cart()\n',
    RENAMED,
    'def test_it():\n    from shop import basket as cart\n    basket = cart.Cart()\n',
  ],
  [
    'renames no keyword, attribute, parameter, comment or other string',
    'from shop.cart import Cart\n\nf(Cart=Cart).Cart, "Cart", f"{Cart}", lambda Cart: Cart  # Cart\n',
    CLASS_RENAMED,
    'from shop.cart import Basket\n\nf(Cart=Basket).Cart, "Cart", f"{Basket}", lambda Cart: Cart  # Cart\n',
  ],
  [
    'ends a line that it adds as the others end',
    '\ufefffrom shop.cart import Cart, tax_on\r\n\r\nCart()\r\n',
    SPLIT,
    '\ufefffrom shop.cart import Cart\r\nfrom shop.tax import tax_on\r\n\r\nCart()\r\n',
  ],
  [
    'takes a name from where it is declared, not from a module that only uses it',
    'from shop.cart import Cart, tax_on\n',
    { 'src/shop/cart.py': null, 'src/shop/basket.py': `from .tax import tax_on\n\n${CART}`, 'src/shop/tax.py': TAX },
    'from shop.basket import Cart\nfrom shop.tax import tax_on\n',
  ],
  [
    'follows an optional import, which would skip its tests in silence',
    'cart = pytest.importorskip("shop.cart")\ntry:\n    from shop.cart import Cart\nexcept ImportError:\n    Cart = None\n',
    MOVED,
    'cart = pytest.importorskip("shop.sales.cart")\ntry:\n    from shop.sales.cart import Cart\nexcept ImportError:\n    Cart = None\n',
  ],
])('%s', async (_, before, change, after) => {
  expect(await refactor(before, change)).toMatchObject({ text: after, unresolved: [] });
});

test('takes no folder of leftovers for the package that has moved out of it', async () => {
  const files = { 'src/shop/pay/tax.py': TAX, 'src/shop/pay/README.md': '', 'src/shop/cart.py': CART };
  const change = moving({ 'src/shop/pay/tax.py': 'src/shop/money/tax.py' }, files);

  const { text } = await refactor('from shop.pay.tax import tax_on\n', change, { files });

  expect(text).toBe('from shop.money.tax import tax_on\n');
});

test('lists an edit only for a line that changes', async () => {
  const { edits } = await refactor('import shop.cart as c\n\nc.Cart()\n', MOVED);

  expect(edits).toMatchObject([{ line: 1, from: 'shop.cart', to: 'shop.sales.cart' }]);
});

test('keeps relative imports relative when the test itself moves', async () => {
  const root = project({ ...SHOP, 'src/shop/test_cart.py': 'from . import mail\nfrom .cart import Cart\n' });
  commit(root);
  move(root, 'src/shop/test_cart.py', 'src/shop/tests/test_cart.py');

  await heal(root, { write: true });

  expect(read(root, 'src/shop/tests/test_cart.py')).toBe('from .. import mail\nfrom ..cart import Cart\n');
});

test('follows a move made many commits ago, and the single answer in a shallow clone', async () => {
  const root = project({ ...SHOP, [TEST]: 'from shop.cart import Cart\n' });
  commit(root);
  write(root, RENAMED);
  for (let count = 0; count < 4; count++) commit(root);
  const shallow = project();
  git(shallow, 'clone', '-q', '--depth=1', `file://${root}`, '.');

  for (const clone of [root, shallow]) expect((await heal(clone)).edits).toMatchObject([{ to: 'shop.basket' }]);
});

describe('a patch follows the module that looks the name up', () => {
  const patching = (module) =>
    `from ${module} import place_order\n\n@mock.patch("${module}.send_mail")\ndef test_it(_): place_order(1)\n`;
  const OTHER = 'def cancel_order(): ...\n';
  const files = { 'src/shop/orders.py': ORDERS + OTHER };

  test.each(['uncommitted', 'none'])('when that module moves (history: %s)', async (history) => {
    const change = moving({ 'src/shop/orders.py': 'src/shop/sales/orders.py' });

    expect((await refactor(patching('shop.orders'), change, { history })).text).toBe(patching('shop.sales.orders'));
  });

  test('when the function under test leaves it', async () => {
    const change = { 'src/shop/orders.py': OTHER, 'src/shop/checkout.py': ORDERS };

    expect((await refactor(patching('shop.orders'), change, { files })).text).toBe(patching('shop.checkout'));
  });

  test('by object as well as by string', async () => {
    const before = 'from shop import orders\n\npatch.object(orders, "send_mail"), orders.place_order(1)\n';
    const change = { 'src/shop/orders.py': OTHER, 'src/shop/checkout.py': ORDERS };

    expect((await refactor(before, change, { files })).text).toBe(before.replaceAll('orders', 'checkout'));
  });

  test('in a constant, or in a string of several pieces', async () => {
    const using = 'patch(self.TARGET)\n';
    const before = `class T:\n    TARGET = "shop.cart.tax_on"\n${using}patch("shop.cart."\n  "Cart.add")\n`;

    expect((await refactor(before, RENAMED)).text).toBe(
      `class T:\n    TARGET = "shop.basket.tax_on"\n${using}patch("shop.basket.Cart.add")\n`,
    );
  });

  test('as a key of sys.modules', async () => {
    const before = 'patch.dict(sys.modules, {"shop.cart": fake, "shop.virtual": fake})\n';

    expect(await refactor(before, MOVED)).toMatchObject({ text: before.replace('cart', 'sales.cart'), unresolved: [] });
  });

  test('and is reported where the moved code would escape it', async () => {
    const change = { 'src/shop/orders.py': `from .mail import send_mail\n${OTHER}`, 'src/shop/checkout.py': ORDERS };

    const { edits, unresolved } = await refactor(patching('shop.orders'), change, { files });

    expect([edits, unresolved]).toMatchObject([[], [{ reason: expect.stringContaining('patches shop.orders') }]]);
  });
});

describe('reports, and does not edit,', () => {
  const gone = { 'src/shop/cart.py': null };
  const whole = SHOP['src/shop/cart.py'];

  test.each([
    ['code that became a double', { ...gone, 'tests/fakes/cart.py': whole }, {}],
    ["a namesake among the tests' helpers", gone, { files: { 'tests/helpers.py': CART }, history: 'none' }],
    ['a namesake in a module of doubles', gone, { files: { 'src/shop/fakes.py': CART }, history: 'none' }],
  ])('%s', async (_, change, options) => {
    const { edits, unresolved } = await refactor('from shop.cart import Cart\n', change, options);

    expect([edits, unresolved]).toMatchObject([[], [{ line: 1, from: 'shop.cart' }]]);
  });

  test.each([
    ['a module that has a function for a namesake', 'from shop import cart\n\ncart.Cart()\n', 'def cart(): ...\n'],
    ['a function that has a module for a namesake', 'from shop.mail import views\n\nviews()\n', ''],
  ])('%s', async (_, text, views) => {
    const { unresolved } = await refactor(text, { ...MOVED, 'src/shop/views.py': views }, { history: 'none' });

    expect(unresolved).toMatchObject([{ line: 1 }]);
  });
});

test.each(['uncommitted', 'none'])(
  'leaves alone what is healthy, optional or not built (history: %s)',
  async (history) => {
    const text = `import cart, os.path, yaml
from ledger import Cart
from undeclared.basket import Cart as Other
from shop import lazy
from shop._version import version
from shop.cart_pb2 import Line
from shop.lazy import anything

with pytest.raises(ImportError):
    import shop.removed
try:
    from shop.old import tax_on
except ImportError:
    from shop.cart import tax_on
patch("shop.cart.open"), patch("shop.cart.extra", create=True), patch("shop.orders.send_mail.retries")
patch.object(shop.cart, "print"), client.patch("orders.json")
`;
    const files = { '.gitignore': '_version.py\n*_pb2.py\n', 'src/shop/lazy.py': 'def __getattr__(name): ...\n' };

    expect(await refactor(text, {}, { files, history })).toMatchObject({ edits: [], unresolved: [] });
  },
);

test('spells a namespace package under src without src', async () => {
  const root = project({ 'src/shop/sales/cart.py': CART, [TEST]: 'from shop.cart import Cart\n' });

  expect((await heal(root)).edits).toMatchObject([{ to: 'shop.sales.cart' }]);
});

test('a renamed package in an inner project is still named from that project', async () => {
  const files = {
    'examples/__init__.py': '',
    'examples/demo/tests/__init__.py': '',
    'examples/demo/till/__init__.py': '',
  };
  const { text } = await refactor(
    'from till.cart import Cart\n',
    { 'examples/demo/till': null, 'examples/demo/desk/__init__.py': '', 'examples/demo/desk/cart.py': CART },
    { files: { ...files, 'examples/demo/till/cart.py': CART }, path: 'examples/demo/tests/test_cart.py' },
  );

  expect(text).toBe('from desk.cart import Cart\n');
});
