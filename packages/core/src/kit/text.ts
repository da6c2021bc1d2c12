import type { Span } from '../contracts/index.ts';
import { countBefore } from './collections.ts';

export interface TextEdit extends Span {
  text: string;
}

/** Applies edits whose spans all refer to the original text. Two identical edits count once. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let last: TextEdit = { start: 0, end: 0, text: '' };
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start === last.start && edit.end === last.end && edit.text === last.text) continue;
    if (edit.start < last.end) throw new Error(`two edits overlap at offset ${edit.start}`);
    result += text.slice(last.end, edit.start) + edit.text;
    last = edit;
  }
  return result + text.slice(last.end);
}

/** One span of a text, with edits whose spans refer to the whole. */
export function editedPart({ start, end }: Span, edits: readonly TextEdit[], text: string): string {
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return applyEdits(text.slice(start, end), shifted);
}

/** Where a sticky pattern ends, if it matches at an offset. */
export function endOfMatch(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Gives a function from an offset in the text to its line. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => countBefore(starts, (start) => start <= offset);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** Whether brackets nest deeper than `limit`. Those in strings and comments count too, which errs on the safe side. */
export function nestsDeeperThan(text: string, limit: number): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 40 || code === 91 || code === 123) {
      if (++depth > limit) return true;
    } else if (depth > 0 && (code === 41 || code === 93 || code === 125)) depth--;
  }
  return false;
}
