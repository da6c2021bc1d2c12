import fc from 'fast-check';

// What opens, closes or escapes something in one language or another.
const MARKS = [
  ...'()[]{}<>"\'`\\#$@%&*|/=:;,.!?-\n\t é😀',
  '/*',
  '*/',
  '(*',
  '*)',
  '"""',
  '${',
  '<<',
  '::',
  'r#"',
  '<!--',
];

/** Copies of a text with some stretches cut out, doubled, or replaced by marks. The same seed gives the same copies. */
export function damagedCopies(text, count, seed = 1) {
  const cut = fc.tuple(
    fc.nat(text.length),
    fc.nat(24),
    fc.option(fc.array(fc.constantFrom(...MARKS), { maxLength: 3 })),
  );
  const apply = (old, [at, length, marks]) =>
    old.slice(0, at) + (marks?.join('') ?? old.slice(at, at + length).repeat(2)) + old.slice(at + length);
  const plans = fc.sample(fc.array(cut, { minLength: 1, maxLength: 4 }), { seed, numRuns: count, unbiased: true });
  return plans.map((cuts) => cuts.reduce(apply, text).toWellFormed());
}
