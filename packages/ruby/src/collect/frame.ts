import type { Addition, Body, Definition, Member, Visibility } from '@adaptive-tests/core';
import { endLineOf, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import { type DefinitionNotes, definitionNotes, type FileNotes } from '../notes.ts';
import { declaredName, endsWithName, type Nesting, scopeOf, shortName, withNesting } from '../syntax/names.ts';

export function note(body: Body, notes: DefinitionNotes): void {
  if ('name' in body) Object.assign(body, { notes: { ...definitionNotes(body), ...notes } });
}

export function markUncertain(body: Body, method: string): void {
  const { uncertain = [] } = definitionNotes(body);
  uncertain.push(method);
  note(body, { uncertain });
}

/** What has been read of a file so far. */
export interface Findings extends FileNotes {
  text: string;
  definitions: Map<string, Definition>;
  additions: Addition[];
}

/** The place where a statement stands. */
export interface Frame {
  file: Findings;
  nesting: Nesting;
  /** What a `def` adds to. In a block of unknown meaning that is nothing. */
  owner: Body | 'top' | undefined;
  /** Inside `class << self`. */
  isSingleton: boolean;
  /** Under a condition, or in a block that may never run. */
  isUncertain: boolean;
  /** What a bare `private` or `module_function` has set. */
  mode: Visibility | 'module_function';
}

export function bodyOf({ owner }: Frame): Body | undefined {
  return owner === 'top' ? undefined : owner;
}

export function frameFor(outer: Frame, owner: Frame['owner'], isSingleton = false): Frame {
  return { ...outer, owner, isSingleton, mode: 'public' };
}

export function nameIn({ file, nesting }: Frame, written: string): string {
  return declaredName(written, nesting, (name) => file.definitions.has(name));
}

/** The file's one definition of a name, however often it is reopened. */
export function define(frame: Frame, qualifiedName: string, type: Definition['type'], node: Node): Definition {
  const { file, isUncertain } = frame;
  const known = file.definitions.get(qualifiedName);
  if (known?.notes && !isUncertain) note(known, { isUncertain });
  if (known && (known.type !== 'variable' || type === 'variable')) return known;
  const scope = scopeOf(qualifiedName);
  const definition: Definition = {
    name: shortName(qualifiedName),
    type,
    ...(scope && { scope }),
    line: lineOf(node),
    endLine: endLineOf(node),
    exported: true,
    members: [],
    ...(isUncertain && type !== 'variable' && { notes: { isUncertain } }),
  };
  file.definitions.set(qualifiedName, definition);
  return definition;
}

/** What statements about a constant add to: the class that is open, where it names that one. */
export function bodyNamed(frame: Frame, written: string): Body {
  const { file, nesting } = frame;
  const [innermost = ''] = nesting;
  const own = endsWithName(innermost, written) ? file.definitions.get(innermost) : undefined;
  if (own) return own;
  const target = withNesting(written, nesting);
  const last = file.additions.at(-1);
  if (last?.target === target) return last;
  const addition: Addition = { target, members: [] };
  file.additions.push(addition);
  return addition;
}

export function addAncestor(body: Body, relation: 'extends' | 'implements', written: string, nesting: Nesting): void {
  const name = withNesting(written, nesting);
  const names = body[relation] ?? [];
  if (!names.includes(name)) body[relation] = [...names, name];
}

// Large generated classes have thousands of methods, so a redefinition is not searched for in the list.
const membersByKey = new WeakMap<Body, Map<string, Member>>();
const keyOf = (kind: Member['kind'], name: string, isStatic = false): string => `${kind} ${isStatic} ${name}`;

export function memberOf(body: Body, kind: Member['kind'], name: string, isStatic: boolean): Member | undefined {
  return membersByKey.get(body)?.get(keyOf(kind, name, isStatic));
}

/** A second definition of a member replaces the first, as it does in Ruby. */
export function addMember(body: Body, member: Member): void {
  const known = membersByKey.get(body) ?? new Map<string, Member>();
  membersByKey.set(body, known);
  const key = keyOf(member.kind, member.name, member.static);
  const earlier = known.get(key);
  if (earlier) Object.assign(earlier, member);
  else {
    known.set(key, member);
    body.members.push(member);
  }
}

export function removeMember(body: Body, member: Member): void {
  membersByKey.get(body)?.delete(keyOf(member.kind, member.name, member.static));
  body.members = body.members.filter((other) => other !== member);
}
