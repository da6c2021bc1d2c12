import type { Located, TypeValue } from '../contracts/index.ts';
import type { Entity } from './graph.ts';

/** A type that only the body of a function declares, so that `Facts` lacks it. */
export interface LocalType {
  key: string;
  path: string;
  local: TypeValue;
}

export type Type = Entity | LocalType;

/** What a value is, at one moment of the project. */
export type Meaning =
  /** `isFromOutside` is what a dependency's member or function gives, which is seldom the project's. */
  | { kind: 'unknown' | 'foreign'; isFromOutside?: boolean }
  | { kind: 'module'; files: readonly string[] }
  | TypeMeaning
  | { kind: 'function'; located?: Located; result(): Promise<Meaning> }
  | { kind: 'container'; part(name: string): Promise<Meaning> };

export interface TypeMeaning {
  kind: 'type' | 'instance';
  type: Type;
  /** It is of this very type, and not of one that descends from it. */
  isExact?: boolean;
  /** It is the receiver of the method in which it stands. */
  isSelf?: boolean;
}

export const UNKNOWN: Meaning = { kind: 'unknown' };
export const FOREIGN: Meaning = { kind: 'foreign', isFromOutside: true };
const FROM_OUTSIDE: Meaning = { kind: 'unknown', isFromOutside: true };

/** What is taken from something that cannot be followed. */
export function unknownFrom(source: Meaning): Meaning {
  return 'isFromOutside' in source ? FROM_OUTSIDE : UNKNOWN;
}

export function isTyped(meaning: Meaning): meaning is TypeMeaning {
  return meaning.kind === 'type' || meaning.kind === 'instance';
}

export function nameOf(type: Type): string {
  return 'local' in type ? (type.local.name ?? 'an anonymous type') : type.definition.name;
}

/** What something is that may be either of two. */
export function eitherOf(one: Meaning, other: Meaning): Meaning {
  if (one === other) return one;
  if (isTyped(one) && isTyped(other) && one.kind === other.kind && one.type.key === other.type.key) {
    const { kind, type } = one;
    return { kind, type, isExact: Boolean(one.isExact && other.isExact), isSelf: Boolean(one.isSelf && other.isSelf) };
  }
  if (one.kind === 'function' && other.kind === 'function')
    return { kind: 'function', result: async () => eitherOf(await one.result(), await other.result()) };
  if (one.kind === 'container' && other.kind === 'container')
    return { kind: 'container', part: async (name) => eitherOf(await one.part(name), await other.part(name)) };
  if (one.kind === 'module' && other.kind === 'module' && one.files.join() === other.files.join()) return one;
  if (one.kind === 'foreign' && other.kind === 'foreign') return FOREIGN;
  if ('isFromOutside' in one && 'isFromOutside' in other) return FROM_OUTSIDE;
  // A dependency's value or a promise of one: `Response | Promise<Response>`.
  const [container, plain] = one.kind === 'container' ? [one, other] : [other, one];
  if (container.kind !== 'container' || plain.kind !== 'foreign') return UNKNOWN;
  return { kind: 'container', part: async (name) => eitherOf(await container.part(name), unknownFrom(plain)) };
}

/** A member's meaning for the receiver that it was taken from: a method that returns `this` returns that. */
export function onReceiver(meaning: Meaning, receiver: TypeMeaning): Meaning {
  if (isTyped(meaning)) return meaning.isSelf ? { ...receiver, kind: meaning.kind } : meaning;
  if (meaning.kind === 'function')
    return { ...meaning, result: async () => onReceiver(await meaning.result(), receiver) };
  if (meaning.kind === 'container')
    return { ...meaning, part: async (name) => onReceiver(await meaning.part(name), receiver) };
  return meaning;
}
