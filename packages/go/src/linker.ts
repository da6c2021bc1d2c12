import type { Linker } from '@adaptive-tests/core';
import { folderOf } from '@adaptive-tests/core/kit';
import { implied } from './link/implied.ts';
import { lookUpType } from './link/lookup.ts';
import { mayGive } from './link/may-give.ts';
import { definitionNotes } from './notes.ts';

export const linker: Linker = {
  lookup: (name, site, project) => lookUpType(name, site.path, project),
  // A package can declare a name twice only in files that build tags keep apart.
  identity: ({ path, definition }) =>
    [definitionNotes(definition).standalone ? path : folderOf(path), definition.scope, definition.name].join('\0'),
  implied,
  mayGive,
};
