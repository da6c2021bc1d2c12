import type { Linker } from '@adaptive-tests/core';
import { mayGive } from './link/foreign-members.ts';
import { symbolsNamed } from './link/symbols.ts';
import { bareName, qualify } from './syntax/names.ts';

export const linker: Linker = {
  /** The readers give a class by its full name. A function ends in `()`, and is looked for in `scope` first. */
  async lookup(written, { path, scope }, project) {
    const kind = written.endsWith('()') ? 'function' : 'class';
    const name = bareName(written).replace('()', '');
    const near = kind === 'function' ? await symbolsNamed(kind, qualify(scope, name), path, project) : [];
    const found = near.length > 0 ? near : await symbolsNamed(kind, name, path, project);
    const isSource = project.role(path) === 'source';
    // A stub of a dependency's class is not what source code inherits from.
    const [only, ...others] = found.filter((located) => !isSource || project.role(located.path) === 'source');
    return only && others.length === 0 ? only : { external: name };
  },
  mayGive,
};
