import { expect } from 'vitest';
import { cli, commit, fixture, move, needs, read, run, scaffold, write } from '#testing';

const withPytest = needs('python3 -m pytest --version');
// Bytecode is keyed by a file's size and second, which a quick edit can leave unchanged.
const ENV = { PYTHONDONTWRITEBYTECODE: '1', PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
const pytest = (root, options = '') => run(root, `python3 -m pytest -q ${options}`, ENV);
const edit = (root, path, from, to) => write(root, { [path]: read(root, path).replace(from, to) });

withPytest('green, move, red, heal, green', async () => {
  const root = fixture('python');
  commit(root);
  expect((await pytest(root)).all).toContain('4 passed');

  move(root, 'src/shop/cart.py', 'src/shop/sales/basket.py');
  move(root, 'src/shop/orders.py', 'src/shop/sales/orders.py');
  move(root, 'src/shop/billing', 'src/shop/accounts');
  edit(root, 'src/shop/__init__.py', '.cart', '.sales.basket');
  expect((await pytest(root)).all).toContain('3 errors');

  expect((await cli(root, 'heal', '--write')).exitCode).toBe(0);
  expect((await pytest(root)).all).toContain('4 passed');
  expect((await cli(root, 'heal', '--json')).json).toMatchObject({ edits: [], unresolved: [] });
});

withPytest('a scaffold is green, and red once a public method is removed', async () => {
  const root = fixture('python');
  const [file] = (await scaffold(root, 'src/shop/billing/invoice.py')).files;
  expect(file).toMatchObject({ status: 'created', framework: 'pytest' });
  expect((await run(root, file.run, ENV)).all).toContain('1 passed, 1 skipped');

  // The base class has a `title` too, which must not cover for the loss.
  edit(root, 'src/shop/billing/invoice.py', 'def title', 'def _title');
  expect((await run(root, file.run, ENV)).all).toContain('1 failed');
});
