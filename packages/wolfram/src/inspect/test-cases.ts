import type { TestCase } from '@adaptive-tests/core';
import type { Range, Source } from '../syntax/source.ts';

const BUILT_IN = /^(System`)?(VerificationTest|TestCreate)$/;
const MUNIT = /^(MUnit`)?(N?Test|TestMatch|TestStringMatch|TestFree|TestStringFree|ExactTest)$/;
const LONGEST_NAME = 80;

function nameOf(source: Source, args: readonly Range[]): string {
  const option = args.find(([from]) => /^"?TestID"?$/.test(source.word(from)) && /^[-:]>$/.test(source.word(from + 1)));
  const range: Range = option ? [option[0] + 2, option[1]] : (args[0] ?? [0, 0]);
  const id = option && source.string(range);
  return (
    id ??
    source
      .slice(range)
      .slice(0, 10 * LONGEST_NAME)
      .replace(/\s+/g, ' ')
      .slice(0, LONGEST_NAME)
  );
}

/** A test goes by its `TestID`, or else by its input. */
export function testCasesOf(source: Source): TestCase[] {
  const cases: TestCase[] = [];
  const sections: string[] = [];
  for (let index = 0; index < source.tokens.length; index++) {
    const head = source.word(index);
    if (source.word(index + 1) !== '[') continue;
    if (head === 'BeginTestSection') sections.push(source.string([index + 2, index + 3]) ?? '');
    else if (head === 'EndTestSection') sections.pop();
    const framework = BUILT_IN.test(head) ? 'verificationtest' : MUNIT.test(head) ? 'munit' : undefined;
    if (!framework) continue;
    const name = nameOf(source, source.split(source.inside(index + 1)));
    cases.push({ name, line: source.line(index), suite: [...sections], framework });
    index = source.after(index + 1) - 1;
  }
  return cases;
}
