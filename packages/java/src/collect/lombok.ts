import type { Attribute } from '@adaptive-tests/core';
import { shortName } from '../syntax/names.ts';
import type { TypeNode, Unit } from '../syntax/tree.ts';

const ADDS_MEMBERS = /^(Data|Value|Getter|Setter|With|WithBy|(Super)?Builder|Delegate|FieldNameConstants)$/;

/** Whether Lombok writes methods for a type, because of an annotation on it or on one of its members. */
export function getsLombokMembers(type: TypeNode, { imports }: Pick<Unit, 'imports'>): boolean {
  const isLomboks = (name: string): boolean =>
    name.startsWith('lombok.') ||
    imports.some((one) => /^lombok\b/.test(one.name) && (one.isWildcard || shortName(one.name) === name));
  const addsMembers = ({ name, named }: Attribute): boolean =>
    (ADDS_MEMBERS.test(shortName(name)) || named?.staticName !== undefined) && isLomboks(name);
  // Lombok completes a builder class that the source only starts.
  if (type.outer && type.name.endsWith('Builder') && getsLombokMembers(type.outer, { imports })) return true;
  return [type, ...type.members].some(({ annotations }) => annotations.some(addsMembers));
}
