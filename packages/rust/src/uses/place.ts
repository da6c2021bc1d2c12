import type { Span, TypeValue, ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import type { SyntaxNode } from '@lezer/common';
import { childNodes, type Source } from '../syntax/items.ts';
import { nameOf } from '../syntax/names.ts';

/** What the reading of one file gathers. */
export interface Reading {
  /** The standard containers, by their kind and contents, so that each is described once. */
  containers: Map<string, ValueId>;
  /** The types and traits that blocks declare. Their `impl` blocks fill them. */
  localTypes: Map<ValueId, TypeValue>;
  /** What an `impl` inside a function or a macro adds to a type from outside it. `Facts` does not have these. */
  added: Set<string>;
  depth: number;
  /** The offset of the first thing that could not be read. */
  faultAt: number | undefined;
}

/** What the names mean at one place in a file, apart from variables, which the builder keeps. */
export interface Place extends Source {
  uses: UsesBuilder;
  reading: Reading;
  /** The inline modules around it. */
  module: string[];
  /** The paths of the names that the module imports, and of its own types. */
  moduleImports: ReadonlyMap<string, string[]>;
  /** `Self`, generic parameters, and the types and imports of the blocks around it. The linker knows none of them. */
  locals: ReadonlyMap<string, ValueId | string[]>;
  /** The enums whose variants the module imports all of. */
  moduleEnums?: string[][];
  /** The paths that the blocks around it import everything from. */
  globs: string[][];
}

export const spanOf = ({ from, to }: SyntaxNode, { skeleton }: Source): Span => ({
  start: skeleton.startOf(from),
  end: skeleton.endOf(to),
});

/** A name, and its span without any `r#`. */
export function wordOf(node: SyntaxNode, source: Source): Span & { name: string } {
  const { start, end } = spanOf(node, source);
  const name = nameOf(source.text.slice(start, end));
  return { name, start: end - name.length, end };
}

export const childrenOf = (node: SyntaxNode | null | undefined, group: string): SyntaxNode[] =>
  childNodes(node).filter(({ type }) => type.is(group));

export const withLocals = (place: Place, locals: Iterable<[string, ValueId | string[]]>): Place => ({
  ...place,
  locals: new Map([...place.locals, ...locals]),
});

/** No type descends from another, so a value has the members of its declared type and no more. */
export const instanceOf = (of: ValueId, { uses }: Place): ValueId =>
  of === uses.unknown || of === uses.foreign ? of : uses.value({ kind: 'instance', of, made: true });

/** A member that the code does not name: what `?` takes out, or a trait's associated type. */
export const hiddenMember = (of: ValueId, name: string, { uses }: Place): ValueId =>
  of === uses.unknown ? of : uses.value({ kind: 'member', of, name });

// The names of slots that no member can have. Core ignores the marks when it looks for a slot's word in a file.
export const associatedType = (name: string): string => `<${name}>`;
export const fieldsOfVariant = (name: string): string => `${name}{}`;
export const ITEM: string = associatedType('Item');
export const OUTPUT: string = associatedType('Output');

const MAX_DEPTH = 400;

/** Reads something nested, unless it is so deep that the stack could run out. */
export function nested(node: SyntaxNode, place: Place, read: () => ValueId): ValueId {
  const { reading } = place;
  if (reading.depth >= MAX_DEPTH) {
    reading.faultAt ??= spanOf(node, place).start;
    return place.uses.unknown;
  }
  reading.depth++;
  const value = read();
  reading.depth--;
  return value;
}
