import type { Span } from '@adaptive-tests/core';
import {
  type BlockEntry,
  byCodePoint,
  editedPart,
  ImportEditor,
  type ImportStyle,
  ignoringCase,
  keepSorted,
  orderBy,
  sharedStart,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import { namespaceOf, nameWithin, qualify, type SymbolKind } from '../syntax/names.ts';
import type { Import, Scope, UseStatement } from '../syntax/scope.ts';

export interface NewImport {
  kind: SymbolKind;
  name: string;
  alias?: string | undefined;
}

export interface ImportChanges {
  /** `null` drops an import. */
  changed: Map<Import, NewImport | null>;
  added: NewImport[];
}

const KINDS: readonly SymbolKind[] = ['class', 'function', 'const'];
// The first order is that of PHP-CS-Fixer and PHP_CodeSniffer.
const ORDERS = [orderBy((key) => key.replaceAll('\\', ' ').toLowerCase()), ignoringCase, byCodePoint];

const STYLE: ImportStyle = {
  comments: [['//'], ['#'], ['/*', '*/']],
  orders: ORDERS,
  kinship: (key, old) => sharedStart(key.split('\\'), old.split('\\')),
};
const OPENING = /^[\s\S]*?<\?(php)?(\s*(\/\*[\s\S]*?\*\/\s*|\/\/[^\n]*\n\s*)*declare\s*\([^)]*\)\s*;)?/i;

const keyOf = (kind: SymbolKind, name = ''): string => `${KINDS.indexOf(kind)}\\${name}`;
const withAlias = (name: string, alias?: string): string => (alias ? `${name} as ${alias}` : name);

function entryOf({ kind, name, alias }: NewImport): BlockEntry {
  return { key: keyOf(kind, name), text: `use ${kind === 'class' ? '' : `${kind} `}${withAlias(name, alias)};` };
}

/** A group keeps its prefix while that still holds one of its names, or takes the one that they all moved to. */
function prefixFor(old: string, imports: readonly Import[], now: readonly (NewImport | null)[]): string {
  const kept = now.filter((item) => item !== null);
  const [first] = kept;
  const depth = (nameWithin(old, imports[now.indexOf(first ?? null)]?.name ?? '') ?? '').split('\\').length;
  const moved = first?.name.split('\\').slice(0, -depth).join('\\') || namespaceOf(first?.name ?? '');
  return moved &&
    kept.every(({ name }) => nameWithin(moved, name)) &&
    !kept.some(({ name }) => namespaceOf(name) === old)
    ? moved
    : old;
}

/** The statement as it is to be, if any of it is left, and then one for each name that has left its group. */
function restate(text: string, statement: UseStatement, changed: ImportChanges['changed']): BlockEntry[] {
  const { imports, prefix: prefixSpan } = statement;
  const slice = (span: Span): string => text.slice(span.start, span.end);
  const [first, last] = [imports[0], imports.at(-1)];
  if (!first || !last) return [];
  const now = imports.map((item) => (changed.has(item) ? (changed.get(item) ?? null) : item));
  const lead = slice(prefixSpan ?? first.written).startsWith('\\') ? '\\' : '';
  const prefix = prefixSpan ? prefixFor(slice(prefixSpan).slice(lead.length), imports, now) : '';
  const leavers = now.flatMap((item) => (item && nameWithin(prefix, item.name) === undefined ? [entryOf(item)] : []));
  const stayers = imports.flatMap((item, index) => {
    const next = now[index];
    const name = next && nameWithin(prefix, next.name);
    if (!name) return [];
    const spelled = text.slice(item.start, item.written.start) + withAlias((prefixSpan ? '' : lead) + name, next.alias);
    return [{ key: name, text: spelled, gap: text.slice(item.end, imports[index + 1]?.start ?? item.end) }];
  });
  if (stayers.length === 0) return leavers;
  // A group on one line that is left with one name needs no braces.
  if (prefixSpan && stayers.length === 1 && imports.length > 1 && !/[\n/#]/.test(slice(statement)))
    return now.flatMap((item) => (item ? [entryOf(item)] : []));
  const sorted = keepSorted(
    imports.map(({ written }) => slice(written)),
    stayers,
    ORDERS,
  );
  const list = sorted
    .map((entry, index) => entry.text + (index < sorted.length - 1 ? stayers[index]?.gap : ''))
    .join('');
  const edits = [{ start: first.start, end: last.end, text: list }];
  if (prefixSpan) edits.push({ ...prefixSpan, text: lead + prefix });

  const key = keyOf(statement.kind, qualify(prefix, sorted[0]?.key));
  return [{ key, text: editedPart(statement, edits, text) }, ...leavers];
}

/** The edits that make a scope's `use` statements so. */
export function useEdits(text: string, scope: Scope, { changed, added }: ImportChanges): TextEdit[] {
  const statements = scope.statements.map(({ start, end, kind, imports }) => {
    return { start, end, key: keyOf(kind, imports[0]?.name), text: text.slice(start, end) };
  });
  const editor = new ImportEditor<BlockEntry>(text, statements, STYLE);
  for (const statement of scope.statements) {
    if (statement.imports.some((item) => changed.has(item)))
      editor.replace(statement, restate(text, statement, changed));
  }
  for (const item of added) editor.add(entryOf(item));
  return editor.edits(scope.start || OPENING.exec(text)?.[0].length);
}
