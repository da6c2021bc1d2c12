import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reader } from './reader.ts';

const PIECES =
  `use mod fn impl pub struct enum trait let const extern crate self super as where macro_rules a b A r#fn é
  :: ; , : * ! # $ . = < > ( ) [ ] { } " r#" ' 'a /* */ // #[test] #[cfg(test)] #[path="x"] include_str!`.split(/\s+/);

test('any mix of tokens is read, with spans inside the text', () => {
  const texts = fc
    .array(fc.constantFrom(...PIECES, '\n'), { maxLength: 60, size: 'max' })
    .map((pieces) => pieces.join(' '));
  fc.assert(
    fc.property(texts, (text) => {
      const lines = text.split('\n').length;
      for (const { line } of reader.collect(text, 'a.rs').definitions) expect(line).toBeLessThanOrEqual(lines);
      for (const { span } of reader.inspect(text, 'a.rs').references)
        expect(0 <= span.start && span.start <= span.end && span.end <= text.length).toBe(true);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each(['(', '{', 'mod a {', 'use a::{', '#[a', 'Vec<'])(
  '200,000 characters of `%s` end in a warning',
  (opening) => {
    const text = `pub struct Before;\ntype T = ${opening.repeat(200_000 / opening.length)}`;
    const { definitions, problem } = reader.collect(text, 'a.rs');
    expect(definitions[0].name).toBe('Before');
    expect(problem).toContain('line 2');
    expect(reader.inspect(text, 'a.rs').tests).toEqual([]);
  },
);

test('lists the tests that the source shows', () => {
  const { tests } = reader.inspect(
    `#[tokio::test(flavor = "multi_thread")]
#[ignore]
pub async fn waits() { #[test] fn never_run() {} }
mod outer { mod inner { #[rstest] #[case(1)] fn cases(#[case] n: u8) {} } }
proptest! { #[test] fn holds(n in 0..9) {} }
macro_rules! suite { () => { #[test] fn template() {} } }
// #[test] fn commented() {}
`,
    'a.rs',
  );
  expect(tests).toEqual([
    { name: 'waits', line: 3, suite: [], framework: 'cargo' },
    { name: 'cases', line: 4, suite: ['outer', 'inner'], framework: 'rstest' },
    { name: 'holds', line: 5, suite: [], framework: 'cargo' },
  ]);
});
