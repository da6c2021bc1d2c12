import type { Project, SourceFile } from '@adaptive-tests/core';
import {
  applyEdits,
  type BlockEntry,
  editedPart,
  keepSorted,
  lineEndAt,
  runsOf,
  type TextEdit,
} from '@adaptive-tests/core/kit';
import { type Load, referenceNotes } from '../notes.ts';
import { loadPathOf, locateLoad } from './load-path.ts';
import { featureFor, quotable, relativeFeature } from './spell-load.ts';

/** A `require` that is alone on its line. */
interface Line {
  start: number;
  end: number;
  text: string;
  load: Load;
}

export interface NewRequire {
  load: Load;
  text: string;
  /** The end of the line that it follows. */
  after: number;
}

const PLAIN_REQUIRE = /^(require(?:_relative)?)[ (]+(["'])(.*?)\2\)?\s*(#.*)?$/;
const entryOf = (text: string): BlockEntry => ({ key: PLAIN_REQUIRE.exec(text)?.[3] ?? text, text });
const methodOf = (text: string): string | undefined => PLAIN_REQUIRE.exec(text)?.[1];

function requireLines({ text, usage }: SourceFile): Line[] {
  return usage.references.flatMap((reference) => {
    const notes = referenceNotes(reference);
    if (notes.kind !== 'load' || !notes.statement) return [];
    const { start } = notes.statement;
    const end = lineEndAt(text, notes.statement.end);
    return [{ start, end, text: text.slice(start, end), load: notes.load }];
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
    after: model?.end ?? -1,
  };
}

/** Runs of adjacent lines of the same kind. */
function blocksOf(lines: readonly Line[]): Line[][] {
  return runsOf(lines, (last, { start, text }) => {
    const method = methodOf(text);
    return method !== undefined && last.end === start - 1 && methodOf(last.text) === method;
  });
}

/** Below the comments that open a file, since a magic comment must stay first. */
function atTop(text: string, added: readonly NewRequire[]): TextEdit {
  const start =
    /^(?:(?:#.*\n)+\n+|(?:#(?:!| *(?:frozen_string_literal|(?:en)?coding|typed):).*\n)*)/.exec(text)?.[0].length ?? 0;
  return { start, end: start, text: `${added.map((line) => `${line.text}\n`).join('')}\n` };
}

/** Applies the edits and adds the new lines. A sorted block stays sorted, unless it holds a helper that must run first. */
export function editRequires(file: SourceFile, edits: readonly TextEdit[], added: readonly NewRequire[]): string {
  const rest = new Set(edits);
  const blockEdits = blocksOf(requireLines(file)).flatMap((block) => {
    const texts = block.flatMap(({ start, end }) => {
      const own = edits.filter((edit) => edit.start >= start && edit.end <= end && rest.delete(edit));

      return [
        editedPart({ start, end }, own, file.text),
        ...added.filter(({ after }) => after === end).map((line) => line.text),
      ];
    });
    const [first, last] = [block[0], block.at(-1)];
    if (!first || !last || texts.join('\n') === file.text.slice(first.start, last.end)) return [];
    // Two files that were merged need one line.
    const isRepeat = (text: string, at: number): boolean => texts.indexOf(text) < at && methodOf(text) !== undefined;
    const entries = texts.filter((text, at) => !isRepeat(text, at)).map(entryOf);
    const keys = block.map(({ text }) => entryOf(text).key);
    const isOneKind = new Set(texts.map(methodOf)).size === 1;
    const maySort = isOneKind && keys.length > 1 && !keys.some((key) => /helper|autorun|setup/.test(key));
    const sorted = maySort ? keepSorted(keys, entries) : entries;
    return [{ start: first.start, end: last.end, text: sorted.map(({ text }) => text).join('\n') }];
  });
  const homeless = added.filter(({ after }) => after === -1);
  return applyEdits(file.text, [...rest, ...blockEdits, ...(homeless.length > 0 ? [atTop(file.text, homeless)] : [])]);
}
