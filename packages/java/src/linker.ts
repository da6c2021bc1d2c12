import type { Linker } from '@adaptive-tests/core';
import { Lookup } from './link/lookup.ts';
import { mayGive } from './link/may-give.ts';
import { fileNotes } from './notes.ts';

export const linker: Linker = {
  async lookup(name, { path, scope }, project) {
    return new Lookup(project).type(name, { path, scope, header: fileNotes(await project.facts(path)) });
  },
  mayGive,
};
