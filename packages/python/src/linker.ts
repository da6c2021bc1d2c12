import type { External, Linker, Located, Project, Site } from '@adaptive-tests/core';
import { moduleNameOf } from './link/module-name.ts';
import { moduleOfFile } from './link/modules.ts';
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

async function lookup(name: string, site: Site, project: Project): Promise<Located | External | undefined> {
  const [head = '', ...tail] = name.split('.');
  const value = await walk(await startOf(head, name, site, project), tail, project);
  return value && ('definition' in value || 'external' in value) ? value : undefined;
}

export const linker: Linker = {
  lookup,
  async exportOf(name, path, project) {
    const value = await attributeOf(moduleOfFile(path), name, project);
    return value && 'definition' in value ? value : undefined;
  },
  testsIn: async (path, project) => (await import('./link/collection.ts')).collectedFrom(path, project, lookup),
  describeFile: async (path, project) => ({ module: moduleNameOf(path, project) }),
};
