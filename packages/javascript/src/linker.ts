import type { External, Linker, Located, Project } from '@adaptive-tests/core';
import { isNamedTest } from './layout.ts';
import { compiledFrom } from './link/compiled.ts';
import { follow, followExport, linksOf } from './link/follow.ts';
import { mayGive } from './link/may-give.ts';
import { definitionNotes } from './notes.ts';
import { runnersAround } from './runners/signs.ts';

async function lookUp(name: string, path: string, project: Project): Promise<Located | External> {
  const link = (await linksOf(path, project)).links.get(name);
  const plain = name.replace(/^#\d*\./, '');
  if (link === undefined) return { external: plain };
  const definition = await follow(link, path, project);
  if (definition) return definition;
  // An import that leads nowhere goes by the name that its module gives it.
  const given = typeof link === 'number' ? undefined : link.names.at(-1);
  return { external: given && given !== 'default' && !plain.endsWith(`.${given}`) ? given : plain };
}

/** `@12 Cart` is how the body reader names what a file declares on a line. A main export may have no name. */
async function declaredAt(place: string, path: string, project: Project): Promise<Located | undefined> {
  const [at, name] = place.slice(1).split(' ');
  const definition = (await project.facts(path)).definitions.find(
    (one) => !one.wholeFile && one.line === Number(at) && (one.anonymous ? name === 'default' : one.name === name),
  );
  return definition && { path, definition };
}

async function isTestByText(path: string, project: Project): Promise<boolean> {
  if (!isNamedTest(path) || project.read(path)?.includes('import.meta.vitest')) return false;
  return (await project.usage(path)).tests.length > 0;
}

export const linker: Linker = {
  /** `A(Base` is what mixin `A` is given, and `A(` the class that it makes. Neither is followed unless `A` is a mixin. */
  async lookup(name, { path }, project) {
    if (name.startsWith('@')) return declaredAt(name, path, project);
    const callees = name.split('(');
    const last = callees.pop();
    let made: Located | undefined;
    for (const callee of callees) {
      const found = await lookUp(callee, path, project);
      if ('external' in found) return found;
      const { mixin } = definitionNotes(found.definition);
      if (!mixin) return { external: found.definition.name };
      made = { path: found.path, definition: mixin };
    }
    return last ? lookUp(last, path, project) : made;
  },
  exportOf: followExport,
  mayGive,
  describeFile: async (path, project) => ({
    compiledFrom: await compiledFrom(path, project),
    testOnly: await isTestByText(path, project),
  }),
  frameworkOf: async (path, project) => runnersAround(path, project)[0] ?? 'unknown',
};
