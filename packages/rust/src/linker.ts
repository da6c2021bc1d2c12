import type { External, FileInfo, Linker, Located, Project, Site } from '@adaptive-tests/core';
import { fileNotes, lineageOf, scopeNames } from './link/modules.ts';
import { moduleAt } from './link/place.ts';
import { Resolver } from './link/resolver.ts';
import { definitionNotes } from './notes.ts';

const MAX_ALIASES = 16;

/** An `impl` of a type alias adds to the type behind it. */
async function lookup(
  name: string,
  site: Site,
  project: Project,
  aliases = 0,
): Promise<Located | External | undefined> {
  const from = await moduleAt(site.path, scopeNames(site.scope), project);
  const meaning = await new Resolver(project).path(name.split('::'), from, 'type');
  if (meaning?.kind === 'external') return { external: meaning.path.join('::') };
  if (meaning?.kind !== 'item') return undefined;
  const { definition } = meaning;
  const path = meaning.module.file;
  const { aliasOf } = definitionNotes(definition);
  const behind =
    aliasOf &&
    aliases < MAX_ALIASES &&
    (await lookup(aliasOf, { path, scope: definition.scope }, project, aliases + 1));
  return behind && 'definition' in behind ? behind : { path, definition };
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

export const linker: Linker = { lookup, exportOf, describeFile };
