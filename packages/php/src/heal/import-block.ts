import type { Span } from '@adaptive-tests/core';
import {
  type BlockEntry,
  byCodePoint,
  editedPart,
  ignoringCase,
  keepSorted,
  lineBefore,
  orderBy,
  runsOf,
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

const keyOf = (kind: SymbolKind, name = ''): string => `${KINDS.indexOf(kind)}${name}`;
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
function restate(text: string, statement: UseStatement, tail: string, { changed }: ImportChanges): BlockEntry[] {
  const { imports, prefix: prefixSpan } = statement;
  const slice = (span: Span): string => text.slice(span.start, span.end);
  const [first, last] = [imports[0], imports.at(-1)];
  if (!first || !last || !imports.some((item) => changed.has(item))) {
    return [{ key: keyOf(statement.kind, first?.name), text: slice(statement) + tail }];
  }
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
  if (prefixSpan && stayers.length === 1 && imports.length > 1 && !/[\n/#]/.test(slice(statement) + tail))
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
  return [{ key, text: editedPart(statement, edits, text) + tail }, ...leavers];
}

/** A comment on a statement's line, which goes where the statement goes. */
function tailOf(text: string, { end }: Span): string {
  return /^[ \t]*(?:(?:\/\/|#)[^\n]*|\/\*[^\n]*\*\/)(?=\n)/.exec(text.slice(end, end + 500))?.[0] ?? '';
}

function blocksOf(text: string, statements: readonly UseStatement[]): UseStatement[][] {
  return runsOf(statements, (last, { start }) =>
    /^[ \t]*\n[ \t]*$/.test(text.slice(last.end + tailOf(text, last).length, start)),
  );
}

function removal(text: string, { start, end }: Span): TextEdit {
  const before = /\n*[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? '';
  const keepsGap = before.startsWith('\n\n') && !text.startsWith('\n\n', end);
  return { start: start - before.length + (keepsGap ? 1 : 0), end, text: '' };
}

function blockEdit(text: string, block: readonly UseStatement[], changes: ImportChanges): TextEdit[] {
  const [first, last] = [block[0], block.at(-1)];
  const isTouched = block.some(({ imports }) => imports.some((item) => changes.changed.has(item)));
  if (!first || !last || (!isTouched && changes.added.length === 0)) return [];
  const entries = block.flatMap((statement) => restate(text, statement, tailOf(text, statement), changes));
  const before = block.map(({ kind, imports }) => keyOf(kind, imports[0]?.name));
  const sorted = keepSorted(before, [...entries, ...changes.added.map(entryOf)], ORDERS);
  const span = { start: first.start, end: last.end + tailOf(text, last).length };
  const indent = /^[ \t]*/.exec(lineBefore(text, first.start))?.[0];
  return [
    sorted.length > 0 ? { ...span, text: sorted.map((entry) => entry.text).join(`\n${indent}`) } : removal(text, span),
  ];
}

function firstBlock(text: string, scope: Scope, added: readonly NewImport[]): TextEdit {
  const opening = /^[\s\S]*?<\?(php)?(\s*(\/\*[\s\S]*?\*\/\s*|\/\/[^\n]*\n\s*)*declare\s*\([^)]*\)\s*;)?/i;
  const after = scope.start || (opening.exec(text)?.[0].length ?? 0);
  const start = after + tailOf(text, { start: after, end: after }).length;
  const indent = /^\s*?\n([ \t]*)\S/.exec(text.slice(start))?.[1] ?? '';
  const lines = keepSorted([], added.map(entryOf), ORDERS).map((entry) => `\n${indent}${entry.text}`);
  const [above, below] = [text[start - 1] === '{' ? '' : '\n', text.startsWith('\n\n', start) ? '' : '\n'];
  return { start, end: start, text: above + lines.join('') + below };
}

/** The edits that make a scope's `use` statements so. Each added import joins the first block of its kind. */
export function useEdits(text: string, scope: Scope, { changed, added }: ImportChanges): TextEdit[] {
  const blocks = blocksOf(text, scope.statements);
  if (blocks.length === 0) return added.length > 0 ? [firstBlock(text, scope, added)] : [];
  const homeOf = (item: NewImport): unknown =>
    blocks.find((block) => block.some(({ kind }) => kind === item.kind)) ?? blocks[0];
  return blocks.flatMap((block) =>
    blockEdit(text, block, { changed, added: added.filter((item) => homeOf(item) === block) }),
  );
}
