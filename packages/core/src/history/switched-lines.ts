import type { Snapshot } from '../index/snapshot.ts';
import { fingerprintOf, likeness, MASK, tokensOf, withoutComments } from './likeness.ts';
import type { Step } from './step.ts';

// A rename leaves lines that differ in little but the name, wherever the source used it.

// Another name on the line may have changed too.
const SAME_LINE = 0.7;

/** A variable's sigil is no part of its name. */
export const namesAndSigns = (line: string): string[] => tokensOf(line).map((token) => token.replace(/^\$(?=.)/, ''));

export const linesOf = (project: Snapshot, path: string): string[][] =>
  project.ofVersion('tokenLines', path, () =>
    withoutComments(project.read(path) ?? '')
      .split('\n')
      .map(namesAndSigns),
  );

/** The lines of one text that hold a word and that another text lacks, with that word and some others hidden. */
function changedLines(
  lines: readonly string[][],
  others: readonly string[][],
  word: string,
  hidden: ReadonlySet<string>,
): string[] {
  const same = new Set(others.filter((line) => line.includes(word)).map((line) => line.join(' ')));
  return lines
    .filter((line) => line.includes(word) && !same.has(line.join(' ')))
    .map((line) => line.map((token) => (token === word ? MASK + MASK : hidden.has(token) ? MASK : token)).join(' '));
}

/** How many lines of a text that hold a word have the other word in its place in a later text, and how many went. */
export function countSwitched(
  before: string[][],
  after: string[][],
  [old, now]: readonly [string, string],
  hidden: ReadonlySet<string>,
  least: number = SAME_LINE,
): { switched: number; dropped: number } {
  const gone = changedLines(before, after, old, hidden);
  const come = changedLines(after, before, now, hidden).map(fingerprintOf);
  let switched = 0;
  for (const line of gone.map(fingerprintOf)) {
    const at = come.findIndex((other) => likeness(line, other) >= least);
    if (at >= 0) switched += come.splice(at, 1).length;
  }
  // A line that changed for another reason still has the word.
  const stayed = changedLines(after, before, old, hidden).length;
  return { switched, dropped: Math.max(0, gone.length - switched - stayed) };
}

/** The same count over a step's files. `declared` is the member's own line, before and after, which is left out. */
export function switchedInStep(
  step: Step,
  names: readonly [string, string],
  hidden: ReadonlySet<string>,
  declared: readonly [{ path: string; line: number }, { path: string; line: number }],
): { switched: number; dropped: number } {
  const { before, after } = step;
  const [old, now] = declared;
  const total = { switched: 0, dropped: 0 };
  const others = step.modified.filter(
    (path) => path !== old.path && before.language(path) && before.read(path)?.includes(names[0]),
  );
  for (const path of [old.path, ...others]) {
    const isOwn = path === old.path;
    const was = linesOf(before, path).filter((_, at) => !isOwn || at + 1 !== old.line);
    const is = linesOf(after, isOwn ? now.path : path).filter((_, at) => !isOwn || at + 1 !== now.line);
    const { switched, dropped } = countSwitched(was, is, names, hidden);
    total.switched += switched;
    total.dropped += dropped;
  }
  return total;
}
