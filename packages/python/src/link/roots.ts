import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, foldersAround, isInside, joinPath } from '@adaptive-tests/core/kit';
import { MANIFESTS } from '../layout.ts';
import { configuredRoots, type ImportRoot } from './manifests.ts';

const APPLICATION = ['manage.py', 'requirements.txt', 'Pipfile', 'pytest.ini', 'tox.ini'];
const SAMPLE_SIZE = 60;

export function isRegularPackage(folder: string, project: Project): boolean {
  const { files } = project.list(folder);
  return files.includes('__init__.py') || files.includes('__init__.pyi');
}

function holdsAny(folder: string, names: readonly string[], project: Project): boolean {
  const { files } = project.list(folder);
  return names.some((name) => files.includes(name));
}

/** Whether a folder is the top of a Python project. Inside a package, a `setup.py` is only a module. */
function isHome(folder: string, project: Project): boolean {
  return project.memo(`python:home:${folder}`, () => {
    if (folder === '' || holdsAny(folder, ['pyproject.toml', 'manage.py'], project)) return true;
    const around = [folder, ...foldersAround(folder)];
    if (around.some((outer) => outer !== '' && isRegularPackage(outer, project))) return false;
    if (holdsAny(folder, [...MANIFESTS, ...APPLICATION], project)) return true;
    // Without a manifest, a folder with a `tests` folder in it counts as the top of a project.
    const isUnclaimed = !around.some((outer) => holdsAny(outer, MANIFESTS, project) || baseNameOf(outer) === 'src');
    return isUnclaimed && project.list(folder).folders.some((name) => name === 'tests' || name === 'test');
  });
}

/** The tops of the Python projects around a path, from the nearest to the root. */
export function homesAround(path: string, project: Project): string[] {
  return foldersAround(path).filter((folder) => isHome(folder, project));
}

/** Whether a project really writes `from src.cart import Cart`: its tests say, or else its sources. */
function importsThrough(container: string, project: Project): boolean {
  const { files, folders } = project.list(container);
  const tops = new Set([...folders, ...files.map((name) => name.replace(/\.py$/, ''))]);
  const balanceOf = (paths: readonly string[]): number => {
    let balance = 0;
    for (const path of paths.slice(0, SAMPLE_SIZE)) {
      for (const [, head = ''] of project.read(path)?.matchAll(/^(?:from|import) +(\w+|\.)/gm) ?? []) {
        const isThrough = head === baseNameOf(container) || (head === '.' && folderOf(path) === container);
        balance += isThrough ? 1 : -Number(tops.has(head));
      }
    }
    return balance;
  };
  const around = project.files('python').filter((path) => isInside(path, folderOf(container)));
  const tests = around.filter((path) => project.role(path) === 'test');
  return (balanceOf(tests) || balanceOf(around.filter((path) => isInside(path, container)))) > 0;
}

/** Whether a folder only holds the top-level packages, as `src` does, and has no part in their names. */
export function isContainer(folder: string, project: Project): boolean {
  const name = baseNameOf(folder);
  if (name !== 'src' && name !== 'lib') return false;
  return project.memo(`python:container:${folder}`, () => {
    const parent = folderOf(folder);
    if (!isHome(parent, project) && isRegularPackage(parent, project)) return false;
    const { files, folders } = project.list(folder);
    const holdsPackages = folders.some((inner) => isRegularPackage(joinPath(folder, inner), project));
    const fits =
      name === 'src'
        ? files.length + folders.length > 0
        : holdsPackages && isHome(parent, project) && !isRegularPackage(folder, project);
    return fits && !importsThrough(folder, project);
  });
}

/** The import roots of the project whose top is `home`. */
export function rootsOf(home: string, project: Project): ImportRoot[] {
  const containers = ['src', 'lib']
    .map((name) => joinPath(home, name))
    .filter((folder) => isContainer(folder, project));
  return [...configuredRoots(home, project), ...[...containers, home].map((folder) => ({ folder }))];
}

/** The folder that pytest, or Python running a script, puts on the path for a file: the one above its packages. */
export function baseFolderOf(path: string, project: Project): string {
  let folder = folderOf(path);
  while (folder !== '' && isRegularPackage(folder, project)) folder = folderOf(folder);
  return folder;
}

/** The tops of all the Python projects under the root. */
export function allHomes(project: Project): string[] {
  return project.memo('python:homes', () => {
    const byFolder = new Map(project.files('python').map((path) => [folderOf(path), path]));
    return [...new Set([...byFolder.values()].flatMap((path) => homesAround(path, project)))];
  });
}
