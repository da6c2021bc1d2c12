import { ImportEditor, type ImportEntry, type ImportStyle } from '@adaptive-tests/core/kit';
import type { Cursor } from '../syntax/cursor.ts';
import { sharedParts } from '../syntax/names.ts';
import type { Import, Unit } from '../syntax/tree.ts';

const STYLE: ImportStyle = {
  // Between blocks that are no nearer, the JDK's is the last choice.
  kinship: (key, old) => sharedParts(key, old) + (/^javax?\./.test(old) ? 0 : 0.5),
};

export function entryOf({ name, kind, isWildcard }: Import): ImportEntry {
  const key = isWildcard ? `${name}.*` : name;
  return { key, kind, text: `import ${kind === 'static' ? 'static ' : ''}${key};` };
}

export function importEditorOf(text: string, unit: Unit, cursor: Cursor): ImportEditor {
  const statements = unit.imports.map((node) => {
    const { start, end } = cursor.span(node.first, node.last);
    return { ...entryOf(node), start, end, text: text.slice(start, end) };
  });
  return new ImportEditor<ImportEntry>(text, statements, STYLE);
}

/** Where a file's first import goes: below the package clause, or else above the class and its own comment. */
export function importsTop(text: string, { packageClause }: Unit, cursor: Cursor): number {
  if (packageClause) return cursor.span(packageClause.last).end;
  const { start } = cursor.span(0);
  return /\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*$/.exec(text.slice(0, start))?.index ?? start;
}
