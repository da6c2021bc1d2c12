import type { Member } from '@adaptive-tests/core';
import type { Node } from 'oxc-parser';
import { dottedName } from '../syntax/nodes.ts';
import { instanceMembers, makesMembers, memberOf } from './members.ts';
import {
  addMember,
  alsoBe,
  type Draft,
  type Gathering,
  type Imported,
  imported,
  opaque,
  type Parent,
  typeOf,
  type Value,
} from './values.ts';

/** Adds what a constructor puts on `this`, where the class does not declare it. */
export function addInstanceMembers(target: Draft, members: readonly Member[]): void {
  for (const member of members) {
    const known = target.members.get(`own ${member.name}`);
    const fillsField = known?.kind === 'property' && known.onInstance && member.kind === 'method';
    if (!known || fillsField) addMember(target, { ...member, visibility: known?.visibility ?? member.visibility });
  }
}

/** A function that is given a prototype, or that sets up `this`, is a class. */
export function promote(target: Draft, file: Gathering): void {
  const { definition, code } = target;
  if (definition.type !== 'function' || !code) return;
  definition.type = 'class';
  definition.open ||= makesMembers(code.node, file) || undefined;
  alsoBe(target, 'function');
  addInstanceMembers(target, instanceMembers(code.node, file));
}

/** What keeps the members that are written to a value. */
function holderOf(target: Value, file: Gathering): Draft | Imported {
  if (target.kind !== 'prototype') return target;
  if (target.owner.kind === 'import') file.extended.add(target.owner);
  else promote(target.owner, file);
  return target.owner;
}

export function markOpen(target: Value, file: Gathering): void {
  const holder = holderOf(target, file);
  if (holder.kind === 'draft') holder.definition.open = true;
}

export function hasMember(target: Value, key: string): boolean {
  if (target.kind === 'prototype') return target.owner.members.has(`own ${key}`);
  return target.fields.has(key) || target.members.has(`${typeOf(target) === 'object' ? 'own' : 'static'} ${key}`);
}

export function getField(target: Value, key: string | undefined, node: Node, file: Gathering): Value {
  if (target.kind === 'prototype' || key === undefined) return opaque(node, file);
  if (key === 'prototype') return { kind: 'prototype', owner: target };
  const known = target.fields.get(key);
  return known ?? (target.kind === 'import' ? imported(target.from, [...target.names, key]) : opaque(node, file));
}

function place(target: Value, member: Member, value: Value | undefined, file: Gathering): void {
  const holder = holderOf(target, file);
  if (target.kind === 'prototype') {
    if (member.name !== 'constructor') addMember(holder, member);
    return;
  }
  if (value) holder.fields.set(member.name, value);
  const type = typeOf(holder);
  if (type) addMember(holder, type === 'class' || type === 'function' ? { ...member, static: true } : member);
}

export function setField(target: Value, key: string, value: Value, keyNode: Node, file: Gathering): void {
  const code = value.kind === 'draft' && typeOf(value) === 'function' ? value.code?.node : undefined;
  const isUnknown =
    value.kind === 'import' || (value.kind === 'draft' && typeOf(value) === 'variable' && value.definition.open);
  // It may be a method, which only the loaded value can show.
  if (isUnknown && (target.kind === 'prototype' || (typeOf(target) === 'object' && target !== file.firstExports))) {
    const holder = holderOf(target, file);
    if (holder.kind === 'draft') holder.hasUnknownValues = true;
  }
  if (value.kind === 'draft' && !value.definition.name) value.definition.line = file.lineOf(keyNode.start);
  place(target, memberOf(key, keyNode, code, file), value, file);
}

/** A getter or a setter. */
export function setAccessor(target: Value, key: string, keyNode: Node, file: Gathering): void {
  place(target, memberOf(key, keyNode, undefined, file), opaque(keyNode, file), file);
}

export function addParent(
  target: Value,
  relation: Parent['relation'],
  parent: Value,
  node: Node,
  file: Gathering,
): void {
  const value = parent.kind === 'prototype' ? parent.owner : parent;
  const name = dottedName(node)?.replace(/\.prototype$/, '');
  const isNamed = value.kind === 'import' || value.isBound || name !== undefined;
  if (!isNamed) markOpen(target, file);
  else if (name !== 'Object') holderOf(target, file).parents.push({ relation, written: name ?? '', value });
}

/** Gives a value the keys of another, as a spread or `Object.assign` does. */
export function copyFields(target: Value, source: Value, node: Node, file: Gathering): void {
  if (source.kind === 'draft' && typeOf(source) === 'object') {
    for (const member of [...source.members.values()]) place(target, member, source.fields.get(member.name), file);
    holderOf(target, file).parents.push(...source.parents);
    if (target.kind === 'draft' && source.stars) target.stars = [...(target.stars ?? []), ...source.stars];
    if (source.definition.open || source.hasUnknownValues) markOpen(target, file);
  } else if (target.kind === 'draft' && source.kind === 'import' && source.names.length === 0) {
    target.stars = [...(target.stars ?? []), source.from];
    target.hasUnknownValues = true;
    addParent(target, 'borrows', source, node, file);
  } else {
    addParent(target, 'borrows', source, node, file);
    markOpen(target, file);
  }
}

/** `Foo.prototype = value`. */
export function setPrototype(owner: Draft | Imported, value: Value, node: Node, file: Gathering): void {
  const target: Value = { kind: 'prototype', owner };
  if (value.kind !== 'draft' || typeOf(value) !== 'object') {
    copyFields(target, value, node, file);
    return;
  }
  // An object that is made from a class or its prototype passes that class on as an ancestor.
  const parents = value.parents.map((parent) =>
    parent.isPrototype ? { ...parent, relation: 'extends' as const } : parent,
  );
  copyFields(target, { ...value, parents }, node, file);
}
