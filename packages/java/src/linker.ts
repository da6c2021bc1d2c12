import type { Linker } from '@adaptive-tests/core';
import { libraryOffers } from './heal/standard-library.ts';
import { Lookup } from './link/lookup.ts';
import { mayGive } from './link/may-give.ts';
import { fileNotes } from './notes.ts';

export const linker: Linker = {
  async lookup(name, { path, scope }, project) {
    const header = fileNotes(await project.facts(path));
    const found = await new Lookup(project).type(name, { path, scope, header });
    if (found) return found;
    const wildcards = header.imports.filter(({ isWildcard }) => isWildcard).map((one) => one.name);
    const library = ['java.lang', ...wildcards].find((from) => libraryOffers(from, name));
    return library === undefined ? undefined : { external: `${library}.${name}` };
  },
  mayGive,
};
