import type { Project, ScaffoldRequest } from '@adaptive-tests/core';
import { baseNameOf, folderOf, joinPath, snakeCase, tally } from '@adaptive-tests/core/kit';
import { pytestFolders } from '../link/manifests.ts';
import { moduleNameOf } from '../link/module-name.ts';
import { homesAround, isRegularPackage } from '../link/roots.ts';

function testFolderOf(home: string, project: Project): string {
  const isForTests = (folder: string): boolean => project.role(joinPath(folder, '~.py')) === 'test';
  const configured = pytestFolders(home, 'testpaths', project).find(
    (folder) => isForTests(folder) && !folder.includes('*'),
  );
  const existing = ['tests', 'test'].find((name) => project.list(home).folders.includes(name));
  return configured ?? joinPath(home, existing ?? 'tests');
}

/** The parts of a module's name as folders and file name. A package is tested in a file of its own name. */
function partsOf(source: string, project: Project): string[] {
  return moduleNameOf(source, project)
    .split('.')
    .map((part) => part.replace(/[^\p{ID_Continue}]/gu, '_'));
}

/** Whether another source file would have a test of the same base name, which pytest refuses outside packages. */
function hasNamesake(source: string, project: Project): boolean {
  const nameOf = (path: string): string => (partsOf(path, project).at(-1) ?? '').toLowerCase();
  const counts = project.memo('python:test-names', () => {
    const sources = project.files('python').filter((path) => path.endsWith('.py') && project.role(path) === 'source');
    return tally(sources.map(nameOf));
  });
  return (counts.get(nameOf(source)) ?? 0) > 1;
}

/** Where a file's test goes: `src/shop/sales/cart.py` has `tests/sales/test_cart.py`. */
export function testPaths({ path: source, subjects, chosen, project, out }: ScaffoldRequest): string[] {
  const [home = ''] = homesAround(source, project);
  const parts = partsOf(source, project);
  const folder = joinPath(out ?? testFolderOf(home, project), ...parts.slice(1, -1));
  const suffix = chosen && subjects.length === 1 ? subjectSuffix(source, subjects[0]?.definition.name, project) : [];
  const pathOf = (words: readonly string[]): string => joinPath(folder, `test_${[...words, ...suffix].join('_')}.py`);
  const [short, long] = [pathOf(parts.slice(-1)), pathOf(parts)];
  // An `out` folder is shared by the projects of a workspace, whose modules may have the same names.
  const full = out !== undefined && home !== '' ? pathOf([snakeCase(home), ...parts]) : long;
  if (hasNamesake(source, project)) return [full];
  const isTaken = project
    .named(baseNameOf(short))
    .some((path) => path !== short && !isRegularPackage(folderOf(path), project));
  return isTaken && !project.locate(short) ? [full] : [short, full];
}

/** One declaration out of several gets a file of its own, so that each can be scaffolded in turn. */
function subjectSuffix(source: string, name: string | undefined, project: Project): string[] {
  const declared = project.read(source)?.match(/^(?:class|def|async def) +[^_\s]/gm) ?? [];
  const word = snakeCase(name ?? '');
  return declared.length > 1 && word !== partsOf(source, project).at(-1) ? [word] : [];
}
