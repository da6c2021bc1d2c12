import { childrenOf, fieldText, type Node } from '@adaptive-tests/tree-sitter';

export interface Call {
  node: Node;
  name: string;
  receiver: Node | null;
  arguments: Node[];
  block: Node | null;
}

const SENDERS = new Set(['send', '__send__', 'public_send']);
const TEXTS = new Set(['string', 'delimited_symbol', 'bare_symbol', 'bare_string']);
const LISTS = new Set(['array', 'symbol_array', 'string_array', 'splat_argument']);
export const CONSTANT_PATH: RegExp = /^(?:::)?\p{Lu}[\p{L}\p{M}\w]*(?:::\p{Lu}[\p{L}\p{M}\w]*)*$/u;

/** A `call` node. `send(:include, A)` is read as `include(A)`. */
export function callOf(node: Node): Call {
  const name = fieldText(node, 'method') ?? '';
  const given = childrenOf(node.childForFieldName('arguments')).filter(({ type }) => type !== 'comment');
  const sent = SENDERS.has(name) ? literalOf(given[0]) : undefined;
  return {
    node,
    name: sent ?? name,
    receiver: node.childForFieldName('receiver'),
    arguments: sent ? given.slice(1) : given,
    block: node.childForFieldName('block'),
  };
}

/** The text of a symbol, or of a string with neither interpolation nor escapes. */
export function literalOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'simple_symbol') return node.text.slice(1);
  if (node?.type === 'hash_key_symbol') return node.text;
  if (!node || !TEXTS.has(node.type)) return undefined;
  const parts = childrenOf(node);
  return parts.every(({ type }) => type === 'string_content') ? parts.map(({ text }) => text).join('') : undefined;
}

/** The literals among arguments, with those of a literal list. */
export function literalsOf(nodes: readonly Node[]): string[] {
  const open = (node: Node): Node[] => (LISTS.has(node.type) ? childrenOf(node) : [node]);
  return nodes
    .flatMap(open)
    .flatMap(open)
    .flatMap((node) => literalOf(node) ?? []);
}

export function optionOf(call: Call, key: string): Node | undefined {
  const pair = call.arguments.find((node) => node.type === 'pair' && literalOf(node.childForFieldName('key')) === key);
  return pair?.childForFieldName('value') ?? undefined;
}

/** `A`, `A::B` or `::A`, where the node is nothing else. */
export function constantOf(node: Node | null | undefined, text: string): string | undefined {
  if (node?.type !== 'constant' && node?.type !== 'scope_resolution' && node?.type !== 'identifier') return undefined;
  const written = text.slice(node.startIndex, node.endIndex).replace(/\s+/g, '');
  return CONSTANT_PATH.test(written) ? written : undefined;
}
