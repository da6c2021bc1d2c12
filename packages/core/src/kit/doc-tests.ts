import type { Reference, Repair, RepairOutcome, Rewrite, SourceFile, Span, Uses, ValueId } from '../contracts/index.ts';
import type { Excerpt } from './excerpt.ts';
import { applyEdits, lineFinder, type TextEdit } from './text.ts';
import { renumbered } from './uses-builder.ts';

// Each doc test is read and repaired as a small file of its own. This puts the results in their places in the real one.

/** A `Rewrite` before its edits are made. */
export interface Revision {
  edits: TextEdit[];
  outcomes: RepairOutcome[];
}

const placed = ({ start, end }: Span, test: Excerpt): Span => ({ start: test.toFile(start), end: test.toFile(end) });

/** The references of a file's doc tests. Their notes keep the offsets of the excerpts. */
export function docTestReferences(
  text: string,
  tests: readonly Excerpt[],
  referencesOf: (code: string) => Reference[],
): Reference[] {
  if (tests.length === 0) return [];
  const lineAt = lineFinder(text);
  return tests.flatMap((test) =>
    referencesOf(test.text).map((reference) => {
      const span = placed(reference.span, test);
      return { ...reference, span, line: lineAt(span.start), testOnly: true, inDocTest: true };
    }),
  );
}

/** A copy of plain data, with every `span` and `line` in it as the file has them. */
function placedUses(uses: Uses, test: Excerpt, lineAt: (offset: number) => number): Uses {
  const starts = [0, ...[...test.text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return JSON.parse(JSON.stringify(uses), (key, value: unknown) => {
    if (key === 'span') return placed(value as Span, test);
    return key === 'line' ? lineAt(test.toFile(starts[Number(value) - 1] ?? 0)) : value;
  });
}

/** Adds what a file's doc tests use to what its own code does. A doc test that does not parse adds nothing. */
export function withDocTestUses(
  own: Uses,
  text: string,
  tests: readonly Excerpt[],
  read: (code: string) => Uses,
): Uses {
  if (tests.length === 0) return own;
  const lineAt = lineFinder(text);
  const all = { ...own, values: [...own.values], members: [...own.members], calls: [...own.calls] };
  for (const test of tests) {
    const { values, members, calls, problem } = placedUses(read(test.text), test, lineAt);
    if (problem) continue;
    const first = all.values.length;
    const to = (id: ValueId): ValueId => first + id;
    for (const value of values) all.values.push(renumbered(value, to));
    for (const use of members) all.members.push({ ...use, receiver: to(use.receiver), testOnly: true });
    for (const call of calls) all.calls.push({ ...call, callee: to(call.callee), testOnly: true });
  }
  return all;
}

export interface DocTestRewriter {
  testsIn(text: string): Excerpt[];
  /** Spells repairs in a text: the file's own, or with `isDocTest` an excerpt's. */
  revise(text: string, repairs: readonly Repair[], isDocTest: boolean): Promise<Revision>;
  /** A new line of a doc test, given the prefix of a line beside it. */
  prefixed(prefix: string, code: string): string;
}

export async function rewriteWithDocTests(
  { text }: SourceFile,
  repairs: readonly Repair[],
  language: DocTestRewriter,
): Promise<Rewrite> {
  const outcomes = new Map<Repair, RepairOutcome | undefined>();
  const revise = async (code: string, some: readonly Repair[], test?: Excerpt): Promise<TextEdit[]> => {
    if (some.length === 0) return [];
    const local = some.map((repair): Repair => {
      const { start, end } = repair.reference.span;
      const span = test && { start: test.fromFile(start), end: test.fromFile(end) };
      return span ? { ...repair, reference: { ...repair.reference, span } } : repair;
    });
    const revision = await language.revise(code, local, test !== undefined);
    for (const [index, repair] of some.entries()) outcomes.set(repair, revision.outcomes[index]);
    return revision.edits;
  };
  const inTests = repairs.filter(({ reference }) => reference.inDocTest);
  const inOwnCode = repairs.filter(({ reference }) => !reference.inDocTest);
  const edited = applyEdits(text, await revise(text, inOwnCode));

  // An import that is sorted anew takes its documentation along, so a doc test is found again by its text.
  const editsByCode = new Map<string, TextEdit[]>();
  for (const test of inTests.length > 0 ? language.testsIn(text) : []) {
    const own = inTests.filter(({ reference }) => test.holds(reference.span.start));
    if (own.length > 0) editsByCode.set(test.text, await revise(test.text, own, test));
  }
  const edits = (editsByCode.size > 0 ? language.testsIn(edited) : []).flatMap((test) =>
    (editsByCode.get(test.text) ?? []).flatMap((edit) => test.editsOfFile(edit, language.prefixed)),
  );
  return {
    text: applyEdits(edited, edits),
    outcomes: repairs.map((repair) => outcomes.get(repair) ?? { refused: 'it cannot be rewritten' }),
  };
}
