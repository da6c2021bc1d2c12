import type { Span } from '../contracts/index.ts';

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

/** Gives a function from an offset in the text to its line. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let low = 0;
    let high = starts.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** One word of a shell command. */
export function shellQuote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A path for a command line, where no program takes it for an option or a file of arguments, nor a shell for a variable. */
export function pathWord(path: string): string {
  return /^([-+@]|\w+=)/.test(path) ? `./${path}` : path;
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
