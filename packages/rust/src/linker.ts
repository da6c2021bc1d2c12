import type { External, FileInfo, Linker, Located, Project, Site } from '@adaptive-tests/core';
import { fileNotes, lineageOf, scopeNames } from './link/modules.ts';
import { isIdleDocTest, moduleAt } from './link/place.ts';
import { type Meaning, Resolver } from './link/resolver.ts';
import { mayGive } from './link/traits.ts';
import { definitionNotes } from './notes.ts';
import { STANDARD_CRATES } from './syntax/names.ts';

const MAX_ALIASES = 16;

/** A name is a type's before it is a function's. A site's scope may end in the globs of a function: `tests;a::b;c`. */
async function meaningAt(name: string, site: Site, project: Project): Promise<Meaning | undefined> {
  const [scope, ...globs] = site.scope?.split(';') ?? [];
  if (await isIdleDocTest(site.path, scopeNames(scope), project)) return { kind: 'external', path: [name], gates: [] };
  const from = await moduleAt(site.path, scopeNames(scope), project);
  const resolver = new Resolver(project);
  for (const path of [...globs.map((glob) => `${glob}::${name}`), name]) {
    const type = await resolver.path(path.split('::'), from, 'type');
    const value = type?.kind === 'item' ? type : await resolver.path(path.split('::'), from, 'any');
    const meaning = value?.kind === 'item' ? value : (type ?? value);
    if (path === name || meaning?.kind === 'item') return meaning;
    // A glob that may hold the name would hide the module's. That of `std` is taken to hold none of the project's.
    const isStandard = meaning?.kind === 'external' && STANDARD_CRATES.has(meaning.path[0] ?? '');
    if (meaning && meaning.kind !== 'possible' && !isStandard) return undefined;
  }
  return undefined;
}

/** An `impl` of a type alias adds to the type behind it. */
async function lookup(
  name: string,
  site: Site,
  project: Project,
  aliases = 0,
): Promise<Located | External | undefined> {
  const meaning = await meaningAt(name, site, project);
  if (meaning?.kind === 'external') return { external: meaning.path.join('::') };
  if (meaning?.kind !== 'item') return undefined;
  const { definition } = meaning;
  const path = meaning.module.file;
  const { aliasOf } = definitionNotes(definition);
  const behind =
    aliasOf &&
    aliases < MAX_ALIASES &&
    (await lookup(aliasOf, { path, scope: definition.scope }, project, aliases + 1));
  return behind && 'definition' in behind && behind.definition.type !== 'type' ? behind : { path, definition };
}

async function exportOf(name: string, path: string, project: Project): Promise<Located | undefined> {
  const names = name.split('::');
  const module = await moduleAt(path, names.slice(0, -1), project);
  const meaning = await new Resolver(project).member(module, names.at(-1) ?? '', [module.parent ?? module], 'any');
  return meaning?.kind === 'item' ? { path: meaning.module.file, definition: meaning.definition } : undefined;
}

async function describeFile(path: string, project: Project): Promise<FileInfo> {
  const module = await moduleAt(path, [], project);
  let testOnly = module.crate.kind === 'test' || module.crate.kind === 'bench';
  for (const { file, declaration } of lineageOf(module))
    testOnly ||= declaration?.testOnly || (await fileNotes(file, project)).testOnly;
  return { module: [module.crate.name, ...module.names].join('::'), testOnly };
}

export const linker: Linker = { lookup, exportOf, describeFile, mayGive };
