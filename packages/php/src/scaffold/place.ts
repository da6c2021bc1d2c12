import type { Project } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath, relativePath } from '@adaptive-tests/core/kit';
import { type Composer, composerFor } from '../link/composer.ts';
import { qualify } from '../syntax/names.ts';

const FOR_UNIT_TESTS = [/(^|\/)unit$/i, /(^|\/)tests?$/i, /^(?!.*(bench|static|fixture|support))/i];

/** A word of a path as PHP takes it in a name. */
export function identifier(word: string): string {
  return word.replace(/[^\w\x80-\uffff]/g, '').replace(/^(?=\d|$)/, '_');
}

/** The source's folders below its source root. Only one root is left out, so that two files never share a test. */
function mirrored(path: string, composer: Composer | undefined, project: Project): string {
  const home = composer?.folder ?? '';
  const { folders } = project.list(home);
  const usual = ['src', 'app', 'lib'].filter((name) => folders.includes(name)).map((name) => joinPath(home, name));
  const root = composer?.sources[0]?.folder ?? usual[0] ?? home;
  if (isInside(path, root)) return relativePath(root, folderOf(path));
  const hasTwin = project.locate(joinPath(root, relativePath(home, path)));
  return joinPath(hasTwin ? 'Other' : '', relativePath(home, folderOf(path)));
}

function testsFolder(composer: Composer | undefined, project: Project): string {
  const home = composer?.folder ?? '';
  const mapped = composer?.tests
    .map(({ folder }) => folder)
    .filter((folder) => project.role(`${folder}/any.php`) === 'test');
  const named = ['tests', 'Tests', 'test'].find((name) => project.list(home).folders.includes(name));
  const [best] = FOR_UNIT_TESTS.flatMap((pattern) => mapped?.filter((folder) => pattern.test(folder)) ?? []);
  const root = best ?? joinPath(home, named ?? 'tests');
  return joinPath(root, project.list(root).folders.find((name) => /^unit$/i.test(name)) ?? '');
}

/** The folder for the tests of a source file, and their namespace. */
export function placeFor(
  path: string,
  scope: string,
  out: string | undefined,
  project: Project,
): { folder: string; namespace: string } {
  const composer = composerFor(path, project);
  const below = mirrored(path, composer, project);
  const folder = joinPath(out ?? testsFolder(composer, project), below);
  const named = (rest: string): string[] => rest.split('/').filter(Boolean).map(identifier);
  const [mapping] = (composer?.tests ?? [])
    .filter((rule) => isInside(folder, rule.folder))
    .sort((a, b) => b.folder.length - a.folder.length);
  if (mapping) return { folder, namespace: qualify(mapping.prefix, ...named(relativePath(mapping.folder, folder))) };
  const tail = scope.split('\\').slice(-named(below).length).join('/');
  const root = below && tail.toLowerCase() === below.toLowerCase() ? scope.slice(0, -below.length - 1) : scope;
  return { folder, namespace: qualify(root, 'Tests', ...named(below)) };
}
