import type { Project, Reference, Resolution } from '@adaptive-tests/core';
import { referenceNotes } from '../notes.ts';
import { resolveLoad } from './resolve-load.ts';
import { resolveName } from './resolve-name.ts';

export function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const { text, names } = reference;
  const notes = referenceNotes(reference);
  // A test names the same constant over and over.
  return project.memo(`ruby:resolve:${from}:${text}:${JSON.stringify([names, notes])}`, () =>
    notes.kind === 'load'
      ? resolveLoad({ load: notes.load, names, loads: notes.loads, from }, project)
      : resolveName({ ...notes, text, from }, project),
  );
}
