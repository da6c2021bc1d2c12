import { expect, test } from 'vitest';
import { cli, commit, edit, heal, needs, project, read, run, write } from '#testing';

const ENV = { PYTHONDONTWRITEBYTECODE: '1', PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };

const docstring = (lines: string): string => `    """\n${lines.replace(/^(?=.)/gm, '    ')}\n    """\n`;

const cart = (doc = '', name = 'Cart', total = 'total'): string => `class ${name}:
${docstring(doc)}
    def __init__(self):
        self.items = []

    def add(self, cents):
        self.items.append(cents)

    def ${total}(self):
        return sum(self.items)
`;

const DISCOUNT = `
def discount(cents, percent):
    saved = cents * percent // 100
    return max(cents - saved, 0)
`;

const guide = (...docs: string[]): string =>
  `from shop import cart\n${docs.map((doc, index) => `\ndef step${index}():\n${docstring(doc)}`).join('')}`;

function shop(own: string, ...docs: string[]): string {
  const root = project({
    'pyproject.toml': '[project]\nname = "shop"\n',
    'shop/__init__.py': '',
    'shop/cart.py': cart(own) + DISCOUNT,
    'shop/guide.py': guide(...docs),
  });
  commit(root);
  return root;
}

const refactor = (root: string, own = ''): void =>
  write(root, { 'shop/cart.py': cart(own, 'Trolley', 'amount'), 'shop/price.py': DISCOUNT });

needs('python3 -m pytest --version')('green, a refactor, red, heal, green', async () => {
  const own = '>>> discount(Cart().total(), 5)\n0';
  const root = shop(
    own,
    '>>> from shop.cart import Cart, discount\n>>> print("Cart")\nCart\n\nThen:\n\n>>> for _ in "a":\n...     discount(Cart().total(), 5)\n0',
    '>>> from shop.cart import (\n...     Cart,\n...     discount,\n... )\n>>> discount(100, 5)\n95',
    '>>> cart.discount(cart.Cart().total(), 5)\n0',
  );
  const docTests = () => run(root, 'python3 -m pytest -q --doctest-modules', ENV);
  expect((await docTests()).all).toContain('4 passed');
  refactor(root, own);
  expect((await docTests()).all).toContain('4 failed');

  expect((await cli(root, 'heal', '--write')).exitCode).toBe(0);
  expect(read(root, 'shop/cart.py')).toBe(
    cart('>>> from shop.price import discount\n>>> discount(Trolley().amount(), 5)\n0', 'Trolley', 'amount'),
  );
  expect(read(root, 'shop/guide.py')).toBe(
    guide(
      '>>> from shop.cart import Trolley\n>>> from shop.price import discount\n>>> print("Cart")\nCart\n\nThen:\n\n>>> for _ in "a":\n...     discount(Trolley().amount(), 5)\n0',
      '>>> from shop.cart import (\n...     Trolley,\n... )\n>>> from shop.price import discount\n>>> discount(100, 5)\n95',
      '>>> from shop.price import discount\n>>> discount(cart.Trolley().amount(), 5)\n0',
    ),
  );
  expect((await docTests()).all).toContain('4 passed');
});

test('a global is followed through commits to the file of the doc test', async () => {
  const root = shop('>>> Cart().total()\n0');
  edit(root, 'shop/cart.py', 'class Cart', 'class Trolley');
  commit(root);
  edit(root, 'shop/cart.py', '// 100', '/ 100');
  commit(root);
  expect((await heal(root)).edits).toMatchObject([{ path: 'shop/cart.py', line: 3, from: 'Cart', to: 'Trolley' }]);
});

test('a global that was deleted is reported', async () => {
  const root = shop('>>> discount(100, 5)\n95');
  edit(root, 'shop/cart.py', DISCOUNT, '');
  commit(root);
  expect((await heal(root)).unresolved).toMatchObject([{ path: 'shop/cart.py', line: 3, from: 'discount' }]);
});

test('what is not run, or cannot be, is left alone', async () => {
  const root = shop(
    '',
    '>>> from shop.cart import Cart  # doctest: +SKIP',
    '>>> from shop.cart import Cart, (',
    '>>> from shop.cart import Gone\nTraceback (most recent call last):\nImportError: no',
    '>>> client.get(Cart, np.zeros(1))\nfrom shop.cart import Cart',
  );
  write(root, { 'shop/text.py': 'TEXT = """\n>>> from shop.cart import Cart\n"""\n' });
  refactor(root);
  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [], unchecked: [] });
});

test('a lost member is reported on its line, and a namesake of the example is not', async () => {
  const root = shop(
    '>>> basket = Cart()\n>>> basket.total()\n0',
    '>>> class Cart:\n...     def total(self): pass\n>>> Cart().total()',
  );
  edit(root, 'shop/cart.py', '    def total(self):\n        return sum(self.items)\n', '');
  expect((await heal(root)).unresolved).toMatchObject([{ path: 'shop/cart.py', line: 4, from: 'total' }]);
});
