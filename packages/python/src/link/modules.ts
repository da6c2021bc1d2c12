import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, foldersAround, joinPath } from '@adaptive-tests/core/kit';
import { dependenciesOf, distributionName, provides } from './dependencies.ts';
import type { ImportRoot } from './manifests.ts';
import { allHomes, homesAround, rootsOf } from './roots.ts';
import { searchPath } from './search-path.ts';
import { isStandard } from './standard-library.ts';

export interface Module {
  /** Absent for a namespace package. */
  file?: string;
  /** Where its submodules are. A namespace package may have a folder under each root. */
  folders: string[];
}

export function moduleOfFile(file: string): Module {
  return { file, folders: /^__init__\.pyi?$/.test(baseNameOf(file)) ? [folderOf(file)] : [] };
}

function fileAt(stem: string, project: Project): string | undefined {
  const isListed = (path: string): boolean => project.list(folderOf(path)).files.includes(baseNameOf(path));
  const spellings = ['py', 'pyi'].flatMap((ending) => [joinPath(stem, `__init__.${ending}`), `${stem}.${ending}`]);
  const path = spellings.find(isListed);
  return path && (project.locate(path) ?? path);
}

function holdsPython(folder: string, project: Project): boolean {
  return project.memo('python:folders', () => new Set(project.files('python').flatMap(foldersAround))).has(folder);
}

function moduleAmong(stems: readonly string[], project: Project): Module | undefined {
  for (const stem of stems) {
    const file = project.memo(`python:file:${stem}`, () => fileAt(stem, project));
    if (!file) continue;
    // An old-style namespace package has an `__init__.py` in each of its folders.
    const module = moduleOfFile(file);
    const isShared = stems.length > 1 && /extend_path|declare_namespace/.test(project.read(file) ?? '');
    return isShared ? { file, folders: [...stems] } : module;
  }
  const folders = stems.filter((stem) => holdsPython(stem, project));
  return folders.length > 0 ? { folders } : undefined;
}

export function submodule({ folders }: Module, name: string, project: Project): Module | undefined {
  return moduleAmong(
    folders.map((folder) => joinPath(folder, name)),
    project,
  );
}

/** How far a dotted name leads into the project. */
export interface Descent {
  /** The last module that exists. Before the first name, it stands for the roots. */
  module: Module;
  /** How many of the names led to it. */
  depth: number;
  /** The names that are left. */
  rest: string[];
}

function descend(start: Module, depth: number, names: readonly string[], project: Project): Descent {
  let module = start;
  for (const [index, name] of names.entries()) {
    const inner = submodule(module, name, project);
    if (!inner) return { module, depth: depth + index, rest: names.slice(index) };
    module = inner;
  }
  return { module, depth: depth + names.length, rest: [] };
}

function descendRoots(roots: readonly ImportRoot[], dotted: string, project: Project): Descent {
  const names = dotted.split('.');
  const [mapped] = roots
    .filter(({ prefix }) => prefix && `${dotted}.`.startsWith(`${prefix}.`))
    .sort((a, b) => (b.prefix?.length ?? 0) - (a.prefix?.length ?? 0));
  if (mapped?.prefix) {
    const depth = mapped.prefix.split('.').length;
    return descend(packageAt(mapped.folder, project), depth, names.slice(depth), project);
  }
  return descend({ folders: roots.filter(({ prefix }) => !prefix).map(({ folder }) => folder) }, 0, names, project);
}

function packageAt(folder: string, project: Project): Module {
  return { file: fileAt(joinPath(folder, '__init__'), project), folders: [folder] };
}

/** Looks in the other projects of a workspace, and answers only where one of them alone has the package. */
function descendWorkspace(dotted: string, from: string, project: Project): Descent | undefined {
  const around = homesAround(from, project);
  const [head = ''] = dotted.split('.');
  if (/^(tests?|conftest|setup|docs|examples|scripts)$/.test(head)) return undefined;
  return project.memo(`python:workspace:${around[0]}:${dotted}`, () => {
    const declared = around.flatMap((home) => [...dependenciesOf(home, project)]);
    const isInstalled = declared.some((name) => provides(name, head));
    const descents = allHomes(project)
      .filter((home) => !around.includes(home) && project.role(joinPath(home, '~.py')) === 'source')
      .filter((home) => !isInstalled || declared.includes(distributionName(home, project) ?? ''))
      .map((home) => descendRoots(rootsOf(home, project), dotted, project))
      .filter(({ module }) => module.file)
      .sort((a, b) => b.depth - a.depth);
    const [best, second] = descents;
    return best && best.depth !== second?.depth ? best : undefined;
  });
}

/** Follows a module's name, absolute or relative, from the file that imports it. */
export function followModule(dotted: string, from: string, project: Project, additions?: readonly string[]): Descent {
  const level = /^\.*/.exec(dotted)?.[0].length ?? 0;
  const names = dotted.slice(level).split('.').filter(Boolean);
  if (level > 0) {
    const folder = foldersAround(from)[level - 1];
    if (folder === undefined) return { module: { folders: [] }, depth: 1, rest: ['..', ...names] };
    return descend(packageAt(folder, project), 1, names, project);
  }
  const roots = searchPath(from, project, additions);
  const [head = ''] = names;
  const near = descendRoots(roots, dotted, project);
  if (isStandard(head)) {
    // A folder without `__init__.py` never hides the standard library, and neither does a module's own name.
    const { file } = descendRoots(roots, head, project).module;
    return file && file !== from ? near : { module: { folders: [] }, depth: 0, rest: names };
  }
  if (near.module.file || near.rest.length === 0) return near;
  return descendWorkspace(dotted, from, project) ?? near;
}

export function findModule(dotted: string, from: string, project: Project): Module | undefined {
  const { module, rest } = followModule(dotted, from, project);
  return rest.length === 0 ? module : undefined;
}
