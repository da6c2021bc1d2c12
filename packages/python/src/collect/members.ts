import type { Member, Visibility } from '@adaptive-tests/core';
import { escapeRegExp } from '@adaptive-tests/core/kit';
import { fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { boundBy, field, stringList } from '../syntax/nodes.ts';
import type { Piece } from '../syntax/pieces.ts';
import { assignmentOf, type Statement } from '../syntax/statements.ts';
import { attributesOf, hasDecorator, isAsync, parametersOf } from './functions.ts';

const PROPERTY = /^(\w*_)?(class|cached|abstract|lazy)?property$|^(getter|setter|deleter|DynamicClassAttribute)$/;
const TARGET_LIST = /^(pattern_list|(tuple|list|list_splat)_pattern)$/;

export function memberVisibility(name: string): Visibility {
  if (!name.startsWith('_') || /^__.+__$/.test(name)) return 'public';
  return name.startsWith('__') ? 'private' : 'protected';
}

export function property(name: string, line: number, type?: string): Member {
  return { name, kind: 'property', line, visibility: memberVisibility(name), type };
}

function isAssigned(target: Node): boolean {
  const { parent } = target;
  if (!parent) return false;
  if (parent.type === 'as_pattern_target' || TARGET_LIST.test(parent.type)) return true;
  return (parent.type === 'assignment' || parent.type === 'for_statement') && field(parent, 'left')?.id === target.id;
}

/** The `self` of a class inside a method is that class's own. */
function isInNestedClass(node: Node, method: Node): boolean {
  for (let outer = node.parent; outer && outer.id !== method.id; outer = outer.parent) {
    if (outer.type === 'class_definition') return true;
  }
  return false;
}

/** What a method assigns to `self.x`. Searching its text first spares a walk over every node of the body. */
function assignedProperties(method: Node, receiver: string, known: Set<string>, piece: Piece): Member[] {
  const { text, startIndex } = method;
  const mayNest = /\n\s*class /.test(text);
  const pattern = new RegExp(
    `\\b${escapeRegExp(receiver)}\\.([\\p{ID_Continue}]+)(?=\\s*(?:=(?!=)|[:,)\\]]|in\\b))`,
    'gu',
  );
  const members: Member[] = [];
  for (const { 0: written, 1: name = '', index } of text.matchAll(pattern)) {
    if (known.has(name)) continue;
    const target = method.namedDescendantForIndex(startIndex + index, startIndex + index + written.length);
    if (target?.type !== 'attribute' || target.text !== written || !isAssigned(target)) continue;
    if (mayNest && isInNestedClass(target, method)) continue;
    known.add(name);
    members.push(property(name, piece.lineOf(target), field(target.parent, 'type')?.text));
  }
  return members;
}

function methodOf({ node, decorators }: Statement, piece: Piece): { member: Member; receiver: string | undefined } {
  const name = fieldText(node, 'name') ?? '';
  const attributes = attributesOf(decorators);
  const parameters = parametersOf(node);
  const takesReceiver = !hasDecorator(attributes, /staticmethod$/) && !parameters[0]?.variadic;
  const receiver = takesReceiver ? parameters.shift()?.name : undefined;
  const member = property(name, piece.lineOf(node), fieldText(node, 'return_type'));
  if (!hasDecorator(attributes, PROPERTY)) Object.assign(member, { kind: 'method', parameters });
  if (hasDecorator(attributes, /(static|class)method$/)) member.static = true;
  if (hasDecorator(attributes, /^abstract(\w*method|property)$/)) member.abstract = true;
  if (isAsync(node)) member.async = true;
  if (attributes.length > 0) member.attributes = attributes;
  return { member, receiver };
}

function fieldsOf(node: Node, piece: Piece): Member[] {
  const { targets, annotation, value } = assignmentOf(node);
  const line = piece.lineOf(node);
  return targets.flatMap(boundBy).flatMap(({ text: name }) => {
    if (name === '__slots__') return (stringList(value) ?? []).map((slot) => property(slot, line));
    const isStatic = annotation === undefined || /^(\w+\.)?ClassVar\b/.test(annotation);
    return [{ ...property(name, line, annotation), ...(isStatic && { static: true }) }];
  });
}

export function membersOf(statements: readonly Statement[], piece: Piece): Member[] {
  const members: Member[] = [];
  const known = new Set<string>();
  const receivers = new Map<Node, string>();
  const add = (member: Member): void => {
    if (member.name && (member.kind === 'method' || !known.has(member.name))) members.push(member);
    known.add(member.name);
  };
  for (const statement of statements) {
    if (statement.type === 'assignment') fieldsOf(statement.node, piece).forEach(add);
    if (statement.type !== 'function_definition') continue;
    const { member, receiver } = methodOf(statement, piece);
    add(member);
    if (receiver) receivers.set(statement.node, receiver);
  }
  return [...members, ...[...receivers].flatMap(([method, self]) => assignedProperties(method, self, known, piece))];
}
