import type { Project, SourceFile, Span } from '@adaptive-tests/core';
import {
  applyEdits,
  ImportEditor,
  type ImportEntry,
  type ImportStyle,
  lineEndAt,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import { type Load, referenceNotes } from '../notes.ts';
import { loadPathOf, locateLoad } from './load-path.ts';
import { featureFor, quotable, relativeFeature } from './spell-load.ts';

export interface NewRequire {
  load: Load;
  text: string;
  /** The statement that it follows. */
  after: Span | undefined;
}

const PLAIN_REQUIRE = /^(require(?:_relative)?)[ (]+(["'])(.*?)\2\)?$/;
// The comments that open a file stay first, since a magic comment must.
const OPENING = /^(?:(?:#.*\n)+\n+|(?:#(?:!| *(?:frozen_string_literal|(?:en)?coding|typed):).*\n)*)/;

const STYLE: ImportStyle = {
  comments: [['#']],
  separator: '\n',
  // A helper must run first, and a single line does not show that its author sorts.
  maySort: (before, now) =>
    before.length > 1 &&
    new Set(now.map(({ kind }) => kind)).size === 1 &&
    !before.some(({ key }) => /helper|autorun|setup/.test(key)),
};

function entryOf(text: string): ImportEntry {
  const [, kind, , key = text] = PLAIN_REQUIRE.exec(text) ?? [];
  return { key, kind, text, isPinned: !kind };
}

/** The `require` calls that start a line. What follows one, such as a condition, is part of it. */
function requireLines({ text, usage }: SourceFile): (ImportEntry & Span & { load: Load })[] {
  return usage.references.flatMap((reference) => {
    const notes = referenceNotes(reference);
    if (notes.kind !== 'load' || !notes.statement) return [];
    const { start, end: callEnd } = notes.statement;
    const lineEnd = lineEndAt(text, callEnd);
    const end = /^\s*(#|$)/.test(text.slice(callEnd, lineEnd)) ? callEnd : lineEnd;
    return { ...entryOf(text.slice(start, end)), start, end, load: notes.load };
  });
}

/** A `require` for a file, written like the last one by which the test loads the project's source. */
export async function newRequire(target: string, file: SourceFile, project: Project): Promise<NewRequire> {
  const lines = requireLines(file);
  let model = lines.at(-1);
  let isRelative = false;
  for (const line of lines) {
    const path = await locateLoad(line.load, file.path, project);
    if (path ? project.role(path) !== 'source' : line.load.base !== 'file') continue;
    [model, isRelative] = [line, line.load.base !== 'loadPath'];
  }
  const { settled } = await loadPathOf(file.path, project);
  const feature = isRelative ? undefined : await featureFor(target, settled, file.path, project);
  const path = feature ?? relativeFeature(target, file.path);
  const quote = (model?.text ?? file.text).match(/["']/)?.[0] ?? "'";
  return {
    load: { base: feature ? 'loadPath' : 'file', path },
    text: `${feature ? 'require' : 'require_relative'} ${quote}${quotable(path, quote)}${quote}`,
    after: model,
  };
}

/** The text with its edits and its new lines. */
export function editRequires(file: SourceFile, edits: readonly TextEdit[], added: readonly NewRequire[]): string {
  const editor = new ImportEditor<ImportEntry>(file.text, requireLines(file), STYLE);
  const rest = editor.absorb(edits, entryOf);
  for (const { text, after } of added) {
    if (after) editor.addBeside(after, entryOf(text));
    else editor.add(entryOf(text));
  }
  return applyEdits(file.text, [...rest, ...editor.edits(OPENING.exec(file.text)?.[0].length)]);
}
