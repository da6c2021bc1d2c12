import type { Reference, Span } from '@adaptive-tests/core';
import { lineFinder } from '@adaptive-tests/core/kit';
import { pathAdditions } from '../link/search-path.ts';
import type { ReferenceNotes } from '../notes.ts';
import { headOf } from '../syntax/names.ts';
import { globalNamesOf } from './globals.ts';
import type { Guards } from './guards.ts';
import { type ImportSite, type Item, joinModule } from './imports.ts';
import type { Outline } from './outline.ts';
import { looksLikeClass, type PathString } from './strings.ts';
import { spellsOut, type Use, type Word } from './uses.ts';

type Draft = Omit<Reference, 'line' | 'notes'> & { notes: ReferenceNotes };

/** One step of a use, from a possible module to a name in it. */
export interface Link {
  route: [string, ...string[]];
  word: Word;
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** The steps of a use, as far as the first class: what follows that is a member. */
export function linksOf({ name, alias, site, isRebound }: Item, use: Use): Link[] {
  if (isRebound || (site.from && looksLikeClass(name))) return [];
  const module = alias || spellsOut(use, name) ? name : headOf(name);
  let route: Link['route'] = site.from ? [site.from.text, name] : [module];
  const links: Link[] = [];
  for (const word of use.slice(site.from || alias ? 1 : module.split('.').length)) {
    if (/^__.*__$/.test(word.text)) break;
    links.push({ route, word });
    if (looksLikeClass(word.text)) break;
    route = [...route, word.text];
  }
  return links;
}

function attributeDrafts(item: Item, guards: Guards): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const { route, word } of item.uses.flatMap((use) => linksOf(item, use))) {
    const text = joinModule(...route);
    const guard = guards.attribute(word.text, word.start) ?? item.guard;
    const notes: ReferenceNotes = { kind: 'attribute', route, item: item.span.start, guard };
    const key = `${text} ${word.text} ${word.isPatched}`;
    const draft = { text, span: spanOf(word), names: [word.text], notes, ...(word.isPatched && { mock: true }) };
    if (!drafts.has(key)) drafts.set(key, draft);
  }
  return [...drafts.values()];
}

function importDrafts({ from, items, guard }: ImportSite): Draft[] {
  if (!from) {
    return items.map(({ name, nameSpan, guard }) => {
      return { text: name, span: nameSpan, names: [], whole: true, notes: { kind: 'import', guard } };
    });
  }
  const [text, span] = [from.text, spanOf(from)];
  if (items.length === 0) return [{ text, span, names: [], whole: true, notes: { kind: 'import', guard } }];
  return [...new Set(items.map((item) => item.guard))].map((guard) => {
    const names = [...new Set(items.filter((item) => item.guard === guard).map(({ name }) => name))];
    return { text, span, names, notes: { kind: 'import', guard } };
  });
}

function starredDrafts({ sites, starred }: Outline): Draft[] {
  const stars = sites.flatMap(({ from, items }) => (from && items.length === 0 ? [from.text] : []));
  const firstUses = new Map(starred.toReversed().map(([word]) => [word.text, word]));
  return [...firstUses].map(([name, word]) => {
    return { text: stars.at(-1) ?? '', span: spanOf(word), names: [name], notes: { kind: 'starred', stars } };
  });
}

function pathDrafts(path: PathString, guards: Guards): Draft[] {
  const { moduleLength, replacesName, isMock, mayCreate } = path;
  const parts = path.text.split('.');
  const text = parts.slice(0, moduleLength).join('.');
  const names = parts.slice(moduleLength, moduleLength + 1);
  const guard = guards.module(path.text, path.start) ?? (path.isStub ? 'tolerated' : undefined);
  const shared = { text, span: spanOf(path), names, ...(isMock && { mock: true }) };
  const [name] = names;
  const module: Draft = { ...shared, whole: true, namesThrough: names, notes: { kind: 'path', guard } };
  if (name === undefined || mayCreate) return [module];
  const nameGuard = guards.attribute(name, path.start) ?? guard;
  const named: Draft = { ...shared, notes: { kind: 'path-name', isSecondary: replacesName, guard: nameGuard } };
  return replacesName ? [module, named] : [named];
}

export function referencesOf(outline: Outline, text: string): Reference[] {
  const { sites, strings, guards } = outline;
  const lineAt = lineFinder(text);
  const additions = pathAdditions(text);
  const drafts = [
    ...sites.flatMap((site) => [...importDrafts(site), ...site.items.flatMap((item) => attributeDrafts(item, guards))]),
    ...starredDrafts(outline),
    ...globalNamesOf(outline.globals).map(({ reference }) => reference),
    ...strings.flatMap((path) => pathDrafts(path, guards)),
  ];
  return drafts
    .sort((a, b) => a.span.start - b.span.start)
    .map((draft) => ({
      ...draft,
      line: lineAt(draft.span.start),
      notes: additions.length > 0 ? { ...draft.notes, additions } : draft.notes,
    }));
}
