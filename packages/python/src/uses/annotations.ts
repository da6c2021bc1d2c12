import type { ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import { isIdentifier, isImportable, shortName } from '../syntax/names.ts';

// An annotation is taken as text, since the grammar does not look inside a quoted one.

const LONGEST = 500;
const WRAPPER = /^(Optional|Annotated|ClassVar|Final|Required|NotRequired)$/;
const LIST = /^(list|(frozen)?set|deque|(Mutable)?Sequence|Collection|(Async)?(Iterable|Iterator|Generator))$/i;
const MAPPING = /^((default|Ordered)?dict|(Mutable)?Mapping)$/i;

/** The pieces between the separators that stand outside all brackets. */
function split(text: string, separator: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number('[('.includes(character)) - Number('])'.includes(character));
    if (character === separator && depth === 0) pieces.push('');
    else pieces[pieces.length - 1] += character;
  }
  return pieces.filter(Boolean);
}

/** `item` is what a loop gets, `indexed` what a subscript gets, and a number what unpacking gets at that place. */
export function listOf(uses: UsesBuilder, item: ValueId, places: readonly ValueId[] = []): ValueId {
  return uses.value({ kind: 'container', parts: { item, indexed: item, ...Object.fromEntries(places.entries()) } });
}

export const tupleOf = (uses: UsesBuilder, places: readonly ValueId[]): ValueId =>
  listOf(uses, uses.oneOf(...places), places);

export const awaitableOf = (uses: UsesBuilder, awaited: ValueId): ValueId =>
  uses.value({ kind: 'container', parts: { awaited } });

/** A container whose methods give these values. */
function withMethods(
  uses: UsesBuilder,
  results: Record<string, ValueId>,
  parts: Record<string, ValueId> = {},
): ValueId {
  for (const [name, returns] of Object.entries(results)) parts[`.${name}`] = uses.value({ kind: 'function', returns });
  return uses.value({ kind: 'container', parts });
}

export const managerOf = (uses: UsesBuilder, entered: ValueId): ValueId =>
  withMethods(uses, { __enter__: entered, __aenter__: awaitableOf(uses, entered) });

export function mappingOf(uses: UsesBuilder, key: ValueId, value: ValueId): ValueId {
  const [values, items] = [listOf(uses, value), listOf(uses, tupleOf(uses, [key, value]))];
  return withMethods(uses, { get: value, values, items }, { item: key, indexed: value });
}

/** A value of the annotated type. `named` gives the type that a dotted name stands for. */
export function annotated(uses: UsesBuilder, annotation: string, named: (dotted: string) => ValueId): ValueId {
  const anyOf = (options: string[]): ValueId => uses.oneOf(...options.map(read));
  function read(text = ''): ValueId {
    const options = split(text, '|');
    if (options.length > 1) return anyOf(options);
    if (text === 'None') return uses.nothing;
    const [, dotted = '', inner] = /^([^[]*)(?:\[(.*)\])?$/.exec(text) ?? [];
    const [name, given] = [shortName(dotted), split(inner ?? '', ',')];
    if (!isIdentifier(name) || /^(Any|object|Final|TypeAlias|[tT]ype|Callable)$/.test(shortName(text)))
      return uses.unknown;
    if (inner === undefined) return uses.value({ kind: 'instance', of: named(dotted) });
    const [first = '', last] = [given[0], given.at(-1)];
    if (WRAPPER.test(name)) return read(first);
    if (name === 'Union') return anyOf(given);
    if (/^[tT]ype$/.test(name)) return isImportable(first) && shortName(first) !== 'Any' ? named(first) : uses.unknown;
    if (name === 'Callable') return uses.value({ kind: 'function', returns: read(last) });
    if (/^(Awaitable|Coroutine|Future|Task)$/.test(name)) return awaitableOf(uses, read(last));
    if (/^(Abstract)?(Async)?ContextManager$/.test(name)) return managerOf(uses, read(first));
    if (LIST.test(name) || last === '...') return listOf(uses, read(first));
    if (/^[tT]uple$/.test(name)) return tupleOf(uses, given.map(read));
    if (MAPPING.test(name)) return mappingOf(uses, read(first), read(last));
    return read(dotted);
  }
  return annotation.length > LONGEST ? uses.unknown : read(annotation.replace(/#.*|["'\s]/g, ''));
}
