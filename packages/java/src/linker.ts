import type { Linker } from '@adaptive-tests/core';
import { headerOf } from './collect/facts.ts';
import { Lookup } from './link/lookup.ts';

export const linker: Linker = {
  async lookup(name, { path, scope }, project) {
    return new Lookup(project).type(name, { path, scope, header: headerOf(await project.facts(path)) });
  },
};
