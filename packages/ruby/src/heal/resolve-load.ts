import type { Project, Resolution, Target } from '@adaptive-tests/core';
import { baseNameOf, folderOf, joinPath, stemOf } from '@adaptive-tests/core/kit';
import { entryFor } from '../link/catalog.ts';
import { offeredBy } from '../linker.ts';
import type { Load } from '../notes.ts';
import { endsWithName, loosely, qualifiedNameOf, shortName } from '../syntax/names.ts';
import { dependencyDepth, gemsOf, isSharedRoot } from './gems.ts';
import { loadPathOf, locateLoad, placesOf } from './load-path.ts';
import { reachOf, requiredBySource, rootOf, subjectOf } from './reach.ts';
import { isStandard } from './standard-library.ts';

/** A load, with the constants that it is taken to bring and the other loads of its file. */
export interface Request {
  load: Load;
  names: readonly string[];
  loads: readonly Load[];
  from: string;
}

/** How many leading folders of a required path the project has. */
async function ownDepth({ load, from }: Request, project: Project): Promise<number> {
  const folders = load.path.split('/').slice(0, -1);
  const { all } = await loadPathOf(from, project);
  const has = (depth: number): boolean =>
    all.some((root) => project.list(joinPath(root, ...folders.slice(0, depth))).folders.includes(folders[depth] ?? ''));
  return folders.findLastIndex((_, depth) => has(depth)) + 1;
}

/** Whether the project has something that the test wants of this load, and that none of its other loads brings. */
async function hasUnloadedHeir({ load, names, loads, from }: Request, project: Project): Promise<boolean> {
  const { files } = await reachOf(loads, from, project);
  const isUnloaded = (path: string): boolean => !files.has(path) && project.role(path) !== 'double';
  for (const name of names) {
    const { definitions } = await entryFor(shortName(name), project);
    const parts = definitions.filter(({ definition }) => endsWithName(qualifiedNameOf(definition), `::${name}`));
    if (parts.length > 0 && parts.every(({ path }) => isUnloaded(path))) return true;
  }
  const namesakes = project.named(`${stemOf(load.path)}.rb`).filter(isUnloaded);
  if (namesakes.some((path) => project.role(path) === 'test' && /helper|support/.test(path))) return true;
  const isSubject = (other: Load): boolean =>
    other.base === 'loadPath' && rootOf(other) === rootOf(load) && stemOf(other.path) === subjectOf(from);
  const isMirrored = load.path.includes('/') && baseNameOf(folderOf(from)) === baseNameOf(folderOf(load.path));
  return namesakes.length > 0 && (isMirrored || loads.some(isSubject));
}

/** Whose a load is that leads to no file. */
export async function judgeStray(request: Request, project: Project): Promise<'external' | 'missing' | 'unknown'> {
  const { load, from } = request;
  const gems = gemsOf(project);
  const places = await placesOf(load, from, project);
  const isCompiled = (path: string): boolean =>
    ['.so', '.bundle', '.jar'].some((ending) => project.locate(path.replace(/\.rb$/, ending)));
  if (/\.(so|bundle|jar)$/.test(load.path) || places.some(isCompiled)) return 'external';
  const isBuilt = gems.hasExtension && project.named(`${stemOf(load.path)}.c`).length > 0;
  if (isBuilt || places.every((path) => path.startsWith('../') && load.base === 'workingFolder')) return 'unknown';
  if (load.base !== 'loadPath') return places.every((path) => path.startsWith('../')) ? 'unknown' : 'missing';

  const root = rootOf(load);
  const [own, theirs] = [
    await ownDepth(request, project),
    dependencyDepth(load.path.replace(/\.rb$/, '').split('/'), project),
  ];
  if (theirs > own) return 'external';
  if (isStandard(root)) return 'unknown';
  const isOwnRoot = own > 0 || [...gems.own].some((name) => loosely(name) === loosely(root));
  if (isOwnRoot && !isSharedRoot(root, project) && !gems.hasExtension) return 'missing';
  if (!(await hasUnloadedHeir(request, project))) return 'unknown';
  return isOwnRoot || !(await requiredBySource(project)).has(root) ? 'missing' : 'unknown';
}

export async function resolveLoad(request: Request, project: Project): Promise<Resolution> {
  const { load, from } = request;
  const path = await locateLoad(load, from, project);
  if (!path) {
    const status = await judgeStray(request, project);
    if (status !== 'missing') return { status };
    return { status, expected: (await placesOf(load, from, project)).filter((place) => !place.startsWith('../')) };
  }
  if (project.role(path) === 'foreign') return { status: 'external' };
  const names: Record<string, Target> = {};
  for (const name of request.names) names[name] = (await offeredBy(name, path, project)) ?? { path };
  return { status: 'found', files: [path], names };
}
