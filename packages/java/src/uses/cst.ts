import type { Span } from '@adaptive-tests/core';
import type { CstNode, IToken } from 'java-parser';

// java-parser's tree keeps a node's children in lists, by the name of their rule or, capitalized, of their token.

export type Node = CstNode;

export interface Word extends Span {
  name: string;
}

export function all(node: Node | undefined, rule: string): Node[] {
  return (node?.children[rule] ?? []) as Node[];
}

/** The first node down a path of rules. */
export function child(node: Node | undefined, ...rules: string[]): Node | undefined {
  return rules.reduce((parent, rule) => all(parent, rule)[0], node);
}

export function has(node: Node | undefined, name: string): boolean {
  return node?.children[name] !== undefined;
}

export function word(node: Node | undefined, token = 'Identifier'): Word | undefined {
  const found = node?.children[token]?.[0] as IToken | undefined;
  return found && { name: found.image, start: found.startOffset, end: found.endOffset + 1 };
}

export function startOf(node: Node): number {
  return node.location.startOffset;
}

/** The nodes directly under one, in the order of the text. */
export function nodesIn(node: Node): Node[] {
  const nodes: Node[] = [];
  for (const list of Object.values(node.children))
    for (const one of list) if ('children' in one) nodes.push(one as Node);
  return nodes.length > 1 ? nodes.sort((one, other) => startOf(one) - startOf(other)) : nodes;
}

/** The token that is all there is of an expression. */
export function soleWord(node: Node | undefined): Word | undefined {
  const [first, ...rest] = Object.entries(node?.children ?? {});
  if (!first || rest.length > 0 || first[1].length > 1) return undefined;
  return /^[A-Z]/.test(first[0]) ? word(node, first[0]) : soleWord(child(node, first[0]));
}
