import type { Span } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { importOf, localName } from '../syntax/imports.ts';
import { field } from '../syntax/nodes.ts';
import type { Guards } from './guards.ts';
import type { Scope, Scopes } from './scopes.ts';

export interface Word extends Span {
  text: string;
}

/** A place that uses an imported name, with the attributes that follow it: `cart.Cart.total`. */
export type Use = [Word, ...Word[]];

export interface Item {
  name: string;
  alias: string | undefined;
  span: Span;
  nameSpan: Span;
  site: ImportSite;
  isGuarded: boolean;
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
  isGuarded: boolean;
}

const wordOf = (node: Node): Word => ({ ...spanOf(node), text: node.text });

export function joinModule(module: string, ...names: string[]): string {
  return names.length === 0 ? module : `${module}${module.endsWith('.') ? '' : '.'}${names.join('.')}`;
}

function siteOf(node: Node, scopes: Scopes, guards: Guards): ImportSite {
  const { from, items } = importOf(node);
  const span = spanOf(node);
  const scope = scopes.at(span.start);
  const isGuarded = from ? guards.module(from.module, span.start) : false;
  const isUnconditional = node.parent?.type === 'module' || node.parent?.startIndex === scope.start;
  const site: ImportSite = {
    span,
    isUnconditional,
    from: from && { ...spanOf(from.node), text: from.module },
    items: [],
    scope,
    isGuarded,
  };
  site.items = items.map((item) => ({
    name: item.name,
    alias: item.alias,
    span: spanOf(item.node),
    nameSpan: spanOf(item.nameNode),
    site,
    isGuarded: guards.module(from ? joinModule(from.module, item.name) : item.name, span.start),
    isRebound: scope.names.has(localName(item)),
    uses: [],
  }));
  return site;
}

/** The use that starts at an identifier, unless that is an attribute, a keyword, a declared name or part of an import. */
function useAt(identifier: Node): Use | undefined {
  const { parent } = identifier;
  if (!parent || /parameters$|^typed_parameter$|splat_pattern$|^aliased_import$/.test(parent.type)) return undefined;
  if ([field(parent, 'name'), field(parent, 'attribute')].some((node) => node?.id === identifier.id)) return undefined;
  const use: Use = [wordOf(identifier)];
  if (parent.type === 'dotted_name') {
    const [first, ...rest] = childrenOf(parent);
    return first?.id === identifier.id && !parent.parent?.type.includes('import')
      ? [use[0], ...rest.map(wordOf)]
      : undefined;
  }
  for (let outer: Node | null = parent; outer?.type === 'attribute'; outer = outer.parent) {
    const attribute = field(outer, 'attribute');
    if (attribute) use.push(wordOf(attribute));
  }
  return use;
}

/** Whether a use spells out the whole of what a plain `import a.b.c` names. */
export function spellsOut(use: Use, dotted: string): boolean {
  return dotted.split('.').every((part, index) => use[index]?.text === part);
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
  const byName = new Map<string, Item[]>();
  for (const item of sites.flatMap(({ items }) => items)) {
    byName.set(localName(item), [...(byName.get(localName(item)) ?? []), item]);
  }
  for (const { 0: word, index } of text.matchAll(/[\p{ID_Continue}]+/gu)) {
    const namesakes = byName.get(word);
    const node = namesakes && root.namedDescendantForIndex(index, index + word.length);
    const use = node?.type === 'identifier' ? useAt(node) : undefined;
    if (use && namesakes) bindingOf(use, namesakes, scopes)?.uses.push(use);
  }
  return sites;
}
