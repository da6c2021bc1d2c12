import type { Linker, Located, Project, Site } from '@adaptive-tests/core';
import { foldersAround, joinPath } from '@adaptive-tests/core/kit';
import { fixtureName } from '../collect/functions.ts';
import { namespaceOf } from '../collect/namespace.ts';
import { referenceNotes } from '../notes.ts';
import { findModule } from './modules.ts';
import { definitionIn, globalOf } from './names.ts';

/** The fixture that a module declares or imports under a name. */
async function fixtureIn(path: string, name: string, project: Project): Promise<Located | 'unreadable' | undefined> {
  const isIt = ({ definition }: Located): boolean => fixtureName(definition.name, definition.attributes) === name;
  const facts = await project.facts(path);
  const own = facts.definitions.map((definition) => ({ path, definition })).find(isIt);
  const value = own ?? (await globalOf(name, path, project));
  if (!value || 'module' in value) return undefined;
  if (!('definition' in value))
    return facts.problem || namespaceOf(facts).imports.some(([local]) => local === name) ? 'unreadable' : undefined;
  return isIt(value) ? value : value.definition.type === 'variable' ? 'unreadable' : undefined;
}

async function inherits(name: string, site: Site, project: Project, lookup: Linker['lookup']): Promise<boolean> {
  const own = site.scope === undefined ? undefined : await definitionIn(site.path, site.scope, project);
  const family = new Map(own && [[own.definition, own.path]]);
  for (const [definition, path] of family) {
    const isFixture = definition.members.some((member) => fixtureName(member.name, member.attributes) === name);
    if (isFixture && definition !== own?.definition) return true;
    for (const base of definition.extends ?? []) {
      const found = await lookup(base, { path, scope: definition.scope }, project);
      if (found && 'definition' in found) family.set(found.definition, found.path);
    }
  }
  return false;
}

/**
 * Looks where pytest does: in the module, in each `conftest.py` above it, and in the modules that those name as plugins.
 * A base class's fixture comes before them all. It is no definition, so then there is no answer.
 */
export async function fixtureFor(
  name: string,
  site: Site & { skipsModule: boolean },
  project: Project,
  lookup: Linker['lookup'],
): Promise<Located | undefined> {
  if (await inherits(name, site, project, lookup)) return undefined;
  const conftests = foldersAround(site.path)
    .filter((folder) => project.list(folder).files.includes('conftest.py'))
    .map((folder) => joinPath(folder, 'conftest.py'));
  const paths = new Set([site.path, ...conftests]);
  if (site.skipsModule) paths.delete(site.path);
  for (const path of paths) {
    const found = await fixtureIn(path, name, project);
    if (found) return found === 'unreadable' ? undefined : found;
    for (const reference of conftests.includes(path) ? (await project.usage(path)).references : []) {
      const isPlugin = referenceNotes(reference).kind === 'path' && !reference.mock;
      const file = isPlugin && findModule(reference.text, path, project)?.file;
      if (file) paths.add(file);
    }
  }
  return undefined;
}
