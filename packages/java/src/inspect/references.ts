import type { Reference } from '@adaptive-tests/core';
import { headerFor } from '../collect/collect.ts';
import type { ReferenceKind, ReferenceNotes } from '../notes.ts';
import type { Cursor } from '../syntax/cursor.ts';
import { isCapitalized, parentOf, shortName } from '../syntax/names.ts';
import type { ImportNode, Unit } from '../syntax/tree.ts';
import { type Use, usesOf } from './uses.ts';

const CLASS_IN_STRING = /^"((?:[a-z_]\w*\.)+\p{Lu}[\p{L}\d_]*)[$#"]/u;
const READS_CLASS_NAME = /^(forName|loadClass|MethodSource|FieldSource|EnabledIf|DisabledIf)$/;

function isTypeImport({ name, kind, isWildcard }: ImportNode): boolean {
  return kind === 'static' || (kind === 'type' && (!isWildcard || isCapitalized(shortName(name))));
}

function referenceAt(cursor: Cursor, at: number, text: string, notes: ReferenceNotes): Reference {
  const span = cursor.span(at, at + 2 * (text.split('.').length - 1));
  return { text, line: cursor.line(at), span, names: notes.kind === 'package' ? [] : [shortName(text)], notes };
}

function importReferences(node: ImportNode, unit: Unit, cursor: Cursor): Reference[] {
  const make = (text: string, kind: ReferenceKind): Reference =>
    referenceAt(cursor, node.at, text, { kind, header: headerFor([], unit) });
  if (node.kind === 'module' || node.name === '') return [];
  if (!isTypeImport(node)) return [make(node.name, 'package')];
  const isMember = node.kind === 'static' && !node.isWildcard;
  const references = isMember ? [make(node.name, 'member')] : [];
  let type = isMember ? parentOf(node.name) : node.name;
  for (; isCapitalized(shortName(parentOf(type))); type = parentOf(type)) references.push(make(type, 'nested'));
  return [make(type, 'import'), ...references.reverse()];
}

/** One reference for each name, at its first use. */
function codeReferences(uses: readonly Use[], unit: Unit, cursor: Cursor): Reference[] {
  const imported = new Set(unit.imports.filter(({ isWildcard }) => !isWildcard).map(({ name }) => shortName(name)));
  const byText = new Map<string, { kind: ReferenceKind; uses: Use[] }>();
  for (const use of uses) {
    for (let index = use.typeIndex; index < use.parts.length; index++) {
      const text = use.parts.slice(0, index + 1).join('.');
      const kind = index > use.typeIndex ? 'nested' : index > 0 ? 'qualified' : 'simple';
      const entry = byText.get(text) ?? { kind, uses: [] };
      entry.uses.push(use);
      if (!imported.has(text)) byText.set(text, entry);
    }
  }
  return Array.from(byText, ([text, { kind, uses: own }]) => {
    const parents = own.every((use) => use.parents.length > 0) ? [...new Set(own.flatMap((use) => use.parents))] : [];
    return referenceAt(cursor, own[0]?.at ?? 0, text, {
      kind,
      header: headerFor(kind === 'qualified' ? [] : [text, ...parents], unit),
      ...(own.every(({ isSure }) => !isSure) && { isDoubtful: true }),
      ...(parents.length > 0 && { parents }),
    });
  });
}

function stringReferences(unit: Unit, cursor: Cursor): Reference[] {
  const references: Reference[] = [];
  for (let open = unit.bodyAt; open < cursor.length; open++) {
    if (cursor.word(open) !== '(' || !READS_CLASS_NAME.test(cursor.word(open - 1))) continue;
    for (let at = open + 1; /^(".*|[{,=]|value)$/s.test(cursor.word(at)); at++) {
      const text = CLASS_IN_STRING.exec(cursor.word(at))?.[1];
      if (text === undefined || cursor.word(at + 1) === '+') continue;
      const start = cursor.span(at).start + 1;
      const notes: ReferenceNotes = { kind: 'string', header: headerFor([], unit) };
      references.push({ ...referenceAt(cursor, at, text, notes), span: { start, end: start + text.length } });
    }
  }
  return references;
}

export function referencesOf(unit: Unit, cursor: Cursor): Reference[] {
  return [
    ...unit.imports.flatMap((node) => importReferences(node, unit, cursor)),
    ...codeReferences(usesOf(unit, cursor), unit, cursor),
    ...stringReferences(unit, cursor),
  ];
}
