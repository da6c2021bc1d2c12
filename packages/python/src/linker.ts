import type { External, Linker, Located, Project, Site } from '@adaptive-tests/core';
import { FIXTURE, OUTER_FIXTURE, PATH } from './link/encoded-names.ts';
import { mayGive } from './link/may-give.ts';
import { moduleNameOf } from './link/module-name.ts';
import { followModule, moduleOfFile } from './link/modules.ts';
import { attributeOf, boundByImport, definitionIn, globalOf, type Value, walk } from './link/names.ts';

/** The first name of a base class. A class is never its own base: `class Cart(Cart)` means the imported one. */
async function startOf(
  head: string,
  dotted: string,
  { path, scope }: Site,
  project: Project,
): Promise<Value | undefined> {
  const sibling = scope ? await definitionIn(path, `${scope}.${head}`, project) : undefined;
  const isItself = ({ definition }: Located): boolean => definition.extends?.includes(dotted) ?? false;
  if (sibling && !isItself(sibling)) return sibling;
  const own = await definitionIn(path, head, project);
  return own && isItself(own) ? boundByImport(head, path, project) : globalOf(head, path, project);
}

/** What a dotted path leads to. A module stands for itself by the definition of its whole file. */
async function atPath(dotted: string, from: string, project: Project): Promise<Located | External | undefined> {
  const { module, rest, depth } = followModule(dotted, from, project);
  const value = depth === 0 ? { external: dotted } : await walk({ module }, rest, project);
  if (!value || !('module' in value)) return value && 'opaqueIn' in value ? undefined : value;
  const path = value.module.file;
  const definition = path && (await project.facts(path)).definitions.find(({ wholeFile }) => wholeFile);
  return path && definition ? { path, definition } : undefined;
}

async function lookup(name: string, site: Site, project: Project): Promise<Located | External | undefined> {
  const [prefix, encoded = ''] = name.split(/(?<=:)/);
  if (prefix === PATH) return atPath(encoded, site.path, project);
  if (prefix === FIXTURE || prefix === OUTER_FIXTURE) {
    const { fixtureFor } = await import('./link/fixtures.ts');
    return fixtureFor(encoded, { ...site, skipsModule: prefix === OUTER_FIXTURE }, project, lookup);
  }
  const [head = '', ...tail] = name.split('.');
  const value = await walk(await startOf(head, name, site, project), tail, project);
  return value && ('definition' in value || 'external' in value) ? value : undefined;
}

export const linker: Linker = {
  lookup,
  mayGive,
  async exportOf(name, path, project) {
    const value = await attributeOf(moduleOfFile(path), name, project);
    return value && 'definition' in value ? value : undefined;
  },
  testsIn: async (path, project) => (await import('./link/collection.ts')).collectedFrom(path, project, lookup),
  describeFile: async (path, project) => ({ module: moduleNameOf(path, project) }),
};
