import type { Member, Visibility } from '@adaptive-tests/core';
import { fieldText, type Node } from '@adaptive-tests/tree-sitter';
import { argumentsOf, boundBy, field, stringList } from '../syntax/nodes.ts';
import type { Piece } from '../syntax/pieces.ts';
import { assignmentOf, type Statement } from '../syntax/statements.ts';
import { assignedIn } from './assigned.ts';
import { attributesOf, hasDecorator, isAsync, parametersOf } from './functions.ts';

export const PROPERTY: RegExp =
  /^(\w*_)?(class|cached|abstract|lazy)?property$|^(getter|setter|deleter|DynamicClassAttribute)$/;
const MAKES_MEMBERS =
  /\bdef __get(attr|attribute)?__\b|\b__getattr__ *=|\bsetattr(__)?\((self|cls),|(\bself\.__dict__|\b(vars|locals)\((self)?\))(\.update\(|(\[.*\])? *=[^=])/;

/** Whether a class, whose whole text is given, gets members at run time. A descriptor has those of what it gives. */
export function makesMembers(node: Node, text: string): boolean {
  const metaclass = argumentsOf(field(node, 'superclasses')).named.get('metaclass');
  return (metaclass !== undefined && !metaclass.text.endsWith('ABCMeta')) || MAKES_MEMBERS.test(text);
}

function memberVisibility(name: string): Visibility {
  if (!name.startsWith('_') || /^__.+__$/.test(name)) return 'public';
  return name.startsWith('__') ? 'private' : 'protected';
}

export function property(name: string, line: number, type?: string): Member {
  return { name, kind: 'property', line, visibility: memberVisibility(name), type };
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
  for (const [method, receiver] of receivers) {
    const { text, start } = piece.sourceOf(method);
    for (const { name, offset, type } of assignedIn(text, receiver))
      add(property(name, piece.lineAt(start + offset), type));
  }
  return members;
}
