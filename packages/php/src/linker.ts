import type { Linker } from '@adaptive-tests/core';
import { symbolsNamed } from './link/symbols.ts';
import { bareName } from './syntax/names.ts';

export const linker: Linker = {
  /** The reader gives every ancestor by its full name. */
  async lookup(written, { path }, project) {
    const name = bareName(written);
    const found = await symbolsNamed('class', name, path, project);
    const isSource = project.role(path) === 'source';
    // A stub of a dependency's class is not what source code inherits from.
    const [only, ...others] = found.filter((located) => !isSource || project.role(located.path) === 'source');
    return only && others.length === 0 ? only : { external: name };
  },
};
