import type { Parameter } from '@adaptive-tests/core';
import { readAnnotations, readModifiers } from './annotations.ts';
import { type Cursor, isName } from './cursor.ts';
import type { MemberNode, Modifiers, TypeNode } from './tree.ts';
import { readClause, readDimensions, readType, readTypeArguments, readTypeParameters } from './types.ts';

// None of these can stand in an expression outside brackets, so the field before it lacks its `;`.
const STARTS_MEMBER = new Set(['public', 'protected', 'private', 'static', 'final', 'abstract', '}']);

type Variable = MemberNode & { type: string; isVariadic: boolean };

/** Takes the parameters of a method, or the components of a record. */
export function readVariables(cursor: Cursor): Variable[] {
  const end = cursor.after(cursor.at++);
  const variables: Variable[] = [];
  while (cursor.peek() !== ')' && cursor.at < end) {
    const { keywords, annotations } = readModifiers(cursor);
    const element = readType(cursor);
    const isVariadic = cursor.take('...');
    const at = cursor.at;
    const name = cursor.dottedName();
    const isReceiver = (name === '' || cursor.take('.')) && cursor.take('this');
    if (!element || (name === '' && !isReceiver)) {
      cursor.fail();
      break;
    }
    const type = element + readDimensions(cursor);
    if (!isReceiver) variables.push({ kind: 'component', name, at, type, isVariadic, keywords, annotations });
    if (!cursor.take(',')) break;
  }
  if (cursor.at !== end - 1) cursor.fail();
  cursor.at = end;
  return variables;
}

function parameterOf({ name, type, isVariadic }: Variable): Parameter {
  return isVariadic ? { name, type, variadic: true } : { name, type };
}

/** Moves to the `,` or `;` after an expression. */
function skipExpression(cursor: Cursor, end: number): void {
  for (let word = cursor.peek(); cursor.at < end && word !== ',' && word !== ';'; word = cursor.peek()) {
    if (STARTS_MEMBER.has(word) && cursor.peek(-1) !== 'instanceof') return;
    // Type arguments may hold a comma.
    if (word !== '<' || readTypeArguments(cursor) === undefined) cursor.skip();
  }
}

function readFields(cursor: Cursor, { keywords, annotations }: Modifiers, type: string, end: number): MemberNode[] {
  const fields: MemberNode[] = [];
  do {
    const [name, at] = [cursor.peek(), cursor.at];
    if (!isName(name)) break;
    cursor.at++;
    const dimensions = cursor.peek() === '[' ? readDimensions(cursor) : '';
    const isSound = ['=', ',', ';'].includes(cursor.peek());
    if (isSound || keywords.length > 0)
      fields.push({ kind: 'field', name, at, type: type + dimensions, keywords, annotations });
    if (cursor.take('=')) skipExpression(cursor, end);
  } while (cursor.take(','));
  if (fields.length === 0 || !cursor.take(';')) cursor.fail();
  return fields;
}

/** Takes what follows a method's parameters, and tells whether that is a body. */
function readMethodEnd(cursor: Cursor, end: number): boolean {
  readClause(cursor, 'throws');
  if (cursor.take('default')) skipExpression(cursor, end);
  const hasBody = cursor.peek() === '{';
  if (hasBody) cursor.skip();
  else if (!cursor.take(';')) cursor.fail();
  return hasBody;
}

/** Takes one method, constructor or list of fields, whose modifiers have been read. */
export function readMember(cursor: Cursor, modifiers: Modifiers, owner: TypeNode, end: number): MemberNode[] {
  const typeParameters = readTypeParameters(cursor);
  const { keywords } = modifiers;
  const annotations = [...modifiers.annotations, ...readAnnotations(cursor)];
  if (owner.kind === 'record' && cursor.peek() === owner.name && cursor.peek(1) === '{') {
    cursor.at = cursor.after(cursor.at + 1);
    return [];
  }
  const isConstructor = isName(cursor.peek()) && cursor.peek(1) === '(';
  if (isConstructor && cursor.peek() !== owner.name) cursor.fail(`${cursor.peek()} has no return type`);
  const returned = isConstructor ? owner.name : readType(cursor);
  if (returned === undefined) return [];
  if (!isName(cursor.peek()) || cursor.peek(1) !== '(') return readFields(cursor, modifiers, returned, end);
  const at = cursor.at++;
  const parameters = readVariables(cursor).map(parameterOf);
  const type = returned + (cursor.peek() === '[' ? readDimensions(cursor) : '');
  const hasBody = readMethodEnd(cursor, end);
  const kind = isConstructor ? 'constructor' : 'method';
  return [{ kind, name: cursor.word(at), at, type, parameters, typeParameters, hasBody, keywords, annotations }];
}

export function readEnumConstants(cursor: Cursor, type: string): MemberNode[] {
  const constants: MemberNode[] = [];
  do {
    const annotations = readAnnotations(cursor);
    if (!isName(cursor.peek())) break;
    const at = cursor.at++;
    constants.push({ kind: 'constant', name: cursor.word(at), at, type, keywords: ['public', 'static'], annotations });
    if (cursor.peek() === '(') cursor.skip();
    if (cursor.peek() === '{') cursor.skip();
  } while (cursor.take(','));
  if (cursor.peek() !== ';' && cursor.peek() !== '}') cursor.fail();
  return constants;
}
