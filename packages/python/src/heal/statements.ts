import { applyEdits, type BlockEntry, keepSorted } from '@adaptive-tests/core/kit';
import type { ImportSite, Item } from '../inspect/imports.ts';
import type { Import } from './bindings.ts';

const LINE_WIDTH = 88;

/** An import statement to be written. */
export interface Statement {
  from: string | undefined;
  entries: Entry[];
  /** The statement that it continues, whose layout it keeps. */
  site?: ImportSite;
}

export interface Entry extends Import {
  /** The item that it continues. */
  item?: Item;
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
const kindOf = (name: string): number => (/^[A-Z][A-Z\d_]+$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2);
const NAME_ORDERS = [
  // isort puts constants first, then classes, then functions.
  (a: string, b: string): number => kindOf(a) - kindOf(b) || compare(a.toLowerCase(), b.toLowerCase()),
  compare,
  (a: string, b: string): number => compare(a.toLowerCase(), b.toLowerCase()),
];

const spell = ({ name, alias }: Import | Item): string => (alias ? `${name} as ${alias}` : name);

function commentAfter({ span, site }: Item, text: string): string {
  return /^,?([ \t]+#.*)/.exec(text.slice(span.end, site.span.end))?.[1] ?? '';
}

/** The comment lines above an item, inside parentheses. */
function commentsAbove({ span, site }: Item, text: string): string {
  return /\n((?:[ \t]*#.*\n)+)[ \t]*$/.exec(text.slice(site.span.start, span.start))?.[1] ?? '';
}

function inOrder({ entries, site }: Statement): Entry[] {
  const keyed: BlockEntry[] = entries.map(({ name }, index) => ({ key: name, text: String(index) }));
  const before = site?.items.map(({ name }) => name) ?? [];
  return (site ? keepSorted(before, keyed, NAME_ORDERS) : keyed).flatMap(({ text }) => entries[Number(text)] ?? []);
}

/** The old statement with only its words changed. */
function edited({ from }: Statement, entries: readonly Entry[], site: ImportSite, text: string): string {
  const edits = site.items.map((item, index) => ({ ...item.span, text: spell(entries[index] ?? item) }));
  if (site.from && from) edits.push({ ...site.from, text: from });
  const { start, end } = site.span;
  return applyEdits(
    text.slice(start, end),
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
}

export function render(statement: Statement, indent: string, text: string): string {
  const { from, site } = statement;
  const entries = inOrder(statement);
  const old = site ? text.slice(site.span.start, site.span.end) : '';
  const isInPlace = (entry: Entry, index: number): boolean => !old.includes('#') || entry.item === site?.items[index];
  if (
    site &&
    Boolean(site.from) === Boolean(from) &&
    entries.length === site.items.length &&
    entries.every(isInPlace)
  ) {
    return edited(statement, entries, site, text);
  }
  const names = entries.map(spell).join(', ');
  if (!from) return `import ${names}`;
  const commented = entries.map((entry) => {
    const { item } = entry;
    return { entry, above: item ? commentsAbove(item, text) : '', after: item ? commentAfter(item, text) : '' };
  });
  const line = `from ${from} import ${names}`;
  const fits = indent.length + line.length <= Math.max(LINE_WIDTH, old.includes('\n') ? 0 : indent.length + old.length);
  const [, opening = '', inner] = /\(([ \t]*#.*)?\n([ \t]+)/.exec(old) ?? [];
  if (fits && inner === undefined && !commented.some(({ above, after }) => above || after)) return line;
  const lines = commented.map(
    ({ entry, above, after }) => `${above}${inner ?? `${indent}    `}${spell(entry)},${after}\n`,
  );
  return `from ${from} import (${opening}\n${lines.join('')}${indent})`;
}
