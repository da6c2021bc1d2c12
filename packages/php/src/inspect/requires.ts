import type { Reference } from '@adaptive-tests/core';
import { evaluatePath, type PathExpression } from '@adaptive-tests/core/kit';
import type { PathNotes } from '../notes.ts';
import { stringValue } from '../syntax/literals.ts';
import type { Range, Source } from '../syntax/source.ts';

const REQUIRES = new Set(['require', 'require_once', 'include', 'include_once']);

function translate(source: Source, range: Range): PathExpression<Range> | undefined {
  const [from, to] = range;
  const parts = source.split(range, '.');
  if (parts.length > 1) return { concat: parts };
  const token = source.at(from);
  const word = token.word.replace(/^\\/, '');
  if (to - from === 1) {
    const literal = stringValue(token);
    if (literal) return { literal, span: { start: token.start + 1, end: token.end - 1 } };
    return word === '__dir__' ? { place: 'folder' } : word === '__file__' ? { place: 'file' } : undefined;
  }
  if (word === '(' && source.after(from) === to) return { same: source.inside(from) };
  if (word !== 'dirname' || source.after(from + 1) !== to) return undefined;
  const [parentOf, count] = source.split(source.inside(from + 1));
  return { parentOf, levels: count ? Number(source.slice(count)) : 1 };
}

function requireAt(source: Source, index: number, probed: ReadonlySet<string>): Reference | undefined {
  const end = source.seek([index + 1, Math.min(index + 60, source.tokens.length)], ';', ')', ',', ']');
  const value = evaluatePath<Range>([index + 1, end], source.text, (range) => translate(source, range));
  if (!value?.span || Boolean(value.base) !== Boolean(value.head)) return undefined;
  const { head, tail: text, span } = value;
  const isOptional = probed.has(text) || source.word(index - 1) === '@';
  const notes: PathNotes = { kind: 'path', isOptional, ...(head && { head }) };
  return { text, line: source.lineAt(span.start), span, names: [], whole: true, notes };
}

/** The files that `require` and `include` name by a fixed path. */
export function requiresOf(source: Source): Reference[] {
  const probed = new Set(
    source.tokens.flatMap(({ word }, index) => {
      if (!/^\\?(file_exists|is_file|is_readable)$/.test(word)) return [];
      return stringValue(source.at(source.after(index + 1) - 2)) ?? [];
    }),
  );
  return source.tokens.flatMap(({ word }, index) => (REQUIRES.has(word) && requireAt(source, index, probed)) || []);
}
