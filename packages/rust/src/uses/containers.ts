import type { ValueId } from '@adaptive-tests/core';
import { POINTERS } from '../syntax/names.ts';
import { ITEM, OUTPUT, type Place } from './place.ts';

// The standard library's containers, as far as a project's values come out of their methods.

function container(key: string, place: Place, describe: (self: ValueId) => Record<string, ValueId>): ValueId {
  const { uses, reading } = place;
  const known = reading.containers.get(key);
  if (known !== undefined) return known;
  const self = uses.oneOf();
  reading.containers.set(key, self);
  const members = Object.entries(describe(self)).flatMap(([names, value]) =>
    names.split(' ').map((name) => {
      const isMethod = name.endsWith('()');
      return [`.${name.replace('()', '')}`, isMethod ? uses.value({ kind: 'function', returns: value }) : value];
    }),
  );
  uses.alsoHolds(self, uses.value({ kind: 'container', parts: Object.fromEntries(members) }));
  return self;
}

/** An `Option` or a `Result`. One kind serves for both, since no method means one thing in each. */
export function optionOf(value: ValueId, place: Place, error: ValueId = place.uses.unknown): ValueId {
  return container(`option ${value} ${error}`, place, (self) => {
    const same = error === place.uses.unknown ? self : optionOf(value, place);
    return {
      [`${ITEM} unwrap() expect() unwrap_or() unwrap_or_else() unwrap_or_default()`]: value,
      '<Err> unwrap_err() expect_err()': error,
      'as_ref() as_mut() take() cloned() copied()': self,
      'ok() ok_or() ok_or_else() map_err() context() with_context()': same,
      ...(same !== self && { 'err()': optionOf(error, place) }),
    };
  });
}

/** A vector, a slice, a set or an iterator. */
export function listOf(item: ValueId, place: Place): ValueId {
  if (item === place.uses.unknown || item === place.uses.foreign) return item;
  return container(`list ${item}`, place, (self) => ({
    [`${ITEM} ${OUTPUT}`]: item,
    'iter() iter_mut() into_iter() as_slice() to_vec() drain() rev() skip() take() filter() cloned() copied()': self,
    'first() last() pop() next() nth() find()': optionOf(item, place),
  }));
}

export function futureOf(output: ValueId, place: Place): ValueId {
  return container(`future ${output}`, place, () => ({ [OUTPUT]: output }));
}

export function tupleOf(parts: readonly ValueId[], place: Place): ValueId {
  return container(`tuple ${parts.join()}`, place, () => Object.fromEntries(parts.entries()));
}

/** What a generic type of the standard library is with these arguments. Nothing for any other name. */
export function standardType(name: string, given: readonly ValueId[], place: Place): ValueId | undefined {
  const [first, second = place.uses.unknown] = given;
  if (first === undefined) return undefined;
  if (POINTERS.has(name)) return first;
  switch (name) {
    case 'Option':
    case 'Result':
      return optionOf(first, place, second);
    case 'Vec':
    case 'VecDeque':
    case 'HashSet':
    case 'BTreeSet':
      return listOf(first, place);
    case 'HashMap':
    case 'BTreeMap':
      return container(`map ${second}`, place, () => ({
        [OUTPUT]: second,
        'get() get_mut() remove()': optionOf(second, place),
        'values() values_mut()': listOf(second, place),
      }));
    case 'RefCell':
      return container(`cell ${first}`, place, () => ({ 'borrow() borrow_mut() into_inner()': first }));
    case 'Mutex':
    case 'RwLock':
      return container(`lock ${first}`, place, () => ({ 'lock() read() write()': optionOf(first, place) }));
    case 'BoxFuture':
    case 'LocalBoxFuture':
      return futureOf(first, place);
    default:
      return undefined;
  }
}
