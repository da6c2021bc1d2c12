import type { Span } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { importOf, packageNameNode } from '../collect/header.ts';
import type { Import } from '../notes.ts';
import { conventionalName } from '../syntax/names.ts';
import { type Uses, usesOf } from './uses.ts';

export interface ImportSpec extends Import, Span {
  /** Its path, inside the quotes. */
  pathSpan: Span;
  /** The name under which the file uses it, where the file alone shows that. */
  qualifier?: string;
}

export interface ImportDeclaration extends Span {
  specs: ImportSpec[];
  isGrouped: boolean;
}

/** All that a file's references are made from, and that rewriting them needs. */
export interface Scan extends Uses {
  clause: Span & { name: string };
  declarations: ImportDeclaration[];
  imports: ImportSpec[];
}

function specOf(node: Node, qualifiers: ReadonlySet<string>): ImportSpec {
  const entry = importOf(node);
  const last = entry.path.split('/').at(-1) ?? '';
  const guesses = entry.alias ? [entry.alias] : [conventionalName(entry.path), last, last.replace(/[-.]/g, '')];
  const qualifier = guesses.find((guess) => qualifiers.has(guess));
  const pathSpan = { start: node.endIndex - 1 - entry.path.length, end: node.endIndex - 1 };
  return { ...entry, ...spanOf(node), pathSpan, ...(qualifier && { qualifier }) };
}

export function scan(root: Node): Scan {
  const top = childrenOf(root);
  const name = packageNameNode(top);
  const { uses, bindings } = usesOf(root);
  const qualifiers = new Set(uses.filter(({ selected }) => selected).map((use) => use.name));
  const declarations = top
    .filter(({ type }) => type === 'import_declaration')
    .map((node) => ({
      ...spanOf(node),
      specs: descendantsOf(node, 'import_spec').map((spec) => specOf(spec, qualifiers)),
      isGrouped: node.lastChild?.type === 'import_spec_list',
    }));
  const imports = declarations.flatMap(({ specs }) => specs);
  // Two imports cannot share a name, so a guess that fits an alias, or fits twice, is wrong for one of them.
  const contested = imports.filter(
    (spec) => !spec.alias && imports.some((other) => other !== spec && other.qualifier === spec.qualifier),
  );
  for (const spec of contested) delete spec.qualifier;
  const clause = name ? { name: name.text, ...spanOf(name) } : { name: '', start: 0, end: 0 };
  return { clause, declarations, imports, uses, bindings };
}
