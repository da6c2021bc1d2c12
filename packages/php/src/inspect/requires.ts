import type { Reference } from '@adaptive-tests/core';
import type { PathNotes } from '../notes.ts';
import { stringValue } from '../syntax/literals.ts';
import type { Range, Source } from '../syntax/source.ts';

const REQUIRES = new Set(['require', 'require_once', 'include', 'include_once']);
const DEEPEST = 16;

function levelsOf(source: Source, [from, to]: Range, depth = 0): number | undefined {
  const word = source.word(from).replace(/^\\/, '');
  if (to - from === 1) return word === '__dir__' ? 1 : word === '__file__' ? 0 : undefined;
  if (word !== 'dirname' || source.after(from + 1) !== to || depth > DEEPEST) return undefined;
  const [path, count] = source.split(source.inside(from + 1));
  const inner = path && levelsOf(source, path, depth + 1);
  const steps = count ? Number(source.slice(count)) : 1;
  return inner === undefined || !(steps <= DEEPEST) ? undefined : inner + steps;
}

function requireAt(source: Source, index: number, probed: ReadonlySet<string>): Reference | undefined {
  let range: Range = [
    index + 1,
    source.seek([index + 1, Math.min(index + 60, source.tokens.length)], ';', ')', ',', ']'),
  ];
  if (source.word(index + 1) === '(' && source.after(index + 1) === range[1]) range = source.inside(index + 1);
  const parts = source.split(range, '.');
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last || parts.length > 2 || last[1] - last[0] !== 1) return undefined;
  const token = source.at(last[0]);
  const text = stringValue(token);
  const levels = parts.length === 2 ? levelsOf(source, first) : undefined;
  if (!text || (parts.length === 2 && (!levels || !text.startsWith('/')))) return undefined;
  const isOptional = probed.has(text) || source.word(index - 1) === '@';
  const notes: PathNotes = { kind: 'path', isOptional, ...(levels && { levels }) };
  const span = { start: token.start + 1, end: token.end - 1 };
  return { text, line: source.line(last[0]), span, names: [], whole: true, notes };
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
