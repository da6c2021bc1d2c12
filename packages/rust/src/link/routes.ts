import type { Located, Project } from '@adaptive-tests/core';
import type { Gate } from '../notes.ts';
import { isCapitalized } from '../syntax/names.ts';
import { crateAt, externCrates } from './cargo.ts';
import { contentsOf, keyOf, type Module, macroMayDeclare, rootOf } from './modules.ts';
import { type Meaning, type Namespace, Resolver } from './resolver.ts';

/** A path that code may write. It begins with `crate` or with a crate's name. */
export interface Route {
  path: string[];
  /** The module that it leads to, or the last one on its way to an item. */
  module: Module;
  gates: Gate[];
}

const ROUTES_PER_MODULE = 4;

export function isItem(meaning: Meaning | undefined, { path, definition }: Located): boolean {
  if (meaning?.kind !== 'item') return false;
  return (
    meaning.module.file === path &&
    meaning.definition.line === definition.line &&
    meaning.definition.name === definition.name
  );
}

/** A name that a module offers. What it imports for its own use is not offered, though its children can see it. */
async function offered(
  module: Module,
  name: string,
  viewer: Module,
  namespace: Namespace,
  project: Project,
): Promise<Meaning | undefined> {
  const meaning = await new Resolver(project).member(module, name, [viewer], namespace);
  const gates = meaning?.gates ?? [];
  const isBorrowed = gates.length > 1 && gates[0]?.reach === 'self';
  const isForItsOwnTests =
    module.crate.root !== viewer.crate.root && gates.some(({ conditions }) => conditions?.includes('test'));
  return isBorrowed || isForItsOwnTests ? undefined : meaning;
}

function roots(viewer: Module, project: Project): Route[] {
  const others = [...externCrates(viewer.crate, project)].flatMap(([name, root]) => {
    const crate = root === undefined ? undefined : crateAt(root, project);
    return crate ? [{ path: [name], module: rootOf(crate), gates: [] }] : [];
  });
  return [{ path: ['crate'], module: rootOf(viewer.crate), gates: [] }, ...others];
}

async function explore(viewer: Module, project: Project): Promise<Route[]> {
  const routes = roots(viewer, project);
  const counts = new Map(routes.map(({ module }) => [keyOf(module), 1]));
  for (const { path, module, gates } of routes) {
    const contents = await contentsOf(module, project);
    const { children, imports } = contents;
    const files = project.list(module.folder);
    const madeByMacro = [...files.folders, ...files.files.map((name) => name.replace(/\.rs$/, ''))].filter((name) =>
      macroMayDeclare(name, module, contents),
    );
    const reexported = [...imports].filter(([name, [entry]]) => entry?.reach !== 'self' && !isCapitalized(name));
    for (const name of new Set([...children.keys(), ...madeByMacro, ...reexported.map(([name]) => name)])) {
      const meaning = name === '*' ? undefined : await offered(module, name, viewer, 'type', project);
      if (meaning?.kind !== 'module') continue;
      // A macro that declares a module does not show who may use it.
      if (meaning.gates.length === 0 && module.crate.root !== viewer.crate.root) continue;
      const count = counts.get(keyOf(meaning.module)) ?? 0;
      counts.set(keyOf(meaning.module), count + 1);
      if (count < ROUTES_PER_MODULE)
        routes.push({ path: [...path, name], module: meaning.module, gates: [...gates, ...meaning.gates] });
    }
  }
  return routes;
}

/** The paths to every module of the project that `viewer` may name, shortest first. */
export function moduleRoutes(viewer: Module, project: Project): Promise<Route[]> {
  return project.memo(`rust:routes:${keyOf(viewer)}`, () => explore(viewer, project));
}

/** The paths by which `viewer` may name an item, under any name that a `pub use` gives it. */
export async function itemRoutes(item: Located, viewer: Module, project: Project): Promise<Route[]> {
  const { name, type } = item.definition;
  const namespace = type === 'function' || type === 'variable' ? 'any' : 'type';
  const modules = await moduleRoutes(viewer, project);
  const names = new Set([name]);
  for (const { module } of modules) {
    for (const [binds, entries] of (await contentsOf(module, project)).imports)
      if (binds !== '_' && entries.some(({ path }) => path.at(-1) === name)) names.add(binds);
  }
  const routes = [];
  for (const { path, module, gates } of modules) {
    for (const candidate of names) {
      const meaning = await offered(module, candidate, viewer, namespace, project);
      if (meaning && isItem(meaning, item))
        routes.push({ path: [...path, candidate], module, gates: [...gates, ...meaning.gates] });
    }
  }
  return routes;
}

/** Whether a path is meant only for glob imports or macros, so that nobody would write it by hand. */
export const isSideDoor = (path: readonly string[]): boolean =>
  path.slice(0, -1).some((segment) => segment === 'prelude' || segment.startsWith('_'));

/** The first of the items with the lowest ranks, compared in order. */
export function best<T>(items: readonly T[], ranksOf: (item: T) => (number | boolean)[]): T | undefined {
  const ranked = items.map((item) => ({ item, ranks: ranksOf(item).map(Number) }));
  return ranked.sort((a, b) => a.ranks.map((rank, at) => rank - (b.ranks[at] ?? 0)).find(Boolean) ?? 0)[0]?.item;
}
