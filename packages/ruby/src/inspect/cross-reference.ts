import type { Reference } from '@adaptive-tests/core';
import { stemOf } from '@adaptive-tests/core/kit';
import { referenceNotes } from '../notes.ts';
import { loosely, partsOf, shortName } from '../syntax/names.ts';

/** Notes on each reference what the rest of its file says about it, since it is later resolved alone. */
export function crossReference(references: readonly Reference[], doubted: ReadonlySet<string>): void {
  const byLastPart = new Map<string, Set<string>>();
  const made = new Set(doubted);
  for (const reference of references) {
    const notes = referenceNotes(reference);
    if (notes.kind !== 'constant') continue;
    if (notes.leeway === 'made') made.add(partsOf(reference.text).join('::'));
    const key = loosely(shortName(reference.text));
    byLastPart.set(key, (byLastPart.get(key) ?? new Set<string>()).add(reference.text));
  }
  for (const reference of references) {
    const { text } = reference;
    const notes = referenceNotes(reference);
    // A `require` names nothing, so it is taken to bring the constant that its file is named for.
    if (notes.kind === 'load') reference.names = [...(byLastPart.get(loosely(stemOf(text))) ?? [])];
    if (notes.kind !== 'constant') continue;
    const parts = partsOf(text);
    if (parts.some((_, index) => made.has(parts.slice(0, index + 1).join('::')))) notes.leeway = 'made';
    const twins = [...(byLastPart.get(loosely(shortName(text))) ?? [])].filter((other) => other !== text);
    if (twins.length > 0) notes.twins = twins;
  }
}
