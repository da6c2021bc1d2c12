import type { Span } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { field } from '../syntax/nodes.ts';

/** Tells where a file expects that a module or a name may be absent. */
export interface Guards {
  module(dotted: string, offset: number): boolean;
  attribute(name: string, offset: number): boolean;
}

const EXPECTS_ERROR = /\b(raises|assertRaises\w*|suppress)\(/;
const OPTIONAL_MODULE = /(?:importorskip\(|find_spec\(|sys\.modules(?:\[|\.setdefault\(|, *\{?))\s*["']([\w.]+)["']/g;
const OPTIONAL_ATTRIBUTE =
  /\b(?:(?<!\.)(?:has|set)attr\([\w.]+, *["'](\w+)["']|(?:setattr|object)\([\w.]+, *["'](\w+)["'].*(?:raising=False|create=True))|\.(\w+) *=[^=]/g;

function guardedSpans(root: Node, error: RegExp): Span[] {
  return descendantsOf(root, ['try_statement', 'with_statement']).flatMap((node) => {
    const heads = childrenOf(node)
      .filter(({ type }) => type === 'except_clause' || type === 'with_clause')
      .map(({ text }) => text.replace(/:[\s\S]*/, ''));
    const catches = (head: string): boolean =>
      error.test(head) && (node.type === 'try_statement' || EXPECTS_ERROR.test(head));
    return heads.some(catches) ? [spanOf(node.type === 'try_statement' ? node : (field(node, 'body') ?? node))] : [];
  });
}

export function guardsOf(root: Node, text: string): Guards {
  const imports = guardedSpans(root, /\b(ImportError|ModuleNotFoundError|(Base)?Exception)\b|^except$/);
  const attributes = guardedSpans(root, /\bAttributeError\b/);
  const modules = [...text.matchAll(OPTIONAL_MODULE)].map(([, module]) => `${module}.`);
  const names = new Set([...text.matchAll(OPTIONAL_ATTRIBUTE)].map(([, ...groups]) => groups.join('')));
  const covers = (spans: Span[], offset: number): boolean =>
    spans.some(({ start, end }) => start <= offset && offset < end);
  return {
    module: (dotted, offset) => covers(imports, offset) || modules.some((module) => `${dotted}.`.startsWith(module)),
    attribute: (name, offset) => covers(attributes, offset) || names.has(name),
  };
}
