import type { Span } from '@adaptive-tests/core';
import type { ImportEntry, ImportStyle } from '@adaptive-tests/core/kit';
import type { Range, Source } from '../syntax/source.ts';

const PLAIN_NEEDS = /^Needs\[\s*"([^"\n]+`)"\s*\][ \t]*;?$/;

export const STYLE: ImportStyle = {
  comments: [['(*', '*)']],
  separator: '\n',
  // The order decides which symbol shadows which, so one line, or lines that depend on their `;`, are left as they are.
  maySort: (before, now) => before.length > 1 && new Set(now.map(({ text }) => text.endsWith(';'))).size === 1,
};

export function entryOf(text: string): ImportEntry {
  const context = PLAIN_NEEDS.exec(text)?.[1];
  return { key: context ?? '', text, isPinned: !context };
}

/** A statement, with its semicolon. */
export function statementAt(source: Source, [from, to]: Range): ImportEntry & Span {
  const [{ start }, { end }] = [source.at(from), source.at(source.word(to) === ';' ? to : to - 1)];
  return { ...entryOf(source.text.slice(start, end)), start, end };
}
