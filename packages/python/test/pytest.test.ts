import { expect, test } from 'vitest';
import { cli, commit, edit, fixture, move, needs, project, read, run, scaffold } from '#testing';

const withPytest = needs('python3 -m pytest --version');
// Bytecode is keyed by a file's size and second, which a quick edit can leave unchanged.
const ENV = { PYTHONDONTWRITEBYTECODE: '1', PYTEST_DISABLE_PLUGIN_AUTOLOAD: '1' };
const pytest = (root, options = '') => run(root, `python3 -m pytest -q ${options}`, ENV);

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

const AWKWARD = `import abc, enum, sys, unittest
from typing import overload

class Store(abc.ABC):
    @abc.abstractmethod
    async def get(self, result, /, *keys, expected=None, **options): ...
    def __add__(self, other): ...
    @overload
    def put(self, key: int): ...
    def put(self, key): ...
    class Key:
        @staticmethod
        def parse(text): ...

class Colour(enum.Enum):
    RED = 1
    def lambda_(self): ...

class TestPlan:
    def test_it(self): raise AssertionError

class Harness(unittest.TestCase):
    def runTest(self): raise AssertionError

def set_up(): ...
del set_up

def test_connection(): raise AssertionError
def type(pytest): ...

if sys.platform == "nowhere":
    def absent(): ...
`;

withPytest('awkward subjects and file names get scaffolds that run together', async () => {
  const root = project({
    'src/shop/a/util.py': AWKWARD,
    'src/shop/console.py': 'import msvcrt\ndef key(): ...\n',
    'src/shop/b/util.py': 'def slug(text): ...\n',
    'src/shop/import/my report.py': 'def report(): ...\n',
  });

  const { files } = await scaffold(root, 'src');

  expect(new Set(files.map(({ path }) => path)).size).toBe(4);
  expect((await run(root, `${files[0].run} tests`, ENV)).all).toContain('3 passed, 13 skipped');
  expect(read(root, files[0].path)).toContain('asyncio.run(store.get(result2, *keys, expected=expected2, **options))');
});

withPytest('`tests` lists what pytest collects', async () => {
  const root = project({
    'tests/helpers.py': 'def test_in_helper(): ...\n',
    'tests/test_all.py': `import unittest, pytest

@pytest.fixture
def test_data(): ...
async def test_async(): ...
def test_outer():
    def test_inner(): ...

class Shared:
    def test_shared(self): ...
class TestGroup(Shared):
    class TestNested:
        def test_deep(self): ...
class TestBuilt:
    def __init__(self): ...
    def test_never(self): ...
class TestOff:
    __test__ = False
    def test_never(self): ...
class Legacy(unittest.TestCase):
    def testOld(self): ...
`,
  });
  const collected = (await pytest(root, '--collect-only')).stdout.match(/^\S+::\S+$/gm);

  const { tests } = (await cli(root, 'tests', '--json')).json;

  expect(tests.map(({ path, suite, name }) => [path, suite, name].flat().join('::')).sort()).toEqual(collected.sort());
  expect(tests.filter(({ framework }) => framework === 'unittest')).toMatchObject([{ name: 'testOld', line: 21 }]);
});

withPytest('`tests` follows base classes to other files, and the settings for names', async () => {
  const root = project({
    'pytest.ini': '[pytest]\npython_files = check_*.py\npython_classes = *Suite\npython_functions = should_\n',
    'tests/bases.py':
      'import unittest\nclass Shared:\n    def should_add(self): ...\nclass Root(unittest.TestCase): ...\n',
    'tests/test_ignored.py': 'def should_not(): ...\n',
    'tests/check_cart.py': `import bases
def test_not(): ...
class CartSuite(bases.Shared): ...
class Legacy(bases.Root):
    def test_old(self): ...
`,
  });
  const collected = (await pytest(root, '--collect-only')).stdout.match(/^\S+::\S+$/gm);

  const { tests } = (await cli(root, 'tests', '--json')).json;

  expect(tests.map(({ path, suite, name }) => [path, suite, name].flat().join('::'))).toEqual(collected);
  expect(tests).toMatchObject([{ line: 3 }, { line: 5, framework: 'unittest' }]);
});

test('`gaps` sees imports, re-exports and attributes, and takes no patch for a test', async () => {
  const { untested } = (await cli(fixture('python'), 'gaps', '--json')).json;

  expect(untested.map(({ name }) => name).sort()).toEqual(['Document', 'send_mail']);
});
