import { createRequire } from 'node:module';
import type { Entity } from '../graph/graph.ts';
import { baseNameOf, extensionOf, folderOf, isInside, joinPath } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { roleByPath, withoutTestWords } from '../project/roles.ts';
import type { WalkRules } from '../project/walk.ts';

type PathTest = (path: string) => boolean;

const globs = new Map<string, PathTest>();

function globTest(glob: string): PathTest {
  // Routers name folders `(shop)`, which would be read as a group.
  const escaped = glob.replace(/(?<=^|\/)\(([^()|/]*)\)(?=\/|$)/g, '\\($1\\)');
  const test = globs.get(glob) ?? createRequire(import.meta.url)('picomatch')(escaped, { dot: true });
  globs.set(glob, test);
  return test;
}

export function pathMatches(filePath: string | RegExp, path: string): boolean {
  if (typeof filePath !== 'string') return filePath.test(path);
  const wanted = filePath.replaceAll('\\', '/').replace(/^\.\//, '/');
  if (`/${path}`.normalize().includes(wanted)) return true;
  if (!/[*?[{]/.test(wanted)) return false;
  // A glob without a folder is one for the file's name, and a glob that names a folder takes in what it holds.
  const glob = wanted.includes('/') ? wanted.replace(/^\/|\/$/g, '') : `**/${wanted}`;
  return globTest(glob)(path) || globTest(`${glob}/**`)(path);
}

/**
 * The path without the parts that make the file a test or a double. A part that only looks like one, such as `latest`,
 * is kept.
 */
function asSource({ path, language }: Entity): string {
  const names = withoutTestWords(path).split('/');
  if (roleByPath(path, language) === 'source') return names.join('/');
  path.split('/').forEach((name, at) => {
    if (roleByPath(names.with(at, name).join('/'), language) === 'source') names[at] = name;
  });
  return names.join('/');
}

/**
 * Whether a `filePath` asks for a test or a double on purpose. `src/` matches `src/__mocks__/Mailer.js`, but would
 * match without `__mocks__` too.
 */
export function asksFor(filePath: string | RegExp | undefined, entity: Entity): boolean {
  if (filePath === undefined || !pathMatches(filePath, entity.path)) return false;
  return entity.role === 'foreign' || filePath === entity.path || !pathMatches(filePath, asSource(entity));
}

/**
 * Whether a `filePath` asks for compiled output on purpose, as `dist/` does. One that matches the source too does not.
 */
export function asksForOutput(filePath: string | RegExp | undefined, { path, compiledFrom = '' }: Entity): boolean {
  if (filePath === undefined || filePath === path) return filePath === path;
  const [folders, sources] = [folderOf(path).split('/'), compiledFrom.split('/')];
  const at = folders.findIndex((name, index) => name !== sources[index]);
  const elsewhere = at === -1 ? path : joinPath(...folders.with(at, '~'), baseNameOf(path));
  return pathMatches(filePath, path) && !pathMatches(filePath, elsewhere);
}

/** Which foreign entries the walk must let in: the folders that a `filePath` names, and the files that it picks. */
export function admittedBy(filePath: string | RegExp | undefined): WalkRules['admits'] {
  if (filePath === undefined) return undefined;
  const written = typeof filePath === 'string' ? filePath : filePath.source.replaceAll('\\', '');
  return (path, isFolder) => {
    if (isFolder) return new RegExp(`(?<![\\w.-])${escapeRegExp(baseNameOf(path))}(?![\\w-]|\\.\\w)`).test(written);
    return pathMatches(filePath, path) && !pathMatches(filePath, joinPath(folderOf(path), `~${extensionOf(path)}`));
  };
}

/** A test for paths in any of these places: folders, globs, or the names of sets in the configuration. */
export function placeTest(places: readonly string[], scopes: Readonly<Record<string, string[]>>): PathTest {
  const wanted = places
    .flatMap((place) => (Object.hasOwn(scopes, place) ? (scopes[place] ?? []) : place))
    .map((glob) => glob.replaceAll('\\', '/').replace(/^\.(\/|$)|\/+$/g, ''));
  return (path) => wanted.some((glob) => isInside(path, glob) || globTest(glob)(path) || globTest(`${glob}/**`)(path));
}
