import type { Span } from '@adaptive-tests/core';
import { bareName, qualify, type SymbolKind, shortName, symbolKey } from './names.ts';
import type { Range, Source } from './source.ts';

/** One imported name. Its span runs from its own `function` or `const`, if it has one, to the end of its alias. */
export interface Import extends Span {
  kind: SymbolKind;
  name: string;
  /** The name as written, without the group's prefix. */
  written: Span;
  alias?: string;
}

export interface UseStatement extends Span {
  kind: SymbolKind;
  /** What precedes the braces of a group, without its last backslash. */
  prefix?: Span;
  imports: Import[];
}

/** One namespace of a file. */
export interface Scope {
  namespace: string;
  /** The offset after the statement that opens it. */
  start: number;
  statements: UseStatement[];
  /** By the key of their local name. */
  imports: Map<string, Import>;
}

export function localName({ alias, name }: Import): string {
  return alias ?? shortName(name);
}

function kindAt(source: Source, index: number): SymbolKind | undefined {
  const word = source.word(index);
  return word === 'function' || word === 'const' ? word : undefined;
}

function readImport(source: Source, [from, to]: Range, prefix: string, kind: SymbolKind): Import {
  const ownKind = kindAt(source, from);
  const at = ownKind ? from + 1 : from;
  const { text, start, end } = source.at(at);
  const hasAlias = source.word(at + 1) === 'as';
  if (to !== at + (hasAlias ? 3 : 1)) source.fail(at + 1);
  return {
    kind: ownKind ?? kind,
    name: qualify(prefix, bareName(text)),
    start: source.at(from).start,
    end: source.at(to - 1).end,
    written: { start, end },
    ...(hasAlias && { alias: source.at(at + 2).text }),
  };
}

/** Adds the `use` statement at an index to a scope, and gives the index after it. */
export function readUse(source: Source, index: number, scope: Scope): number {
  const kind = kindAt(source, index + 1) ?? 'class';
  const first = kind === 'class' ? index + 1 : index + 2;
  const last = source.seek([first, source.tokens.length], ';', 'class', 'use');
  const brace = source.seek([first, last], '{');
  const prefix = brace < last ? source.at(first) : undefined;
  const imports = source
    .split(prefix ? source.inside(brace) : [first, last])
    .map((range) => readImport(source, range, bareName(prefix?.text ?? ''), kind));
  for (const item of imports) scope.imports.set(symbolKey(item.kind, localName(item)), item);
  scope.statements.push({
    kind,
    start: source.at(index).start,
    end: source.at(source.at(last).text === ';' ? last : last - 1).end,
    imports,
    ...(prefix && { prefix: { start: prefix.start, end: prefix.start + prefix.text.replace(/\\$/, '').length } }),
  });
  return last;
}

/** The full name that a written one stands for, and the import that makes it so. */
export function expand(written: string, kind: SymbolKind, scope: Scope): { name: string; via?: Import } {
  if (written.startsWith('\\')) return { name: written.slice(1) };
  const [head = '', ...rest] = written.split('\\');
  if (head.toLowerCase() === 'namespace') return { name: qualify(scope.namespace, ...rest) };
  const via = scope.imports.get(symbolKey(rest.length > 0 ? 'class' : kind, head));
  return via ? { name: qualify(via.name, ...rest), via } : { name: qualify(scope.namespace, written) };
}
