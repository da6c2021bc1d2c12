import type { Member, Parameter, Visibility } from '@adaptive-tests/core';
import { describeAttributes } from '../syntax/attributes.ts';
import { type Item, oneLine, type Reach, type Source } from '../syntax/items.ts';
import { type Signature, signatureOf, typeOf } from '../syntax/signatures.ts';

export const VISIBILITY: Record<Reach, Visibility> = {
  pub: 'public',
  crate: 'internal',
  super: 'internal',
  self: 'private',
};

export function parametersOf({ parameters }: Signature): Parameter[] {
  return parameters.map(({ name, type }) => {
    const written = oneLine(type);
    return name === '...' || written === '...' ? { name, variadic: true } : { name, type: written };
  });
}

function methodDetails(item: Item, source: Source): Partial<Member> {
  const signature = signatureOf(item, source);
  return {
    parameters: parametersOf(signature),
    ...(!signature.receiver && { static: true }),
    ...(signature.isAsync && { async: true }),
    ...(!signature.hasBody && { abstract: true }),
  };
}

function memberOf(item: Item, isOpen: boolean, source: Source): Member {
  const { name, line, kind } = item;
  const type = typeOf(item, source);
  const attributes = describeAttributes(item.attributes);
  return {
    name,
    kind: kind === 'function' ? 'method' : 'property',
    line,
    visibility: isOpen ? 'public' : VISIBILITY[item.reach],
    ...(kind === 'function' ? methodDetails(item, source) : kind !== 'field' && { static: true }),
    ...(type && { type: oneLine(type) }),
    ...(attributes.length > 0 && { attributes }),
  };
}

/** `isOpen` is for traits, their impls and enums, whose members are public without saying so. */
export function membersOf(owner: Item, isOpen: boolean, source: Source): Member[] {
  return (owner.children ?? [])
    .filter(({ kind, name }) => name !== '' && ['function', 'field', 'variant', 'variable'].includes(kind))
    .filter(({ testOnly }) => owner.testOnly || !testOnly)
    .map((item) => memberOf(item, isOpen, source));
}

/** A module's functions and constants. They are declarations too, which hold the details. */
export function moduleMembers(items: readonly Item[], isInTest: boolean): Member[] {
  return items.flatMap(({ kind, name, line, reach, testOnly }): Member[] => {
    if ((kind !== 'function' && kind !== 'variable') || name === '' || testOnly !== isInTest) return [];
    return [{ name, kind: kind === 'function' ? 'method' : 'property', line, visibility: VISIBILITY[reach] }];
  });
}
