import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyReader } from './reader.ts';

const read = (text) => bodyReader.read(text, 'a.rs');

const PIECES =
  `use mod fn impl struct enum trait type let if else match for in self Self as a b A B r#fn é 0 matches! vec!
  :: ; , : * ! # . .. = => | & ? < > ( ) [ ] { } " /* #[test] a.b A::b A{a,b:a} m!(a.é)`.split(/\s+/);

test('in any mix of tokens, each span holds its name', () => {
  const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(' '));
  fc.assert(
    fc.property(texts, fc.constantFrom('', 'fn f() {'), (rest, start) => {
      const text = start + rest;
      for (const { name, span } of read(text).members) expect(text.slice(span.start, span.end)).toBe(name);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test.each([
  ['(', ')'],
  ['{', '}'],
  ['m!(', ')'],
  ['&', ''],
  ['|a| ', ''],
  ['', '.b()'],
  ['if a {} else ', ''],
])('`%s` and `%s`, 5,000 deep, end in a warning', (before, after) => {
  const { members, problem } = read(`fn f() { a.first; }\nfn g() { ${before.repeat(5000)}a${after.repeat(5000)} }`);
  expect([members[0].name, problem]).toEqual(['first', 'syntax error on line 2']);
});

test('marks test code, shorthand keys, and members that need not be there', () => {
  const text = `fn f() { a.plain; }
#[cfg(test)] mod tests { fn f() { assert!(/* é */ A { r#type }.as_ref()); impl B { fn own() {} } B::own(); } }`;
  expect(read(text).members.map(({ receiver, span, ...use }) => use)).toEqual([
    { name: 'plain', line: 1 },
    { name: 'type', line: 2, testOnly: true, shorthand: true },
    { name: 'as_ref', line: 2, testOnly: true, effect: 'probes', isCalled: true },
    { name: 'own', line: 2, testOnly: true, effect: 'adds', isCalled: true },
  ]);
});
