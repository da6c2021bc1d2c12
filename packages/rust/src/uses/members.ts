import type { MemberUse, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import type { SyntaxNode } from '@lezer/common';
import { childNodes } from '../syntax/items.ts';
import { isCapitalized } from '../syntax/names.ts';
import {
  associatedType,
  childrenOf,
  fieldsOfVariant,
  hiddenMember,
  ITEM,
  instanceOf,
  nested,
  type Place,
  wordOf,
} from './place.ts';
import { isVariants, type Path, pathNamed, pathOf } from './types.ts';

// Where members are named: after a dot, in a path, and as the keys of literals and patterns.

/** A `Box` or an `Arc` has these whatever it holds, and is not told apart from what it holds. */
const OF_POINTERS = wordSet('as_ref as_mut borrow borrow_mut deref deref_mut into_owned to_mut');

export function useMember(of: ValueId, word: Path['members'][number], place: Place, shorthand = false): ValueId {
  const { name, start, end } = word;
  if (start === undefined || end === undefined) return hiddenMember(of, name, place);
  const how: Pick<MemberUse, 'effect' | 'shorthand'> = OF_POINTERS.has(name) ? { effect: 'probes' } : {};
  return place.uses.member(of, name, { start, end }, { ...how, ...(shorthand && { shorthand }) });
}

/** `a.name`, or `a.0`, which has no name to note. */
export function fieldValue(of: ValueId, key: SyntaxNode | null, place: Place, shorthand = false): ValueId {
  if (key?.name === 'Integer') return hiddenMember(of, place.skeleton.text.slice(key.from, key.to), place);
  return key?.name.endsWith('Identifier') ? useMember(of, wordOf(key, place), place, shorthand) : place.uses.unknown;
}

/** A name alone may be a variant that the function imports with `use Shape::*`. */
const mayBeVariant = (node: SyntaxNode, { itemName }: Path, { globs }: Place): boolean =>
  !node.name.startsWith('Scoped') && isCapitalized(itemName) && globs.some(isVariants);

/** Such a name may be something else too, so the enum need not have it. */
function probeVariant(node: SyntaxNode, place: Place): void {
  const { name, ...span } = wordOf(node, place);
  const { globs, moduleEnums = [], locals, moduleImports, uses } = place;
  if (!isCapitalized(name) || locals.has(name) || moduleImports.has(name)) return;
  for (const path of [...globs.filter(isVariants), ...moduleEnums]) {
    const { item } = pathNamed(
      path.map((segment) => ({ name: segment })),
      place,
    );
    uses.member(item, name, span, { effect: 'probes' });
  }
}

export function pathValue(node: SyntaxNode, place: Place, path: Path = pathOf(node, place)): ValueId {
  if (node.name.endsWith('Identifier') && !node.name.startsWith('Scoped')) probeVariant(node, place);
  const item = mayBeVariant(node, path, place) ? place.uses.unknown : path.item;
  const value = path.members.reduce((of, word) => useMember(of, word, place), item);
  // In `<Cart as Priced>::new()` the trait has the member, and the type decides what it gives.
  return node.firstChild?.getChild('as') ? place.uses.unknown : value;
}

/** What a literal or a pattern with this path is, and what has its fields: a struct, or an enum's variant. */
export function structOf(node: SyntaxNode, place: Place): { value: ValueId; fields: ValueId } {
  const path = pathOf(node, place);
  const value = instanceOf(pathValue(node, place, path), place);
  const [variant] = path.members;
  return { value, fields: variant ? hiddenMember(path.item, fieldsOfVariant(variant.name), place) : value };
}

function bindPositions(node: SyntaxNode, value: ValueId, place: Place): void {
  const [path] = childNodes(node);
  const named = path?.name.endsWith('TypeIdentifier') ? path : undefined;
  const wrapper = named?.name === 'TypeIdentifier' ? wordOf(named, place).name : '';
  const inside = wrapper === 'Some' || wrapper === 'Ok' ? ITEM : wrapper === 'Err' ? associatedType('Err') : undefined;
  let fields = named && !inside ? structOf(named, place).fields : value;
  let position = 0;
  for (const part of childNodes(node)) {
    if (part.name === '..') fields = place.uses.unknown;
    else if (part.type.is('Pattern') && part.from !== named?.from)
      bind(part, hiddenMember(fields, inside ?? String(position++), place), place);
  }
}

function bindParts(node: SyntaxNode, value: ValueId, place: Place): void {
  const { uses } = place;
  switch (node.name) {
    case 'BoundIdentifier': {
      const { name } = wordOf(node, place);
      // One that begins as `None`, or with no value, is whatever is assigned to it later.
      return void (isCapitalized(name)
        ? pathValue(node, place)
        : uses.declareFromHere(name, value, value !== uses.nothing));
    }
    case 'ScopedIdentifier':
      return void pathValue(node, place);
    case 'TuplePattern':
      return void bindPositions(node, value, place);
    case 'StructPattern': {
      const fields = node.firstChild ? structOf(node.firstChild, place).fields : uses.unknown;
      for (const field of childrenOf(node.lastChild, 'FieldPattern')) {
        const key = field.getChild('FieldIdentifier');
        bind(field.lastChild, fieldValue(fields, key ?? field.lastChild, place, !key), place);
      }
      return;
    }
    default: {
      const isRest = node.name === 'CapturedPattern' && node.lastChild?.name === '..';
      const inner = node.name === 'SlicePattern' ? hiddenMember(value, ITEM, place) : isRest ? uses.unknown : value;
      for (const part of childrenOf(node, 'Pattern')) bind(part, inner, place);
    }
  }
}

/** Declares the variables of a pattern that a value is matched against. */
export function bind(node: SyntaxNode | null | undefined, value: ValueId, place: Place): void {
  if (!node) return;
  nested(node, place, () => {
    bindParts(node, value, place);
    return value;
  });
}
