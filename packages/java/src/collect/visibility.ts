import type { Visibility } from '@adaptive-tests/core';
import type { MemberNode, Modifiers, TypeNode } from '../syntax/tree.ts';

const NARROWEST_FIRST: readonly Visibility[] = ['private', 'internal', 'protected', 'public'];

export function isInterface(type: TypeNode | undefined): boolean {
  return type?.kind === 'interface' || type?.kind === 'annotation';
}

function declaredVisibility({ keywords }: Modifiers, owner: TypeNode | undefined): Visibility {
  return NARROWEST_FIRST.find((word) => keywords.includes(word)) ?? (isInterface(owner) ? 'public' : 'internal');
}

export function memberVisibility(member: MemberNode, owner: TypeNode): Visibility {
  return member.kind === 'component' ? 'public' : declaredVisibility(member, owner);
}

/** A type reaches no further than the types around it. */
export function typeVisibility(type: TypeNode): Visibility {
  const own = declaredVisibility(type, type.outer);
  const outer = type.outer ? typeVisibility(type.outer) : own;
  return NARROWEST_FIRST.indexOf(own) < NARROWEST_FIRST.indexOf(outer) ? own : outer;
}
