import type { Span, ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import type { Inspected } from '../inspect/references.ts';
import type { Site } from '../inspect/sites.ts';
import { stringOf } from '../syntax/nodes.ts';

/** One file, while its bodies are read. A value is worked out when something first asks for it. */
export interface File extends Inspected {
  uses: UsesBuilder;
  isTypeScript: boolean;
  /** By the statement or call that names the module. */
  modules: ReadonlyMap<Node, Site>;
  /** The modules for which a mock's factory stands in. */
  replaced: ReadonlySet<string>;
  /** By an expression, a type, or the name in a variable's first declaration. */
  values: Map<Node, ValueId>;
  types: Map<Node, ValueId>;
  /** What assignments add to each class, constructor function, object literal or suite. */
  additions: Map<Node, Addition[]>;
  /** Work that is put off, so that neither a cycle nor a long chain of variables makes the reader recurse. */
  later: (() => void)[];
}

/** A member that is given to something from outside its declaration. Without a name, it may be any member. */
export interface Addition {
  name?: string | undefined;
  key: Node;
  value?: Node | undefined;
}

/** The part of a promise. It has this name because whatever has such a method is awaited as one. */
export const AWAITED = 'then';
/** The part of a list. */
export const ITEM = 'item';

export const instanceOf = (of: ValueId, { uses }: File): ValueId => uses.value({ kind: 'instance', of });

export const partOf = (of: ValueId, name: string, { uses }: File): ValueId => uses.value({ kind: 'part', of, name });

export const promiseOf = (value: ValueId, { uses }: File): ValueId =>
  uses.value({ kind: 'container', parts: { [AWAITED]: value } });

/** A list, with the methods that give one of its items or some of them. */
export function listOf(item: ValueId, { uses }: File, positions: readonly ValueId[] = []): ValueId {
  const list = uses.oneOf();
  const methods = (returns: ValueId, ...names: string[]): [string, ValueId][] =>
    names.map((name) => [`.${name}`, uses.value({ kind: 'function', returns })]);
  const parts = Object.fromEntries([
    [ITEM, item],
    ...methods(item, 'at', 'find', 'pop', 'shift'),
    ...methods(list, 'filter', 'slice'),
  ]);
  uses.alsoHolds(list, uses.value({ kind: 'container', parts }));
  return positions.length > 0
    ? uses.value({ kind: 'container', parts: { ...parts, ...Object.fromEntries(positions.entries()) } })
    : list;
}

export const awaited = (of: ValueId, { uses }: File): ValueId =>
  uses.value({ kind: 'part', of, name: AWAITED, orItself: true });

export function remembered(node: Node, file: File, work: () => ValueId): ValueId {
  const value = file.values.get(node) ?? work();
  file.values.set(node, value);
  return value;
}

/** A value that is any of those that `find` will give. */
export function deferred({ uses, later }: File, find: () => ValueId[]): ValueId {
  const id = uses.oneOf();
  later.push(() => {
    for (const value of find()) uses.alsoHolds(id, value);
  });
  return id;
}

/** Of a key's name alone, without quotes, `#` or an annotation. */
export function spanOf(key: Node): Span {
  const { start, end } = key;
  if (key.type === 'Identifier') return { start, end: Math.min(end, start + key.name.length) };
  if (key.type === 'PrivateIdentifier') return { start: start + 1, end };
  return stringOf(key) === undefined ? { start, end } : { start: start + 1, end: end - 1 };
}
