import { byCodePoint, editedPart, ignoringCase, keepSorted, orderBy } from '@adaptive-tests/core/kit';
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

interface Entry extends Import {
  /** The item that it continues. */
  item?: Item;
}

const kindOf = (name: string): number => (/^[A-Z][A-Z\d_]+$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2);
// isort puts constants first, then classes, then functions.
const NAME_ORDERS = [orderBy((name) => kindOf(name) + name.toLowerCase()), byCodePoint, ignoringCase];

const spell = ({ name, alias }: Import | Item): string => (alias ? `${name} as ${alias}` : name);

function commentAfter({ span, site }: Item, text: string): string {
  return /^,?([ \t]+#.*)/.exec(text.slice(span.end, site.span.end))?.[1] ?? '';
}

/** The comment lines above an item, inside parentheses. */
function commentsAbove({ span, site }: Item, text: string): string {
  return /\n((?:[ \t]*#.*\n)+)[ \t]*$/.exec(text.slice(site.span.start, span.start))?.[1] ?? '';
}

function inOrder({ entries, site }: Statement): Entry[] {
  if (!site) return entries;
  const before = site.items.map(({ name }) => name);
  const keyed = entries.map((entry) => ({ key: entry.name, entry }));
  return keepSorted(before, keyed, NAME_ORDERS).map(({ entry }) => entry);
}

/** The old statement with only its words changed. */
function edited({ from }: Statement, entries: readonly Entry[], site: ImportSite, text: string): string {
  const edits = site.items.map((item, index) => ({ ...item.span, text: spell(entries[index] ?? item) }));
  if (site.from && from) edits.push({ ...site.from, text: from });
  return editedPart(site.span, edits, text);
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
