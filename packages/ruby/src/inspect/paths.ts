import type { Span } from '@adaptive-tests/core';
import { joinPath } from '@adaptive-tests/core/kit';
import { childrenOf, fieldText, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { type Call, callOf, literalOf } from '../syntax/nodes.ts';

/** A path that an expression spells: `head`, which is computed, and then `tail`, which is the literal at `span`. */
export interface PathValue {
  /** `head` starts from the folder of the file that holds the expression. */
  isAnchored: boolean;
  /** It is absolute, so the load path plays no part. */
  isExpanded?: boolean;
  head: string;
  tail: string;
  span?: Span;
  joiner?: string;
}

export type Variables = ReadonlyMap<string, PathValue>;

// It stands for the file's own name, which only `..` ever follows.
const THIS_FILE = '~';
const DEEPEST = 12;

export const wholePath = ({ head, tail }: PathValue): string => joinPath(head, tail);
const anchored = (head: string): PathValue => ({ isAnchored: true, head, tail: '' });
const computed = (value: PathValue, more = ''): PathValue => ({
  isAnchored: value.isAnchored,
  head: joinPath(wholePath(value), more),
  tail: '',
});

function literal(node: Node | null | undefined): (PathValue & { span: Span }) | undefined {
  const tail = node?.type === 'string' ? literalOf(node) : undefined;
  const content = childrenOf(node)[0];
  return tail && content ? { isAnchored: false, head: '', tail, span: spanOf(content) } : undefined;
}

function append(start: PathValue | undefined, end: PathValue | undefined): PathValue | undefined {
  if (!start || !end || end.isAnchored) return undefined;
  const slash = Number(end.tail.startsWith('/'));
  return {
    ...end,
    isAnchored: start.isAnchored,
    head: joinPath(wholePath(start), end.head),
    tail: end.tail.slice(slash),
    ...(end.span && { span: { start: end.span.start + slash, end: end.span.end } }),
  };
}

/** `File.join(dir, '..', 'lib', 'cart')`, whose literals count as one. */
function joined({ arguments: given }: Call, evaluate: (node: Node) => PathValue | undefined): PathValue | undefined {
  const [first, ...rest] = given;
  const parts = rest.flatMap((node) => literal(node) ?? []);
  const [start, end] = [parts[0], parts.at(-1)];
  if (!first || !start || !end || parts.length < rest.length) return undefined;
  const quote = rest[0]?.text.charAt(0);
  const isUniform = rest.every(({ text }) => /^["']/.test(text) && text.charAt(0) === quote);
  return append(evaluate(first), {
    isAnchored: false,
    head: '',
    tail: parts.map(({ tail }) => tail).join('/'),
    ...((isUniform || start === end) && { span: { start: start.span.start, end: end.span.end } }),
    ...(start !== end && { joiner: `${quote}, ${quote}` }),
  });
}

function called(call: Call, evaluate: (node: Node | undefined) => PathValue | undefined): PathValue | undefined {
  if (call.receiver?.text !== 'File') return undefined;
  const [first, second] = call.arguments;
  if (call.name === 'join') return joined(call, evaluate);
  const value = evaluate(first);
  if (call.name === 'dirname') return value && !second ? computed(value, '..') : undefined;
  if (call.name !== 'expand_path') return undefined;
  if (second) return append(evaluate(second), value);
  return value && { ...value, isExpanded: true };
}

/** The path that an expression gives, where it is made of literals, `__dir__`, `__FILE__` and `File`'s helpers. */
export function pathOf(node: Node | null | undefined, variables: Variables, depth = 0): PathValue | undefined {
  if (!node || depth > DEEPEST) return undefined;
  const evaluate = (inner: Node | null | undefined): PathValue | undefined => pathOf(inner, variables, depth + 1);
  switch (node.type) {
    case 'string': {
      const [first, second, third] = childrenOf(node);
      if (first?.type !== 'interpolation') return literal(node);
      if (third || second?.type !== 'string_content' || !second.text.startsWith('/')) return undefined;
      const end = { isAnchored: false, head: '', tail: second.text, span: spanOf(second) };
      return append(evaluate(childrenOf(first)[0]), end);
    }
    case 'binary': {
      const end = fieldText(node, 'operator') === '+' ? literal(node.childForFieldName('right')) : undefined;
      return end?.tail.startsWith('/') ? append(evaluate(node.childForFieldName('left')), end) : undefined;
    }
    case 'parenthesized_statements':
      return evaluate(childrenOf(node)[0]);
    case 'call':
      return called(callOf(node), evaluate);
    default: {
      const { text } = node;
      const variable = variables.get(text);
      if (variable) return computed(variable);
      return text === '__dir__' ? anchored('') : text === '__FILE__' ? anchored(THIS_FILE) : undefined;
    }
  }
}
