import type { External, Linker, Located, Project } from '@adaptive-tests/core';
import { packageOf } from './link/catalog.ts';
import { Constants } from './link/constants.ts';
import { mayGive } from './link/foreign-members.ts';
import { endsWithName, qualifiedNameOf, splitNesting } from './syntax/names.ts';

async function lookup(written: string, path: string, project: Project): Promise<Located | External> {
  const { name, nesting } = splitNesting(written);
  const { constant } = await Constants.from(path, project).lookUp(name, nesting);
  const [main, ...others] = constant?.parts ?? [];
  const home = main && packageOf(main.path, project);
  // Where only other gems declare it, and more than one does, nothing says which is loaded.
  const isContested =
    home !== packageOf(path, project) &&
    others.some((part) => project.role(part.path) === 'source' && packageOf(part.path, project) !== home);
  return main && !isContested ? main : { external: constant?.qualifiedName ?? name.replace(/^::/, '') };
}

/** What a file declares, or gives another name to, under a plain or qualified name. Of two it gives neither. */
export async function offeredBy(name: string, path: string, project: Project): Promise<Located | undefined> {
  const { definitions, aliases = [] } = await project.facts(path);
  if (aliases.includes(name)) {
    const found = await lookup(`::${name}`, path, project);
    return 'definition' in found ? found : undefined;
  }
  const [definition, second] = definitions.filter((one) => endsWithName(qualifiedNameOf(one), name));
  return definition && !second ? { path, definition } : undefined;
}

export const linker: Linker = {
  lookup: (written, { path }, project) => lookup(written, path, project),
  exportOf: offeredBy,
  mayGive,
  identity({ path, definition }) {
    // Only a class or a module can be reopened. Two scripts that each define `main` have two functions.
    const isShared = definition.type === 'class' || definition.type === 'module';
    return `${isShared ? definition.type : path} ${qualifiedNameOf(definition)}`;
  },
};
