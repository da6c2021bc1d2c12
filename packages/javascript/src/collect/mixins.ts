import type { Definition } from '@adaptive-tests/core';
import type { Node } from 'oxc-parser';
import { dottedName, unwrap } from '../syntax/nodes.ts';
import { classMembers } from './members.ts';
import type { Draft } from './values.ts';

/** The class that a function returns, where that class extends the function's first parameter. */
export function mixinOf({ code, definition }: Draft): Definition | undefined {
  const body = code?.node.body;
  if (!code || !body) return undefined;
  const statements: Node[] = body.type === 'BlockStatement' ? body.body : [];
  const last = statements.at(-1);
  const returned = last?.type === 'ReturnStatement' ? last.argument : body;
  const name = returned && dottedName(returned);
  const made = name
    ? statements.find((node) => node.type === 'ClassDeclaration' && node.id?.name === name)
    : returned && unwrap(returned);
  if (made?.type !== 'ClassDeclaration' && made?.type !== 'ClassExpression') return undefined;
  const base = made.superClass && dottedName(made.superClass);
  if (!base || base !== definition.parameters?.[0]?.name) return undefined;
  const { line, endLine, exported } = definition;
  return {
    name: definition.name,
    type: 'class',
    line,
    endLine,
    exported,
    members: classMembers(made, code.scope.file),
  };
}

/** `[A, B, Base]` for `A(B(Base))`, where all are plain names. */
export function mixinChain(wrapped: Node): Node[] | undefined {
  const chain = [];
  let node = unwrap(wrapped);
  while (node.type === 'CallExpression' && node.arguments[0]) {
    chain.push(node.callee);
    node = unwrap(node.arguments[0]);
  }
  chain.push(node);
  return chain.length > 1 && chain.length < 32 && chain.every(dottedName) ? chain : undefined;
}
