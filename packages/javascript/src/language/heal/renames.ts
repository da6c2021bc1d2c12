import type { Span } from '@adaptive-tests/core';
import type { TextEdit } from '@adaptive-tests/core/kit';
import type { Inspected } from '../inspect/references.ts';
import type { Respelling } from './moves.ts';
import type { Renames } from './statement.ts';

/** The file's names that follow a renamed declaration. Where that could change a meaning, the old name stays as an alias. */
export function renamesFor(respellings: readonly Respelling[], { variables, sites }: Inspected): Renames {
  const renames = new Map<string, string>();
  const moves = respellings.flatMap((respelling) => respelling.moves);
  for (const { binding, name, renamedTo } of moves) {
    const { local } = binding;
    if (!renamedTo || local !== binding.name || (name !== renamedTo && name !== 'default')) continue;
    const isFree = !variables.has(renamedTo) && ![...renames.values()].includes(renamedTo);
    // JSX takes a name in lower case for an element of the page.
    const keepsCase = /^\p{Lu}/u.test(local) === /^\p{Lu}/u.test(renamedTo);
    const bindings = sites.flatMap((site) => site.bindings).filter((other) => other.local === local);
    if (isFree && keepsCase && bindings.length === 1) renames.set(local, renamedTo);
  }
  return renames;
}

/** Renames every use outside the statements that are rewritten anyway. A key or an export keeps its name. */
export function renameEdits(renames: Renames, rewritten: readonly Span[], { variables, tree }: Inspected): TextEdit[] {
  return [...renames].flatMap(([old, name]) =>
    (variables.get(old) ?? [])
      .filter((use) => !rewritten.some(({ start, end }) => start <= use.start && use.start < end))
      .flatMap((use) => {
        const parent = tree.parentOf(use);
        const holder = parent?.type === 'AssignmentPattern' && parent.left === use ? tree.parentOf(parent) : parent;
        const span = { start: use.start, end: use.start + old.length };
        if (holder?.type === 'Property' && holder.shorthand) return { ...span, text: `${old}: ${name}` };
        if (holder?.type !== 'ExportSpecifier') return { ...span, text: name };
        const statement = tree.parentOf(holder);
        if (statement?.type === 'ExportNamedDeclaration' && statement.source) return [];
        return { ...span, text: holder.exported.start === use.start ? `${name} as ${old}` : name };
      }),
  );
}
