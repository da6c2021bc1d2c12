import type { ValueId } from '@adaptive-tests/core';
import { type UsesBuilder, wordSet } from '@adaptive-tests/core/kit';

// What the generic types and methods of well-known libraries give back, which no source in the project shows.

/** The platform's types that hold values of their last type argument. */
export const CONTAINERS: ReadonlySet<string> = wordSet(`ArrayDeque ArrayList AtomicReference Callable Collection
  CompletableFuture Deque Future HashMap HashSet Iterable Iterator LinkedHashMap LinkedHashSet LinkedList List Map
  Optional Queue Set SortedMap SortedSet Supplier ThreadLocal TreeMap TreeSet`);

const TAKE_ELEMENT = wordSet('call get getFirst getLast join next orElse orElseThrow peek poll');
const GIVES_DOUBLE = /^(mock|spy|verify|(nice|strict)Mock|create(Nice|Strict)?Mock)$/;
const MOCKING_CLASS = /^((BDD|Power)?Mockito|EasyMock)$/;

/** An array, a collection, or a holder such as `Optional`. */
export function containerOf(uses: UsesBuilder, element: ValueId): ValueId {
  if (element === uses.unknown || element === uses.foreign) return uses.foreign;
  const giving = (returns: ValueId): ValueId => uses.value({ kind: 'function', returns });
  const iterator = uses.value({ kind: 'container', parts: { '.next': giving(element) } });
  const parts: Record<string, ValueId> = { element, '.iterator': giving(iterator) };
  for (const name of TAKE_ELEMENT) parts[`.${name}`] = giving(element);
  parts['.values'] = giving(uses.value({ kind: 'container', parts: { ...parts } }));
  return uses.value({ kind: 'container', parts });
}

/**
 * Whether a call gives back its first argument, or an instance of it where that is a class.
 * `before` holds the names that lead up to the method: `doReturn` for `doReturn(1).when(cart)`.
 */
export function givesItsArgument(method: string, before: readonly string[], hasMocks: boolean): boolean {
  const last = before.at(-1);
  if (/^assert(Throws|ThrowsExactly|InstanceOf)$/.test(method))
    return last === undefined || /^Assert(ions)?$/.test(last);
  if (!hasMocks) return false;
  const isStatic = last === undefined || MOCKING_CLASS.test(last);
  if (method === 'when' || method === 'given') return before.some((name) => /^(do|will)[A-Z]/.test(name));
  return isStatic && GIVES_DOUBLE.test(method);
}

/** Which argument of a call is the name of a member: of the class that it is called on, or of its first argument. */
export function memberNameAt(method: string, owner: string | undefined): 0 | 1 | undefined {
  if (/^get(Declared)?(Method|Field)$/.test(method)) return 0;
  const isHelper = /^(ReflectionTestUtils|Whitebox)$/.test(owner ?? '');
  return isHelper && /^([gs]et(Field|InternalState)|invokeMethod)$/.test(method) ? 1 : undefined;
}
