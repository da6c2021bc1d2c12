import type { Project } from '@adaptive-tests/core';
import { folderOf, foldersAround, holdsAnything, joinPath } from '@adaptive-tests/core/kit';
import type { ImportRoot } from './manifests.ts';
import { importRootOf } from './module-name.ts';
import { baseFolderOf, homesAround, rootsOf } from './roots.ts';

const PATH_CHANGE = /\b(?:sys\.path\.(?:insert|append|extend)|site\.addsitedir)\(.*(?:\n[ \t]+.*){0,3}/g;

/** The folders that a file adds to `sys.path`, as far as its string literals show: `../lib` gives `lib`. */
export function pathAdditions(text: string): string[] {
  const literalsOf = (code: string): string[] => [...code.matchAll(/["']([\w./-]+)["']/g)].map(([, part = '']) => part);
  return (text.match(PATH_CHANGE) ?? []).map((change) => {
    const call = change.replace(/\)\n[\s\S]*/, ')');
    const variables = call.match(/\b[A-Za-z_]\w*(?=\s*[)/,])/g) ?? [];
    const values = variables.map((name) => new RegExp(`^${name} *=.*`, 'm').exec(text)?.[0] ?? '');
    return joinPath(...[...values, call].flatMap(literalsOf)).replace(/^(\.\.(\/|$))+/, '');
  });
}

function addedRoots(from: string, additions: readonly string[], project: Project): ImportRoot[] {
  return additions.flatMap((addition) => {
    const places = foldersAround(from).map((folder) => joinPath(folder, addition));
    const existing = places.filter((folder) => holdsAnything(folder, project));
    return existing.map((folder) => ({ folder }));
  });
}

/** The `conftest.py` files that pytest loads for a test, from the nearest outwards. */
function conftestsAround(path: string, project: Project): string[] {
  return foldersAround(path)
    .filter((folder) => project.list(folder).files.includes('conftest.py'))
    .map((folder) => joinPath(folder, 'conftest.py'));
}

/** The folders that a file, with `additions` of its own, and its `conftest.py` files add to `sys.path` by hand. */
export function handMadeRoots(from: string, additions: readonly string[], project: Project): ImportRoot[] {
  const inherited = project.memo(`python:added:${folderOf(from)}`, () =>
    conftestsAround(from, project).flatMap((path) =>
      addedRoots(path, pathAdditions(project.read(path) ?? ''), project),
    ),
  );
  return [...addedRoots(from, additions, project), ...inherited];
}

/** Where a file's absolute imports are looked for, in order. */
export function searchPath(from: string, project: Project, additions: readonly string[] = []): ImportRoot[] {
  const isSource = project.role(from) === 'source';
  return project.memo(`python:path:${folderOf(from)}:${isSource}:${additions}`, () => {
    const own = [importRootOf(from, project), ...homesAround(from, project).flatMap((home) => rootsOf(home, project))];
    const starters = isSource ? [from] : [from, ...conftestsAround(from, project)];
    const bases = starters.map((path) => ({ folder: baseFolderOf(path, project) }));
    const roots: ImportRoot[] = isSource
      ? [...own, ...bases]
      : [...bases, ...handMadeRoots(from, additions, project), ...own];
    return [...new Map(roots.map((root) => [`${root.folder}:${root.prefix ?? ''}`, root])).values()];
  });
}
