import type { Layout } from '@adaptive-tests/core';

export const MANIFESTS: readonly string[] = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_tests?|tests|conftest)\.pyi?$/;
// Inside a package, `testing` holds the helpers that a library offers to its users.
const TEST_FOLDER = /(^|\/)(tests?|(unit|integration|functional)_?tests|features\/steps)\/|^testing\//i;
const TOOL_FOLDER =
  /(^|\/)((site|dist)-packages|\.(tox|nox|eggs|adaptive-tests-pytest|ipynb_checkpoints|(mypy|pytest|ruff)_cache)|__(pycache|pypackages)__|[^/]+\.(egg|dist)-info)$/;

function isSetuptoolsBuild(inside: readonly string[], beside: readonly string[]): boolean {
  if (inside.some((name) => name.endsWith('.py'))) return false;
  const isOfThisPackage = inside.includes('lib') && MANIFESTS.some((manifest) => beside.includes(manifest));
  return isOfThisPackage || inside.some((name) => /^(bdist|lib)\.\w+-/.test(name));
}

/** The members of a uv workspace. It is read on every start, which is too often to load a TOML parser. */
function workspaceMembers(pyproject: string): string[] | undefined {
  const table = /^\[tool\.uv\.workspace\]([\s\S]*?)(?=^\[|(?![\s\S]))/m.exec(pyproject)?.[1]?.replace(/#.*/g, '');
  if (table === undefined) return undefined;
  const listed = (key: string): string[] => {
    const list = new RegExp(`^\\s*${key}\\s*=\\s*\\[([^\\]]*)`, 'm').exec(table)?.[1] ?? '';
    return [...list.matchAll(/["']([^"']+)["']/g)].map(([, glob = '']) => glob);
  };
  return [...listed('members'), ...listed('exclude').map((glob) => `!${glob}`)];
}

export const layout: Layout = {
  manifests: MANIFESTS,
  folderFile: '__init__',
  onlyDescribes: (path) => path.endsWith('.pyi'),
  members: (read) => workspaceMembers(read('pyproject.toml') ?? ''),
  isTest: (path) => TEST_FILE.test(path) || TEST_FOLDER.test(path),
  isForeign: (folder, inside, beside) =>
    inside.includes('pyvenv.cfg') ||
    inside.includes('conda-meta') ||
    TOOL_FOLDER.test(folder) ||
    (/(^|\/)_vendor$/.test(folder) && beside.includes('__init__.py')) ||
    (/(^|\/)build$/.test(folder) && isSetuptoolsBuild(inside, beside)),
  docTests: ['>>>'],
  unsupported: { '.pyx': 'Cython', '.ipynb': 'Jupyter' },
};
