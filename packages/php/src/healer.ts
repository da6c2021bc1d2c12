import type { Healer } from '@adaptive-tests/core';
import { resolvePath } from './heal/paths.ts';
import { resolveName } from './heal/resolve-name.ts';
import { pointAt, rewrite } from './heal/rewrite.ts';
import { referenceNotes } from './notes.ts';

export const healer: Healer = {
  async resolve(reference, from, project) {
    const notes = referenceNotes(reference);
    return notes.kind === 'path' ? resolvePath(reference, from, project) : resolveName(notes, from, project);
  },
  rewrite,
  pointAt,
};
