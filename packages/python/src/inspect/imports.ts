import type { Span } from '@adaptive-tests/core';
import { groupBy } from '@adaptive-tests/core/kit';
import { descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { importOf, localName } from '../syntax/imports.ts';
import { isBuiltin } from '../syntax/names.ts';
import type { Guard, Guards } from './guards.ts';
import type { Scope, Scopes } from './scopes.ts';
import { spellsOut, type Use, usesIn, type Word } from './uses.ts';

export interface Item {
  name: string;
  alias: string | undefined;
  span: Span;
  nameSpan: Span;
  site: ImportSite;
  guard: Guard | undefined;
  /** The file also assigns to its name, so its uses are not known. */
  isRebound: boolean;
  uses: Use[];
}

export interface ImportSite {
  span: Span;
  from: Word | undefined;
  /** Empty for `import *`. */
  items: Item[];
  scope: Scope;
  /** It stands directly in its module or function, and not under an `if` or a `try`. */
  isUnconditional: boolean;
  guard: Guard | undefined;
}

export function joinModule(module: string, ...names: string[]): string {
  return names.length === 0 ? module : `${module}${module.endsWith('.') ? '' : '.'}${names.join('.')}`;
}

function siteOf(node: Node, scopes: Scopes, guards: Guards): ImportSite {
  const { from, items } = importOf(node);
  const span = spanOf(node);
  const scope = scopes.at(span.start);
  const guard = from && guards.module(from.module, span.start);
  const isUnconditional = node.parent?.type === 'module' || node.parent?.startIndex === scope.start;
  const site: ImportSite = {
    span,
    isUnconditional,
    from: from && { ...spanOf(from.node), text: from.module },
    items: [],
    scope,
    guard,
  };
  site.items = items.map((item) => ({
    name: item.name,
    alias: item.alias,
    span: spanOf(item.node),
    nameSpan: spanOf(item.nameNode),
    site,
    guard: guards.module(from ? joinModule(from.module, item.name) : item.name, span.start),
    isRebound: scope.names.has(localName(item)),
    uses: [],
  }));
  return site;
}

/** The import that gives a use its meaning: of `import a.b` and `import a.c`, the one that it spells out. */
function bindingOf(use: Use, namesakes: readonly Item[], scopes: Scopes): Item | undefined {
  const [{ text, start }] = use;
  for (const scope of scopes.visibleAt(start)) {
    const items = namesakes.filter(({ site }) => site.scope === scope);
    const spelled = items.filter(({ name, alias, site }) => !alias && !site.from && spellsOut(use, name));
    const [longest] = spelled.sort((a, b) => b.name.length - a.name.length);
    const item = longest ?? items.findLast(({ span }) => span.start < start) ?? items[0];
    if (item || scope.names.has(text)) return item;
  }
  return undefined;
}

/** Every import of a file, each item with the places that use it. */
export function importSitesOf(root: Node, text: string, scopes: Scopes, guards: Guards): ImportSite[] {
  const sites = descendantsOf(root, ['import_statement', 'import_from_statement']).map((node) =>
    siteOf(node, scopes, guards),
  );
  const byName = groupBy(
    sites.flatMap(({ items }) => items),
    localName,
  );
  for (const use of usesIn(root, text, (name) => byName.has(name))) {
    bindingOf(use, byName.get(use[0].text) ?? [], scopes)?.uses.push(use);
  }
  return sites;
}

/** The uses of names that the text does not bind: an `import *` gives them, or the module around a doc test. */
export function freeUsesOf(root: Node, text: string, sites: readonly ImportSite[], scopes: Scopes): Use[] {
  const imported = new Set(sites.flatMap(({ items }) => items.map(localName)));
  const isFree = (name: string): boolean => !imported.has(name) && !name.startsWith('__') && !isBuiltin(name);
  return usesIn(root, text, isFree).filter(
    ([{ text: name, start }]) => !scopes.visibleAt(start).some(({ names }) => names.has(name)),
  );
}
