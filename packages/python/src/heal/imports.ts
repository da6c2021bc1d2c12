import {
  type BlockEntry,
  byCodePoint,
  ImportEditor,
  type ImportStyle,
  ignoringCase,
  lineBefore,
  orderBy,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import type { ImportSite, Item } from '../inspect/imports.ts';
import type { Address } from './addresses.ts';
import type { Import } from './bindings.ts';
import { render, type Statement } from './statements.ts';

interface Spelled extends BlockEntry {
  statement: Statement;
  indent: string;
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

function spelled(statement: Statement, indent: string, text: string): Spelled {
  const key = keyOf(statement.from, statement.entries[0]?.name);
  return { key, text: render(statement, indent, text), statement, indent };
}

function styleOf(text: string): ImportStyle<Spelled> {
  return {
    comments: [['#']],
    keepsCommentLines: true,
    directive: /# *(noqa|type:|pylint:|pyright:)/,
    separator: '; ',
    filler: 'pass',
    orders: ORDERS,
    // Which `import *` comes last decides what a name means.
    maySort: (before) => before.length === 1 || before.every(({ statement }) => statement.entries.length > 0),
    merge({ statement: host, indent }, { statement: { from, entries } }) {
      if (host.from !== from || host.entries.length === 0 || entries.length === 0) return undefined;
      const more = entries.filter(
        (entry) => !host.entries.some(({ name, alias }) => name === entry.name && alias === entry.alias),
      );
      return from || more.length === 0
        ? spelled({ ...host, entries: [...host.entries, ...more] }, indent, text)
        : undefined;
    },
  };
}

export function importEdits(sites: readonly ImportSite[], changes: ImportChanges, text: string): TextEdit[] {
  const statements = sites.map((site) => {
    const from = site.from?.text;
    const entries = site.items.map((item) => ({ from, name: item.name, alias: item.alias, item }));
    const indent = /^\s*$/.exec(lineBefore(text, site.span.start))?.[0] ?? '';
    const written = text.slice(site.span.start, site.span.end);
    return { ...spelled({ from, entries, site }, indent, text), ...site.span, text: written, site };
  });
  const editor = new ImportEditor<Spelled>(text, statements, styleOf(text));
  for (const { site, indent } of statements) {
    const isChanged = changes.stars.has(site) || site.items.some((item) => changes.replacements.has(item));
    if (!isChanged && !changes.additions.has(site)) continue;
    editor.replace(
      site.span,
      statementsFor(site, changes).map((statement) => spelled(statement, indent, text)),
    );
  }
  return editor.edits();
}
