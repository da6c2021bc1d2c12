import type { Span } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { field } from '../syntax/nodes.ts';

/**
 * How a file copes with the absence of a module or a name.
 * - `expected`: it tests for the absence, or has another import ready.
 * - `tolerated`: it goes on without. After a move that skips the test in silence, so history is asked.
 */
export type Guard = 'expected' | 'tolerated';

export interface Guards {
  module(dotted: string, offset: number): Guard | undefined;
  attribute(name: string, offset: number): Guard | undefined;
}

const EXPECTS_ERROR = /\b(raises|assertRaises\w*)\(/;
const FAILS = /^\s*(raise|assert False|[\w.]*\bfail\()/m;
const PROBED_MODULE = /find_spec\(\s*["']([\w.]+)["']/g;
const STUBBED_MODULE = /sys\.modules(?:\[|\.(?:setdefault|pop|get)\(|["']?,\s*\{?)\s*["']([\w.]+)["']/g;
const SKIPPED_MODULE = /importorskip\(\s*["']([\w.]+)["']/g;
const OPTIONAL_ATTRIBUTE =
  /\b(?:(?<!\.)(?:has|set)attr\([\w.]+, *["'](\w+)["']|(?:setattr|delattr|object)\(\s*[\w.]+,\s*["'](\w+)["'][^\n]*(?:\n[^\n(]*){0,3}?(?:raising=False|create=True))|\.(\w+) *=[^=]/g;

function guardOf(node: Node, error: RegExp): Guard | undefined {
  const clauses = childrenOf(node);
  const clause = clauses.find(
    ({ type, text }) => /^(except|with)_clause$/.test(type) && error.test(text.replace(/:[\s\S]*/, '')),
  );
  if (!clause) return undefined;
  if (node.type === 'with_statement') {
    if (EXPECTS_ERROR.test(clause.text)) return 'expected';
    return /\bsuppress\(/.test(clause.text) ? 'tolerated' : undefined;
  }
  if (descendantsOf(clause, ['import_statement', 'import_from_statement']).length > 0) return 'expected';
  const success = clauses.filter(({ type }) => type === 'block' || type === 'else_clause');
  if (success.some(({ text }) => FAILS.test(text))) return 'expected';
  return FAILS.test(clause.text) ? undefined : 'tolerated';
}

/** Gives a function from an offset to the guard of the innermost `try` or `with` that catches an error there. */
function catching(root: Node, error: RegExp): (offset: number) => Guard | undefined {
  const spans = descendantsOf(root, ['try_statement', 'with_statement']).flatMap((node): [Span, Guard][] => {
    const guard = guardOf(node, error);
    const isWhole = guard === 'expected' && node.type === 'try_statement';
    return guard ? [[spanOf(isWhole ? node : (field(node, 'body') ?? node)), guard]] : [];
  });
  return (offset) => spans.findLast(([{ start, end }]) => start <= offset && offset < end)?.[1];
}

export function guardsOf(root: Node, text: string): Guards {
  const imports = catching(root, /\b(ImportError|ModuleNotFoundError|(Base)?Exception)\b|^except$/);
  const attributes = catching(root, /\bAttributeError\b/);
  const named = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, ...groups]) => groups.join(''));
  const [probed, stubbed, skipped] = [named(PROBED_MODULE), named(STUBBED_MODULE), named(SKIPPED_MODULE)];
  // Skipping where the whole package is absent says nothing of the modules in it.
  const tolerated = [...stubbed, ...skipped.filter((module) => module.includes('.'))];
  const optional = new Set(named(OPTIONAL_ATTRIBUTE));
  return {
    module(dotted, offset) {
      const holds = (module: string): boolean => `${dotted}.`.startsWith(`${module}.`);
      if (probed.some(holds)) return 'expected';
      return imports(offset) ?? (skipped.includes(dotted) || tolerated.some(holds) ? 'tolerated' : undefined);
    },
    attribute: (name, offset) => (attributes(offset) || optional.has(name) ? 'expected' : undefined),
  };
}
