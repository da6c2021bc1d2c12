import type { Literal } from '@adaptive-tests/core';
import { childrenOf, type Node } from '@adaptive-tests/tree-sitter';

const MAX_LITERAL_DEPTH = 20;
const CONSTANTS: Record<string, Literal> = { true: true, false: false };
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\n': '', '\\': '\\', "'": "'", '"': '"' };

export function field(node: Node | null | undefined, name: string): Node | undefined {
  return node?.childForFieldName(name) ?? undefined;
}

/** The named children, without the comments among them. */
export function partsOf(node: Node | null | undefined): Node[] {
  return childrenOf(node).filter(({ type }) => type !== 'comment' && type !== 'line_continuation');
}

/** The identifiers of `a.b.c`, or none for any other expression. */
function chainOf(node: Node | undefined): Node[] {
  const chain: Node[] = [];
  let rest = node;
  for (; rest?.type === 'attribute'; rest = field(rest, 'object')) {
    const attribute = field(rest, 'attribute');
    if (attribute) chain.push(attribute);
  }
  return rest?.type === 'identifier' ? [rest, ...chain.reverse()] : [];
}

export function dottedName(node: Node | undefined): string | undefined {
  return (
    chainOf(node)
      .map(({ text }) => text)
      .join('.') || undefined
  );
}

function unescaped(content: string): string {
  return content.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|[\s\S])/gi, (sequence, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? sequence),
  );
}

/** The value of a string that has no interpolation. */
export function stringValue(node: Node | undefined): string | undefined {
  if (node?.type === 'concatenated_string') {
    const values = partsOf(node).map(stringValue);
    return values.includes(undefined) ? undefined : values.join('');
  }
  if (node?.type !== 'string') return undefined;
  const [start, ...rest] = childrenOf(node);
  if (rest.some(({ type }) => type === 'interpolation')) return undefined;
  const content = rest.find(({ type }) => type === 'string_content')?.text ?? '';
  return /r/i.test(start?.text ?? '') ? content : unescaped(content);
}

export function literalOf(node: Node | undefined, depth = 0): Literal {
  if (!node || depth > MAX_LITERAL_DEPTH) return null;
  const inner = (part: Node | undefined): Literal => literalOf(part, depth + 1);
  switch (node.type) {
    case 'integer':
    case 'float':
    case 'unary_operator': {
      const number = Number(node.text.replaceAll('_', ''));
      return Number.isFinite(number) ? number : null;
    }
    case 'parenthesized_expression':
      return inner(partsOf(node)[0]);
    case 'list':
    case 'tuple':
    case 'set':
    case 'expression_list':
      return partsOf(node).map(inner);
    case 'dictionary': {
      const entries = partsOf(node).map((pair) => [inner(field(pair, 'key')), inner(field(pair, 'value'))]);
      return entries.some(([key]) => typeof key === 'object') ? null : Object.fromEntries(entries);
    }
    default:
      return stringValue(node) ?? CONSTANTS[node.type] ?? null;
  }
}

/** The names in a list of strings, or nothing where it holds anything else. */
export function stringList(node: Node | undefined): string[] | undefined {
  const value = literalOf(node);
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? value : undefined;
}

export interface Arguments {
  positional: Node[];
  named: Map<string, Node | undefined>;
}

export function argumentsOf(list: Node | undefined): Arguments {
  const parts = list?.type === 'argument_list' ? partsOf(list) : [];
  const keywords = parts.filter(({ type }) => type === 'keyword_argument');
  return {
    positional: parts.filter(({ type }) => type !== 'keyword_argument' && type !== 'dictionary_splat'),
    named: new Map(keywords.map((keyword) => [field(keyword, 'name')?.text ?? '', field(keyword, 'value')])),
  };
}

const PATTERNS =
  /^((pattern|expression)_list|(tuple|list|list_splat)_pattern|as_pattern_target|tuple|list|parenthesized_expression)$/;

/** The identifiers that an assignment's target binds: `a, (b, *c)`. */
export function boundBy(target: Node | undefined): Node[] {
  const pending = target ? [target] : [];
  const names: Node[] = [];
  for (const node of pending) {
    if (node.type === 'identifier') names.push(node);
    else if (PATTERNS.test(node.type)) for (const part of partsOf(node)) pending.push(part);
  }
  return names;
}
