import type { Binding, DeclarationType, Member, Signature } from '@adaptive-tests/core';
import { isProxy } from './builtins.ts';
import { isObject } from './select.ts';

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** The types that a value can show. Only the source can tell an enum or a namespace from another object. */
const HAS_TYPE: Partial<Record<DeclarationType, (value: unknown) => boolean>> = {
  class: (value) => typeof value === 'function' && isObject(value.prototype),
  function: isFunction,
  object: (value) => typeof value === 'object' && value !== null,
  variable: () => true,
};

/** An object and its prototypes, short of those that everything has. */
function chainOf(value: unknown): object[] {
  const isOwn = isObject(value) && value !== Object.prototype && value !== (Function.prototype as unknown);
  return isOwn ? [value, ...chainOf(Object.getPrototypeOf(value))] : [];
}

const dataOf = (holder: object, name: string): unknown => Object.getOwnPropertyDescriptor(holder, name)?.value;

/** The prototypes that an instance has, whether the value is the instance or its class. */
function prototypesOf(value: unknown): object[] {
  return chainOf(typeof value === 'function' ? value.prototype : value);
}

function shows(value: unknown, name: string, kind: Member['kind']): boolean {
  const prototypes = prototypesOf(value);
  const classes = typeof value === 'function' ? chainOf(value) : prototypes.map((each) => dataOf(each, 'constructor'));
  return [...prototypes, ...classes].some((holder) => {
    const descriptor = isObject(holder) ? Object.getOwnPropertyDescriptor(holder, name) : undefined;
    // Every function has a `name` and a `length`, which nobody declared.
    if (!descriptor || (isFunction(holder) && descriptor.writable === false && !descriptor.enumerable)) return false;
    return kind === 'property' || descriptor.get !== undefined || isFunction(descriptor.value);
  });
}

/** Whether a member can be real and yet leave no trace on the loaded value. */
function isUnseen(member: Member): boolean {
  const isStaticField = member.static && member.kind === 'property';
  return Boolean(member.onInstance || member.abstract || isStaticField) || member.name.startsWith('#');
}

function lacking(value: unknown, wanted: readonly string[] = [], kind: Member['kind'], { members }: Binding): string[] {
  const isTrusted = (name: string): boolean =>
    members.some((member) => member.name === name && (member.kind === kind || kind === 'property') && isUnseen(member));
  return wanted.filter((name) => !isTrusted(name) && !shows(value, name, kind)).map((name) => `has no ${kind} ${name}`);
}

export function descendsFrom(value: unknown, parent: { prototype: unknown }): boolean {
  return prototypesOf(value)
    .slice(1)
    .includes(parent.prototype as object);
}

function strangers(value: unknown, wanted: Signature['extends'], { declaration }: Binding): string[] {
  if (wanted === undefined || typeof wanted === 'function') return [];
  const classes = prototypesOf(value).map((prototype) => dataOf(prototype, 'constructor'));
  const known = [...declaration.extends, ...classes.map((each) => each !== value && isObject(each) && each.name)];
  return [wanted]
    .flat()
    .filter((name) => !known.includes(name) && !known.includes(name.split('.').at(-1)))
    .map((name) => `does not extend ${name}`);
}

/** How a loaded value falls short of a signature. It reads descriptors only, so no getter runs. */
export function shortfallsOf(value: unknown, binding: Binding, signature: Signature): string[] {
  const { type, methods, properties } = signature;
  // `new Proxy(Class)` and `new Function()` are objects in the source, and callable.
  const isDeclaredObject = type === 'object' && binding.declaration.type === type && isObject(value);
  const hasType = !type || isDeclaredObject || (HAS_TYPE[type]?.(value) ?? binding.declaration.type !== 'variable');
  return [
    ...(hasType ? [] : [`is no ${type}`]),
    ...lacking(value, methods, 'method', binding),
    ...lacking(value, properties, 'property', binding),
    // An ancestor that the source shows may go by another name at run time.
    ...(binding.unlessLoaded ? strangers(value, signature.extends, binding) : []),
  ];
}

/** Whether a value is, or holds, a mock function of Jest, Vitest, Sinon or `node:test`. */
export function looksMocked(value: unknown): boolean {
  const isMock = (each: unknown): boolean =>
    typeof each === 'function' &&
    ('_isMockFunction' in each || 'isSinonProxy' in each || (isProxy(each) && isObject(Reflect.get(each, 'mock'))));
  return isMock(value) || (isObject(value) && Object.keys(value).some((name) => isMock(dataOf(value, name))));
}
