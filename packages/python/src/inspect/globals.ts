import type { Reference } from '@adaptive-tests/core';
import { groupBy } from '@adaptive-tests/core/kit';
import type { ReferenceNotes } from '../notes.ts';
import { looksLikeClass } from './strings.ts';
import type { Use } from './uses.ts';

/** A name that a doc test takes from its module's globals, or from one of them that may be a module: `cart.Cart`. */
export interface GlobalName {
  reference: Omit<Reference, 'line'> & { notes: ReferenceNotes };
  /** Each ends with the name. */
  uses: Use[];
}

export function globalNamesOf(free: readonly Use[]): GlobalName[] {
  const chains = free.flatMap(([head, attribute]): Use[] =>
    attribute && !looksLikeClass(head.text) && !attribute.isPatched ? [[head], [head, attribute]] : [[head]],
  );
  return [...groupBy(chains, (use) => use.map(({ text }) => text).join('.')).values()].flatMap((uses) => {
    const [head, attribute] = uses[0] ?? [];
    if (!head) return [];
    const { text: name, start, end } = attribute ?? head;
    const notes: ReferenceNotes = { kind: 'global', ...(attribute && { route: [head.text] }) };
    return { reference: { text: head.text, span: { start, end }, names: [name], notes }, uses };
  });
}
