import type { Project } from '@adaptive-tests/core';
import { addTo, baseNameOf, folderOf, foldersAround, isInside, joinPath, stemOf } from '@adaptive-tests/core/kit';
import { conventionalName } from '../collect/collect.ts';
import { DOC_TEST_MODULE } from '../syntax/doc-tests.ts';
import { type Crate, crateAt, crateByPlace, packageOf } from './cargo.ts';
import { declaredBy, descend, fileModule, fileNotes, type Module, placesFor, rootOf, scopeNames } from './modules.ts';

/** The files that could declare this one by convention, nearest first. Inline modules let any folder's owner do so. */
function* conventionalParents(path: string, project: Project): Generator<string> {
  const home = packageOf(path, project);
  for (const folder of foldersAround(path).filter((around) => isInside(around, home.folder))) {
    yield* [joinPath(folder, 'mod.rs'), `${folder}.rs`];
    yield* home.crates.map(({ root }) => root).filter((root) => folderOf(root) === folder);
    yield* [joinPath(folder, 'lib.rs'), joinPath(folder, 'main.rs')];
  }
}

/** For each file or folder that a `#[path]` leads to, by its base name: the files that hold such an attribute. */
function pathHolders(project: Project): Promise<Map<string, string[]>> {
  return project.memo('rust:pathHolders', async () => {
    const holders = new Map<string, string[]>();
    for (const file of await project.mentioning('path', 'rust')) {
      for (const [, value = ''] of project.read(file)?.matchAll(/[[,]\s*path\s*=\s*r?#*"([^"\n]+)"/g) ?? []) {
        const name = baseNameOf(value.replaceAll('\\', '/').replace(/\/$/, ''));
        addTo(holders, name, file);
      }
    }
    return holders;
  });
}

/** The files that could declare this one through a `#[path]`, or as modules that a `#[path]` has loaded. */
async function unconventionalParents(path: string, project: Project): Promise<string[]> {
  const holders = await pathHolders(project);
  const folder = folderOf(baseNameOf(path) === 'mod.rs' ? folderOf(path) : path);
  const loaded = project.list(folder).files.filter((name) => holders.has(name));
  const direct = [baseNameOf(path), baseNameOf(folder), '.'].flatMap((name) => holders.get(name) ?? []);
  // A test that borrows a source file by its path does not make it test code.
  const isSource = (file: string): number => Number(project.role(file) === 'source');
  return [...direct, ...loaded.map((name) => joinPath(folder, name))].sort((a, b) => isSource(b) - isSource(a));
}

async function declaredIn(
  parentFile: string,
  path: string,
  below: readonly string[],
  project: Project,
): Promise<Module | undefined> {
  if (parentFile === path || below.includes(parentFile) || !project.locate(parentFile)) return undefined;
  const name = conventionalName(path);
  for (const { scope, children } of (await fileNotes(parentFile, project)).modules) {
    for (const child of children) {
      if (child.inline || (child.name !== name && !child.paths?.some((stated) => stated.endsWith(baseNameOf(path)))))
        continue;
      const parent = await descend(await climb(parentFile, [...below, path], project), scopeNames(scope), project);
      const module = declaredBy(parent, child, project).find(({ file }) => file === path);
      if (module) return module;
    }
  }
  return undefined;
}

/** For a file that no `mod` is seen to declare: a macro may do so, or it is on its own. */
async function byPlace(path: string, below: readonly string[], project: Project): Promise<Module> {
  const placed = crateByPlace(path, project);
  if (!placed) return rootOf({ kind: 'bin', target: stemOf(path), name: stemOf(path), root: path });
  let parent = rootOf(placed.crate);
  for (const name of placed.names.slice(0, -1)) {
    const places = placesFor(parent, { name });
    const file = places.find((place) => project.locate(place) && !below.includes(place));
    parent = file ? await climb(file, [...below, path], project) : fileModule(parent, name, places[0] ?? '');
  }
  return fileModule(parent, conventionalName(path), path);
}

async function search(path: string, below: readonly string[], project: Project): Promise<Module> {
  const crate = crateAt(path, project);
  if (crate) return rootOf(crate);
  for (const parentsOf of [conventionalParents, unconventionalParents]) {
    for (const parent of await parentsOf(path, project)) {
      const module = await declaredIn(parent, path, below, project);
      if (module) return module;
    }
  }
  return byPlace(path, below, project);
}

// Only finished answers are kept: two files that declare each other would wait on each other's promise for ever.
async function climb(path: string, below: readonly string[], project: Project): Promise<Module> {
  const known = project.memo('rust:places', () => new Map<string, Module>());
  const module = known.get(path) ?? (await search(path, below, project));
  known.set(path, module);
  return module;
}

/** The root of the crate that a doc test is. It has no file, and sees the library as an integration test does. */
function docTestRoot(path: string, project: Project): Module {
  const root = joinPath(packageOf(path, project).folder, `${DOC_TEST_MODULE}.rs`);
  const crate: Crate = { kind: 'doc', target: DOC_TEST_MODULE, name: DOC_TEST_MODULE, root };
  return { ...rootOf(crate), file: path, scope: [DOC_TEST_MODULE] };
}

/** Whether a scope is in a doc test that Cargo does not run. It runs only those of a library. */
export async function isIdleDocTest(path: string, scope: readonly string[], project: Project): Promise<boolean> {
  if (scope[0] !== DOC_TEST_MODULE) return false;
  return !packageOf(path, project).runsDocTests || (await climb(path, [], project)).crate.kind !== 'lib';
}

/** The module that a file is, or one of its inline modules. It reads only the files on the way up to the crate's root. */
export async function moduleAt(path: string, scope: readonly string[], project: Project): Promise<Module> {
  if (scope[0] === DOC_TEST_MODULE) return descend(docTestRoot(path, project), scope.slice(1), project);
  return descend(await climb(path, [], project), scope, project);
}
