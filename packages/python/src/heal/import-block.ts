import type { Span } from '@adaptive-tests/core';
import {
  type BlockEntry,
  byCodePoint,
  ignoringCase,
  keepSorted,
  lineEndAt,
  lineStartAt,
  orderBy,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import type { ImportSite, Item } from '../inspect/imports.ts';
import type { Address } from './addresses.ts';
import type { Import } from './bindings.ts';
import { type Entry, render, type Statement } from './statements.ts';

/** An import with the rest of its line, and the comment lines above it. */
interface Row extends Span {
  site: ImportSite;
  above: string;
  indent: string;
  comment: string;
  /** No other statement shares its lines. */
  isAlone: boolean;
}

export interface ImportChanges {
  stars: ReadonlyMap<ImportSite, Address>;
  replacements: ReadonlyMap<Item, Import[]>;
  /** The imports that follow an `import *`. */
  additions: ReadonlyMap<ImportSite, Import[]>;
}

// A key is a statement's kind and then its module. isort sorts by both, or by the module alone.
const ORDERS = [
  ignoringCase,
  byCodePoint,
  orderBy((key) => key.slice(1).toLowerCase()),
  orderBy((key) => key.slice(1)),
];

function keyOf(from: string | undefined, name = ''): string {
  return from ? `2${from.replace(/^\.+/, (dots) => `~${9 - dots.length}`)}` : `1${name}`;
}

function rowOf(site: ImportSite, text: string): Row {
  const [start, end] = [lineStartAt(text, site.span.start), lineEndAt(text, site.span.end)];
  const [indent, comment] = [text.slice(start, site.span.start), text.slice(site.span.end, end)];
  const isAlone = /^\s*$/.test(indent) && /^\s*(#.*)?$/.test(comment);
  return isAlone
    ? { site, start, end, above: '', indent, comment, isAlone }
    : { site, ...site.span, above: '', indent: '', comment: '', isAlone };
}

/** The runs of imports that have nothing but comment lines between them. */
function blocksOf(sites: readonly ImportSite[], text: string): Row[][] {
  const blocks: Row[][] = [];
  for (const row of sites.map((site) => rowOf(site, text))) {
    const block = blocks.at(-1);
    const last = block?.at(-1);
    const between = last ? text.slice(last.end + 1, row.start) : '';
    const follows = last?.isAlone && row.isAlone && last.indent === row.indent && /^([ \t]*#.*\n)*$/.test(between);
    if (follows) block?.push({ ...row, above: between });
    else blocks.push([row]);
  }
  return blocks;
}

/** What one statement becomes: a statement for each module that its items now come from. */
function statementsFor(site: ImportSite, { stars, replacements, additions }: ImportChanges): Statement[] {
  if (site.items.length === 0) {
    const added = (additions.get(site) ?? []).map((entry) => ({ from: entry.from, entries: [entry] }));
    return [{ from: stars.get(site)?.module ?? site.from?.text, entries: [], site }, ...added];
  }
  const groups = new Map<string, Statement>();
  for (const item of site.items) {
    const imports = replacements.get(item) ?? [{ from: site.from?.text, name: item.name, alias: item.alias }];
    for (const [index, imported] of imports.entries()) {
      const key = imported.from ?? (index === 0 && !site.from ? '' : ` ${imported.name}`);
      const group = groups.get(key) ?? { from: imported.from, entries: [] };
      group.entries.push({ ...imported, ...(index === 0 && { item }) });
      groups.set(key, group);
    }
  }
  const all = [...groups.values()];
  const main = groups.get(site.from?.text ?? '') ?? all[0];
  return main ? [{ ...main, site }, ...all.filter((group) => group !== main)] : [];
}

/** Joins what has moved to a statement of the block that already imports from its module. */
function merge(statements: Statement[][], rows: readonly Row[]): void {
  const isSettled = ({ site, from, entries }: Statement): boolean =>
    site !== undefined && (from ? from === site.from?.text : entries.every(({ name, item }) => name === item?.name));
  const isSame = (a: Entry, b: Entry): boolean => a.name === b.name && a.alias === b.alias;
  const hosts = statements.flat().filter(isSettled);
  // Where a block gives one module several statements, that is its style.
  const modules = rows.flatMap(({ site }) => site.from?.text ?? []);
  if (new Set(modules).size < modules.length) return;
  for (const [index, own] of statements.entries()) {
    statements[index] = own.filter((statement) => {
      const { from, entries, site } = statement;
      if (isSettled(statement) || entries.length === 0 || (site && (rows[index]?.above || rows[index]?.comment)))
        return true;
      const isNew = (other: Statement) => (entry: Entry) => !other.entries.some((known) => isSame(known, entry));
      const host = hosts.find(
        (other) => other.from === from && (from ? other.entries.length > 0 : !entries.some(isNew(other))),
      );
      if (host) host.entries.push(...entries.filter(isNew(host)));
      else hosts.push(statement);
      return !host;
    });
  }
}

function blockEdit(rows: readonly Row[], changes: ImportChanges, text: string): TextEdit {
  const statements = rows.map(({ site }) => statementsFor(site, changes));
  merge(statements, rows);
  const entries = rows.flatMap(({ above, indent, comment }, index) =>
    (statements[index] ?? []).map((statement): BlockEntry => {
      const key = keyOf(statement.from, statement.entries[0]?.name);
      const keepsComment = statement.site || /# *(noqa|type:|pylint:|pyright:)/.test(comment);
      return {
        key,
        text: `${statement.site ? above : ''}${indent}${render(statement, indent, text)}${keepsComment ? comment : ''}`,
      };
    }),
  );
  const before = rows.map(({ site }) => keyOf(site.from?.text, site.items[0]?.name));
  // Which `import *` comes last decides what a name means.
  const isFree = rows.every(({ site }) => site.items.length > 0) || rows.length === 1;
  const lines = (isFree ? keepSorted(before, entries, ORDERS) : entries).map((entry) => entry.text);
  const [start, end] = [rows[0]?.start ?? 0, rows.at(-1)?.end ?? 0];
  if (!rows[0]?.isAlone) return { start, end, text: lines.join('; ') || 'pass' };
  return { start, end: lines.length > 0 ? end : Math.min(end + 1, text.length), text: lines.join('\n') };
}

/** Rewrites each block of imports that has a change in it. */
export function importEdits(sites: readonly ImportSite[], changes: ImportChanges, text: string): TextEdit[] {
  const isChanged = ({ site }: Row): boolean =>
    changes.stars.has(site) || changes.additions.has(site) || site.items.some((item) => changes.replacements.has(item));
  return blocksOf(sites, text)
    .filter((rows) => rows.some(isChanged))
    .map((rows) => blockEdit(rows, changes, text));
}
