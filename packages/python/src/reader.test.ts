import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plugin } from '../dist/plugin.mjs';

const reader = await plugin.languages[0].reader();
const LONG = `\n# ${'-'.repeat(3000)}\n`;
const TOKENS = [
  ...['class A:', 'def f(self):', 'self.x = ', 'from a import ', 'import a.b', 'patch("a.b")', 'try:', 'except'],
  ...['\n', '\n    ', '\n        ', ' ', '(', ')', '[', '"', "'''", '\\', '#', '*', ',', ':', 'a', 'é', '😀'],
];

test('any text is read without throwing, with lines and spans inside it', () => {
  const texts = fc.array(fc.constantFrom(...TOKENS), { maxLength: 40 }).map((tokens) => tokens.join('') + LONG);
  fc.assert(
    fc.property(texts, (text) => {
      const lines = text.split('\n').length;
      for (const { line, members } of reader.collect(text, 'a.py').definitions) {
        for (const at of [line, ...members.map((member) => member.line)]) expect(at >= 1 && at <= lines).toBe(true);
      }
      for (const { span } of reader.inspect(text, 'test_a.py').references) {
        expect(span.start >= 0 && span.start <= span.end && span.end <= text.length).toBe(true);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('leaving out the bodies of a long file changes no declaration', () => {
  const bodies = fc.constantFrom(
    'pass',
    'self.a = """\ndef fake(): ...\n"""',
    'self.b = [\n1,  # ) \n]',
    'x = 1 + \\\n2',
    'def inner():\n            return "\\""',
    'return 1\n# A comment at the margin.\n        self.c = 2',
  );
  fc.assert(
    fc.property(fc.array(bodies, { minLength: 1, maxLength: 6 }), (chosen) => {
      const text = chosen
        .map((body, at) => `class C${at}:\n    def m(self):\n        ${body}\n    last = 1\n`)
        .join('');
      const classes = (source) => reader.collect(source, 'a.py').definitions.filter(({ wholeFile }) => !wholeFile);

      expect(classes(text + LONG)).toEqual(classes(text));
      expect(classes(text)).toHaveLength(chosen.length);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test.each([
  'f(1',
  'f(1]',
  's = "open',
  's = "',
  's = """',
  'x = 1 +',
  'f(a,, b)',
  'x = = 1',
  'x = $y',
  'retrun x',
  '<<<<<<< HEAD',
])('warns of %s inside a function of a long file', (fault) => {
  expect(reader.collect(`${LONG}def run():\n    ${fault}\n`, 'a.py').problem).toMatch(/syntax error/);
});
