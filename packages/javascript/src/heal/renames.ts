import type { Span } from '@adaptive-tests/core';
import { type LocalNames, type NameUse, renameUses, type TextEdit } from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import type { ModuleUse } from '../inspect/module-uses.ts';
import type { Inspected } from '../inspect/references.ts';
import { keyOf } from '../syntax/nodes.ts';
import type { Respelling } from './moves.ts';
import type { Renames } from './statement.ts';

const isWithin = (inner: Span, outer: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Whether an identifier makes a new variable of its name, as a parameter or a declaration does. */
function isDeclaring(node: Node, { tree }: Inspected): boolean {
  const parent = tree.parentOf(node);
  if (!parent) return false;
  if (parent.type === 'Property') return tree.parentOf(parent)?.type === 'ObjectPattern';
  if (parent.type === 'AssignmentPattern') return parent.left === node;
  const isParameter =
    'params' in parent && parent.type.includes('Function') && parent.params.some((one) => one === node);
  return isParameter || parent.type === 'ImportSpecifier' || ('id' in parent && parent.id === node);
}

/** The file's names that follow a renamed declaration. Where that could change a meaning, the old name stays as an alias. */
export function renamesFor(respellings: readonly Respelling[], names: LocalNames, file: Inspected): Renames {
  const { variables, sites } = file;
  const renames = new Map<string, string>();
  const moves = respellings.flatMap((respelling) => respelling.moves);
  for (const { binding, name, renamedTo } of moves) {
    const { local } = binding;
    if (!renamedTo || local !== binding.name || (name !== renamedTo && name !== 'default')) continue;
    // JSX takes a name in lower case for an element of the page.
    const keepsCase = /^\p{Lu}/u.test(local) === /^\p{Lu}/u.test(renamedTo);
    const bindings = sites.flatMap((site) => site.bindings).filter((other) => other.local === local);
    const isShadowed = (variables.get(local) ?? []).filter((use) => isDeclaring(use, file)).length > 1;
    if (keepsCase && bindings.length === 1 && !isShadowed && names.claim(renamedTo, local))
      renames.set(local, renamedTo);
  }
  return renames;
}

function usesOf(old: string, keys: ReadonlyMap<Node, ModuleUse>, { variables, tree }: Inspected): NameUse[] {
  return (variables.get(old) ?? []).flatMap((use): NameUse | [] => {
    const parent = tree.parentOf(use);
    const holder = parent?.type === 'AssignmentPattern' && parent.left === use ? tree.parentOf(parent) : parent;
    const span = { start: use.start, end: use.start + old.length };
    if (holder?.type === 'Property' && holder.shorthand)
      return keys.has(holder) ? [] : { ...span, shorthand: { side: 'right', joiner: ': ', other: old } };
    if (holder?.type !== 'ExportSpecifier') return span;
    const statement = tree.parentOf(holder);
    if (statement?.type === 'ExportNamedDeclaration' && statement.source) return [];
    return holder.exported.start === use.start
      ? { ...span, shorthand: { side: 'left', joiner: ' as ', other: old } }
      : span;
  });
}

/** Renames every use outside the statements that are rewritten anyway. Any other key or export keeps its name. */
export function renameEdits(
  renames: Renames,
  keys: ReadonlyMap<Node, ModuleUse>,
  rewritten: readonly Span[],
  file: Inspected,
): TextEdit[] {
  const keyEdits = [...keys.values()].flatMap(({ key, property, name }) => {
    const old = keyOf(key) ?? '';
    const quote = Number(!key.type.endsWith('Identifier'));
    const shorthand = { side: 'left', joiner: ': ', other: renames.get(old) ?? old } as const;
    const isShorthand = property?.type === 'Property' && property.shorthand;
    return renameUses([{ start: key.start + quote, end: key.end - quote, ...(isShorthand && { shorthand }) }], name);
  });
  return [...keyEdits, ...[...renames].flatMap(([old, name]) => renameUses(usesOf(old, keys, file), name))].filter(
    (edit) => !rewritten.some((span) => isWithin(edit, span)),
  );
}
