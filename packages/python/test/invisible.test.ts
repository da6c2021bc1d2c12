import { existsSync, mkdirSync, realpathSync, symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  cli,
  commit,
  edit,
  git,
  move,
  needs,
  packedProject,
  project,
  REPOSITORY,
  read,
  reportsIn,
  run,
  setUp,
  tarballs,
  write,
} from '#testing';

const withPytest = needs('python3 -m pytest --version');
const pytest = (root, options = '', env = {}) =>
  run(root, `python3 -m pytest -q ${options}`, { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1', ...env });

const SHOP = {
  '.gitignore': 'node_modules\n__pycache__\n',
  'pyproject.toml': '[tool.pytest.ini_options]\npythonpath = ["src"]\n',
  'src/shop/__init__.py': '',
  'src/shop/cart.py': 'class Cart:\n    def total(self):\n        return 3\n',
  'src/shop/mail.py': 'def send_mail():\n    return "real"\n',
  'src/shop/orders.py': 'from shop.mail import send_mail\n\n\ndef place():\n    return send_mail()\n',
};

/** The packed command line, with the packed Python package beside the project's files. */
async function packedShop(files) {
  const root = await packedProject({ ...SHOP, ...files });
  const scope = join(root, 'node_modules/@adaptive-tests');
  const core = realpathSync(join(scope, 'core'));
  unlinkSync(scope);
  mkdirSync(join(scope, 'python'), { recursive: true });
  symlinkSync(core, join(scope, 'core'));
  for (const name of ['web-tree-sitter', 'smol-toml'])
    symlinkSync(join(REPOSITORY, 'packages/python/node_modules', name), join(root, 'node_modules', name));
  const tarball = (await tarballs()).find((file) => file.includes('adaptive-tests-python-'));
  await run(join(scope, 'python'), `tar -xzf '${tarball}' --strip-components=1`);
  return root;
}

withPytest('green, enable, green, move, green and reported, undo, red', async () => {
  const root = await packedShop({
    'tests/conftest.py':
      'import pytest\nfrom shop.cart import Cart\n\n\n@pytest.fixture\ndef made():\n    return Cart()\n',
    'tests/test_cart.py': `import importlib
import sys

import pytest
import shop.cart
import shop.cart as aliased
import shop.mail
from shop import cart, mail

try:
    import not_installed
except ImportError:
    not_installed = None


def test_one_module_under_its_real_name(made):
    assert shop.cart is aliased is cart is importlib.import_module("shop.cart") is pytest.importorskip("shop.cart")
    assert type(made) is cart.Cart and shop.mail is mail
    assert [name for name, module in sys.modules.items() if module is cart] == [cart.__name__]
    assert "src" not in cart.__name__
`,
    'tests/test_attribute.py':
      'import shop\n\n\ndef test_it(made):\n    assert type(made) is shop.Cart is shop.cart.Cart\n',
    'src/shop/__init__.py': 'from shop.cart import Cart\n',
    'src/shop/probe.py':
      'def is_absent(name):\n    try:\n        __import__(name)\n    except ImportError as error:\n        return not error.__traceback__.tb_next\n',
    'tests/test_orders.py': `from unittest import mock


@mock.patch("shop.orders.send_mail", lambda: "patched")
def test_a_patch_follows_the_module_that_looks_the_name_up():
    from shop.orders import place
    assert place() == "patched"


def test_the_product_sees_no_frame_of_ours():
    from shop.probe import is_absent
    assert is_absent("not_installed")


def test_monkeypatch(monkeypatch):
    from shop.orders import place
    monkeypatch.setattr("shop.orders.send_mail", lambda: "set")
    assert place() == "set"
`,
  });
  commit(root);
  const cache = 'node_modules/.cache';
  expect((await pytest(root)).all).toContain('5 passed');

  expect((await run(root, 'node_modules/.bin/adaptive-tests enable-invisible')).all).toContain('on for pytest');
  expect((await pytest(root)).all).toContain('5 passed');
  expect(existsSync(join(root, cache)), 'a healthy suite starts no engine').toBe(false);

  move(root, 'src/shop/cart.py', 'src/shop/sales/basket.py');
  edit(root, 'src/shop/__init__.py', 'shop.cart', 'shop.sales.basket');
  move(root, 'src/shop/orders.py', 'src/shop/sales/orders.py');
  const { all, stderr } = await pytest(root);
  expect(all).toContain('5 passed');
  expect(reportsIn(stderr)).toEqual([
    'tests/conftest.py: shop.cart is now shop.sales.basket',
    'tests/test_attribute.py: shop.cart is now shop.sales.basket',
    'tests/test_cart.py: shop.cart is now shop.sales.basket',
    'tests/test_orders.py: shop.orders is now shop.sales.orders',
    'tests/test_orders.py: shop.orders.send_mail is now shop.sales.orders.send_mail',
  ]);
  expect((await pytest(root, '', { ADAPTIVE_TESTS_INVISIBLE: 'off' })).all).toContain("No module named 'shop.cart'");

  await run(root, 'node_modules/.bin/adaptive-tests enable-invisible --undo');
  expect(git(root, 'status', '--porcelain', '--', ':!src')).toBe('');
  expect(existsSync(join(root, '.adaptive-tests-pytest'))).toBe(false);
  expect((await pytest(root)).all).toContain("No module named 'shop.cart'");
});

withPytest('a renamed class is followed, while the product, a doubt and a stub still fail', async () => {
  const invoice =
    'class Invoice:\n    def total(self):\n        return 1\n\n    def lines(self):\n        return []\n\n    def due(self):\n        return 30\n';
  const root = project({
    ...SHOP,
    'src/shop/invoice.py': invoice,
    'tests/test_a_renamed.py':
      'from shop.invoice import Invoice\nfrom shop.mail import send_mail\n\n\ndef test_it():\n    assert Invoice.__name__ == "Bill"\n',
    'tests/test_doubt.py': 'from shop.cart import Cart\n',
    'tests/test_product.py': 'import shop.orders\n',
    'tests/test_stub.py': 'import sys\nfrom shop.invoice import Invoice\n\nsys.modules["shop.mail"] = object()\n',
  });
  commit(root);
  await cli(root, 'enable-invisible');
  const cart = SHOP['src/shop/cart.py'];
  write(root, { 'src/shop/cart.py': null, 'src/shop/a/cart.py': cart, 'src/shop/b/cart.py': cart });
  move(root, 'src/shop/mail.py', 'src/shop/post/mail.py');
  move(root, 'src/shop/invoice.py', 'src/shop/bill.py');
  edit(root, 'src/shop/bill.py', 'Invoice', 'Bill');

  const { all, stdout } = await pytest(root, '--continue-on-collection-errors');

  expect(all).toContain('1 passed, 3 errors');
  expect(all).toContain('shop.invoice.Invoice is now shop.bill.Bill');
  expect(stdout).toMatch(/No module named 'shop\.cart'\n.*It may mean: src\/shop\/a\/cart\.py, src\/shop\/b\/cart\.py/);
  expect(stdout).toMatch(/from shop\.mail import send_mail\nE +ModuleNotFoundError/);
  expect(stdout).toContain('a key of sys.modules cannot be followed');
});

const FORMS = {
  'none/pyproject.toml': '[project]\nname = "none"\n',
  'ini/pytest.ini': '# Ours\r\n[pytest]\r\naddopts=-ra\r\npythonpath =\r\n    src\r\n',
  'empty/pytest.ini': '[pytest]\naddopts =',
  'tox/tox.ini': '[tox]\nenvlist = py\n\n[pytest]\naddopts = -ra\n\n[other]\npythonpath = x\n',
  'cfg/setup.cfg': '[tool:pytest]',
  'text/pyproject.toml': '[tool.pytest.ini_options]\naddopts = \'-ra\' # why\npythonpath = "src"\n',
  'lists/pyproject.toml': '[tool.pytest]\naddopts = [ # why\n    "-ra",\n]\npythonpath = []\n',
  'own/pytest.toml': '[pytest]\nminversion = "9"\n',
};

withPytest('every form of settings loads the plugin, and gets its bytes back', async () => {
  const folders = Object.keys(FORMS).map((path) => path.split('/')[0]);
  const check = 'import sys\n\n\ndef test_it():\n    assert "adaptive_tests_invisible" in sys.modules\n';
  const root = project({ ...FORMS, ...Object.fromEntries(folders.map((folder) => [`${folder}/test_it.py`, check])) });
  commit(root);

  expect((await setUp(root)).manual).toEqual([]);
  expect((await setUp(root)).changes).toEqual([]);
  const each = `import subprocess, sys\nfor folder in sys.argv[1:]: subprocess.run([sys.executable, "-Bm", "pytest", "-qp", "no:cacheprovider"], cwd=folder)`;
  const { all } = await run(root, `python3 -c '${each}' ${folders.join(' ')}`, { PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' });
  expect(all.match(/1 passed/g), all).toHaveLength(folders.length);

  await setUp(root, { undo: true });
  expect(git(root, 'status', '--porcelain')).toBe('');
});

test('the way back survives other edits', async () => {
  const root = project({ 'pytest.ini': '[pytest]\n', 'test_it.py': '' });
  await setUp(root);
  edit(root, 'pytest.ini', 'adaptive_tests_invisible', 'adaptive_tests_invisible -ra');

  await setUp(root, { undo: true });

  expect(read(root, 'pytest.ini')).toBe('[pytest]\naddopts = -ra\n');
});

test.each([
  ['dotted keys', { 'pyproject.toml': '[tool]\npytest.ini_options.addopts = "-ra"\n' }],
  ['an old pytest', { 'pytest.ini': '[pytest]\n', 'requirements-dev.txt': 'pytest==7.4.4\n' }],
])('%s: it is left alone, with the lines to add', async (_, files) => {
  const { changes, manual } = await setUp(project({ ...files, 'test_it.py': '' }));

  expect(changes).toEqual([]);
  expect(manual[0].lines).toContain('pythonpath = .adaptive-tests-pytest');
});
