import type { ChildNote, Gate, ImportNote, ModuleNotes } from '../notes.ts';
import { applied, conditionsOf, type Meta } from '../syntax/attributes.ts';
import { type Item, type Source, tokensOf } from '../syntax/items.ts';
import { indexAt } from '../syntax/tokens.ts';
import { leavesOf, readUse } from '../syntax/use-tree.ts';
import { macroNotes } from './macros.ts';

/** The items of a file, or of one of its inline modules. */
export interface Block {
  scope: string[];
  items: Item[];
}

export function blocksOf(items: Item[], scope: string[] = []): Block[] {
  const inner = items.flatMap(({ kind, name, children }) =>
    kind === 'module' && children ? blocksOf(children, [...scope, name]) : [],
  );
  return [{ scope, items }, ...inner];
}

export function conditionTexts(attributes: readonly Meta[], { text }: Source): string[] {
  return conditionsOf(attributes).map(({ start, end }) => text.slice(start, end));
}

export function gateOf({ reach, attributes }: Item, source: Source): Gate {
  const conditions = conditionTexts(attributes, source);
  return conditions.length > 0 ? { reach, conditions } : { reach };
}

function pathAttributes({ attributes }: Item): string[] {
  return applied(attributes).flatMap(({ name, value }) =>
    name === 'path' && typeof value === 'string' ? [value] : [],
  );
}

function importsOf(item: Item, source: Source): ImportNote[] {
  const keyword = tokensOf(item.node, source).find(({ text }) => text === 'use' || text === 'extern');
  const use = keyword && readUse(source.tokens, indexAt(source.tokens, keyword.start));
  const gate = gateOf(item, source);
  return (use ? leavesOf(use.tree) : []).map(({ path, binds }) => ({ path, binds, ...gate }));
}

function childOf(item: Item, source: Source): ChildNote {
  const paths = pathAttributes(item);
  return {
    name: item.name,
    ...gateOf(item, source),
    ...(item.children && { inline: true }),
    ...(item.testOnly && { testOnly: true }),
    ...(paths.length > 0 && { paths }),
  };
}

export function moduleNotes({ scope, items }: Block, source: Source): ModuleNotes {
  return {
    scope: scope.join('::'),
    imports: items.flatMap((item) => (item.kind === 'use' ? importsOf(item, source) : [])),
    children: items.flatMap((item) => (item.kind === 'module' ? [childOf(item, source)] : [])),
    ...macroNotes(items, source),
  };
}
