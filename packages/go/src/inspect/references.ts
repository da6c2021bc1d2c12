import type { Reference } from '@adaptive-tests/core';
import { groupBy, lineFinder } from '@adaptive-tests/core/kit';
import type { ReferenceNotes } from '../notes.ts';
import { isExported, isTestFile, PREDECLARED } from '../syntax/names.ts';
import type { Scan } from './scan.ts';
import type { Use } from './uses.ts';

const selectedNames = (uses: readonly Use[] = []): string[] => [
  ...new Set(uses.flatMap(({ selected }) => selected?.name ?? [])),
];

export function referencesOf({ clause, imports, uses }: Scan, text: string, path: string): Reference[] {
  const packageName = clause.name;
  if (!packageName) return [];
  const lineAt = lineFinder(text);
  const references: Reference[] = [];
  const add = (written: string, { start, end }: Reference['span'], names: string[], notes: ReferenceNotes): void => {
    const whole = names.length === 0;
    references.push({
      text: written,
      line: lineAt(start),
      span: { start, end },
      names,
      notes,
      ...(whole && { whole }),
    });
  };

  if (isTestFile(path)) add(`package ${packageName}`, clause, [], { kind: 'clause', packageName });
  const groups = groupBy(uses, ({ name }) => name);
  for (const { path: importPath, pathSpan, alias, qualifier } of imports) {
    const names = selectedNames(groups.get(qualifier ?? ''));
    add(importPath, pathSpan, names, { kind: 'import', packageName, alias, qualifier });
  }
  for (const { qualifier = '' } of imports) groups.delete(qualifier);

  const unnamed = imports.filter(({ alias, qualifier }) => !alias && !qualifier).map((entry) => entry.path);
  const dotImports = imports.filter(({ alias }) => alias === '.').map((entry) => entry.path);
  for (const [name, group] of groups) {
    const [first] = group;
    if (!first || PREDECLARED.has(name)) continue;
    if (unnamed.length > 0 && group.every(({ selected }) => isExported(selected?.name ?? ''))) {
      add(name, first, selectedNames(group), { kind: 'qualifier', packageName, imports: unnamed });
    } else add(name, first, [name], { kind: 'plain', packageName, dotImports });
  }
  return references;
}
