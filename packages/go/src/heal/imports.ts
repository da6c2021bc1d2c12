import {
  applyEdits,
  ImportEditor,
  type ImportEntry,
  type ImportStyle,
  lineEndAt,
  sharedStart,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import type { ImportDeclaration, Scan } from '../inspect/scan.ts';
import type { Import } from '../notes.ts';
import { importKey, importText } from '../syntax/import-text.ts';
import { isStandard } from '../syntax/names.ts';
import type { ImportPlan } from './import-plan.ts';

const partsOf = (key: string): string[] => key.replace(/\0.*/, '').split('/');
const entryOf = (entry: Import, quote?: string): ImportEntry => ({
  key: importKey(entry),
  text: importText(entry, quote),
});

const STYLE: ImportStyle = {
  alwaysSorts: true,
  alignsComments: true,
  separator: '; ',
  kinship: (key, old) => (isStandard(partsOf(old).join('/')) ? -1 : sharedStart(partsOf(key), partsOf(old))),
};
const NO_DECLARATION: ImportDeclaration = { start: 0, end: 0, specs: [], isGrouped: false };

/** A declaration as it is to be, or '' if it is left empty. Whatever its form, it is edited with an import to a line. */
function rewritten(old: ImportDeclaration, added: readonly Import[], text: string, { changed }: ImportPlan): string {
  const broken = (gap: string, indent: string): string =>
    gap.replace(/^\s*;/, '').replace(/^[^\n]*$/, (line) => `${line.trimEnd()}\n${indent}`);
  let group = 'import (';
  let at = old.isGrouped ? text.indexOf('(', old.start) + 1 : (old.specs[0]?.start ?? 0);
  const statements = old.specs.map((spec) => {
    group += broken(text.slice(at, spec.start), '\t');
    const start = group.length;
    group += text.slice(spec.start, spec.end);
    at = spec.end;
    return { spec, key: importKey(spec), text: group.slice(start), start, end: group.length };
  });
  group += `${broken(text.slice(at, old.end - Number(old.isGrouped)), '')})`;

  const editor = new ImportEditor<ImportEntry>(group, statements, STYLE);
  for (const statement of statements.filter(({ spec }) => changed.has(spec))) {
    const entry = changed.get(statement.spec);
    editor.replace(statement, entry ? [entryOf(entry, statement.text.at(-1))] : []);
  }
  for (const entry of added) editor.add(entryOf(entry));
  const { length } = editor.entries;
  const edited = length > 0 ? applyEdits(group, editor.edits('import ('.length, '\t')) : '';
  return length === 1 && !old.isGrouped ? edited.replace(/\(\s*(.*)\s*\)$/, '$1') : edited;
}

export function importEdits(text: string, { declarations, clause }: Scan, plan: ImportPlan): TextEdit[] {
  // The comment above `import "C"` is C code, and must stay right above it.
  const hosts = declarations.filter(({ specs }) => !specs.some(({ path }) => path === 'C'));
  const host = plan.added.length > 0 ? (hosts.findLast(({ isGrouped }) => isGrouped) ?? hosts.at(-1)) : undefined;
  const statements = declarations.map((declaration) => {
    const { start, end, isGrouped } = declaration;
    // A comment after a lone import goes with it, should it become a group.
    const hasComment = !isGrouped && /^[ \t]*\/\//.test(text.slice(end, lineEndAt(text, end)));
    const whole = { ...declaration, end: hasComment ? lineEndAt(text, end) : end };
    return { ...whole, key: '', text: text.slice(start, whole.end), isPinned: true };
  });
  const editor = new ImportEditor<ImportEntry>(text, statements, { filler: 'import ()' });
  for (const statement of statements) {
    const added = statement.start === host?.start ? plan.added : [];
    if (added.length === 0 && !statement.specs.some((spec) => plan.changed.has(spec))) continue;
    const next = rewritten(statement, added, text, plan);
    editor.replace(statement, next ? [{ key: '', text: next }] : []);
  }
  if (plan.added.length > 0 && !host)
    editor.add({ key: '', kind: 'new', text: rewritten(NO_DECLARATION, plan.added, text, plan) });
  return editor.edits(clause.end);
}
