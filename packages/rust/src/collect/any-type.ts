import type { Addition, Member } from '@adaptive-tests/core';
import { type Item, type Source, tokensOf } from '../syntax/items.ts';
import { isKeyword, nameOf, POINTERS, shortName } from '../syntax/names.ts';
import { headerOf, pathOfType } from '../syntax/signatures.ts';
import { namedBy } from './definitions.ts';
import type { Block } from './modules.ts';

/** The functions and constants that a macro spells out. A call that has none may make a member of any of its words. */
function madeByMacro({ kind, node }: Item, source: Source): string[] {
  const tokens = tokensOf(node, source);
  const words = tokens.flatMap(({ kind, text }, at) =>
    kind === 'word' && !isKeyword(text) ? [{ name: nameOf(text), before: tokens[at - 1]?.text }] : [],
  );
  const declared = words.filter(({ before }) => before === 'fn' || before === 'const');
  const passed = kind === 'macroCall' ? words.filter(({ before }) => before !== '.' && before !== '::') : [];
  return (declared.length > 0 ? declared : passed).map(({ name }) => name);
}

/** What `impl<T> Trait for T`, or for a `Box`, gives: its own members, and those of a trait in the same file. */
function givenByBlanket(item: Item, all: readonly Item[], source: Source): string[] {
  const header = headerOf(item, source);
  const trait = header?.trait && pathOfType(header.trait);
  if (!header || !trait || !pathOfType(header.type)) return [];
  const target = namedBy(header.type, item, source);
  if (target && !POINTERS.has(shortName(target))) return [];
  const declaration = all.find(({ kind, name }) => kind === 'trait' && name === shortName(trait));
  // A trait that is only passed on, `impl<T: Shape> Shape for Box<T>`, gives nothing to a type that lacks it.
  const mentions = tokensOf(item.node, source).filter(
    ({ text, start }) => text === shortName(trait) && start < (header.type[0]?.start ?? 0),
  );
  return mentions.length > 1
    ? []
    : [...(item.children ?? []), ...(declaration?.children ?? [])].map(({ name }) => name);
}

/** The members that a file may give to types that it does not name. */
export function additionsToAny(blocks: readonly Block[], source: Source): Addition[] {
  const items = blocks.flatMap((block) => block.items);
  const inner = items.flatMap(({ kind, children = [] }) => (kind === 'impl' || kind === 'trait' ? children : []));
  const members = new Map<string, Member>();
  for (const item of [...items, ...inner]) {
    const isMacro = item.kind === 'macro' || item.kind === 'macroCall';
    const names = isMacro ? madeByMacro(item, source) : item.kind === 'impl' ? givenByBlanket(item, items, source) : [];
    for (const name of names) members.set(name, { name, kind: 'method', line: item.line, visibility: 'public' });
  }
  return members.size > 0 ? [{ target: '*', members: [...members.values()] }] : [];
}
