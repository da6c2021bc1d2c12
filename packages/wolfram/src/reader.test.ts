import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reader } from './reader.ts';

// In these texts ´ stands for a backtick.
const wl = (text) => text.replaceAll('´', '`');
const collect = (text, path = 'Shop.wl') => reader.collect(wl(text), path);
const symbols = (text) => collect(text).definitions.filter(({ type }) => type !== 'module');
const listed = (text) =>
  symbols(text).map(({ type, scope, name }) => `${type} ${scope ? `${scope}´` : ''}${name}`.replaceAll('`', '´'));

test('gives each symbol the context in which it was first read', () => {
  const text = `BeginPackage["Shop´"]
    Pay::usage = Refund::usage = "…"; Bare
    {Listed, ´Dotted}; ClearAll[Cleared]
    Begin["´Private´"]
    Pay[x_] := help[x]; help[x_] := x; Cleared = 1; Other´Deep[] := 2
    End[]; EndPackage[]
    after = 1`;

  expect(listed(text)).toEqual([
    ...['Pay', 'Refund', 'Bare', 'Listed', 'Dotted'].map((name) => `function Shop´${name}`),
    'function Shop´Private´help',
    'variable Shop´Cleared',
    'function Other´Deep',
    'variable after',
  ]);
  expect(symbols(text).flatMap(({ name, exported }) => (exported ? [] : name))).toEqual(['help']);
});

test('reads a Package[] file, wherever its exports stand', () => {
  const text = 'Package["Shop´"]\nPay[] := 1\nPackageExport["Pay"]\nPackageScope[fee]\nfee = 2\nhelp[] := 3';

  expect(symbols(text)).toMatchObject([
    { name: 'Pay', scope: 'Shop', visibility: 'public', line: 2 },
    { name: 'fee', scope: 'Shop`PackageScope', visibility: 'internal' },
    { name: 'help', scope: 'Shop`Shop`PackagePrivate', visibility: 'private' },
  ]);
});

test('makes one declaration of all that is said of a symbol', () => {
  const text = `Options[f] = Join[{"Size" -> 1, Method :> {a -> 2}}, Options[g]];
    SetAttributes[f, {Listable}]; f::bad = "no"
    f[0] = 1
    f[n_Integer?Positive, step_ : 1, rest__, OptionsPattern[]] /; n > 0 :=
      n +
      1
    f[___] := $Failed`;

  expect(symbols(text)).toMatchObject([
    {
      name: 'f',
      line: 3,
      endLine: 7,
      members: [{ name: 'Size', kind: 'property' }, { name: 'Method' }],
      borrows: ['g'],
      attributes: [{ name: 'Listable' }],
      parameters: [
        { name: 'n', type: 'Integer' },
        { name: 'step', optional: true },
        { name: 'rest', variadic: true },
        { name: 'options', optional: true },
      ],
    },
  ]);
});

test.each([
  'e : f[x_] := 1',
  'HoldPattern[f[x_]] := 1',
  'f[x_][y_] := 1',
  'f @ x_ := 1',
  'f /: Plus[f[x_], y_] := 1',
  'Length[f[x_]] ^:= 1',
  'f = # + 1 &',
  'f = Compile[{x}, x]',
  'f // Options = {"a" -> 1}',
  'If[$VersionNumber > 12, f[x_] := 1, f[x_] := 2]',
  'Module[{cache}, cache = 1; f[x_] := cache]',
  '#!/usr/bin/env wolframscript\nf[x_] := (y = 1; g[z_] := 2)',
  'Unprotect[Dot]; Dot[a_, 0] := 0; Format[f[x_]] := 1; $RecursionLimit = 9; list[[1]] = 2; f[\\[Alpha]_] := 1',
])('finds only the function f in %s', (text) => {
  expect(listed(text)).toEqual(['function f']);
  expect(collect(text).problem).toBeUndefined();
});

test.each([
  '#import "Cart.h"\n@implementation Cart\n- (void)run { x = (*p)[1]; }\n@end\n',
  '// Cart\nstatic int total = 1;\n',
  "function y = total(x)\n  y = sum(x');\nend\n",
  "% Totals\nx = [1 2]';\n",
  "x = zeros(3);\ny = x(:, 1)';\ndisp('(*');\n",
  ':- module cart.\n',
])('takes no other language for Wolfram: %j', (text) => {
  expect(collect(text, 'Cart.m')).toEqual({ definitions: [] });
  expect(reader.inspect(text, 'tests/Cart.m')).toEqual({ references: [], tests: [] });
});

test.each(['f[x_] := x', '(* ::Package:: *)\nf = 1', 'f::usage = "\n% of it\nend\n"'])(
  'reads %j in a .m file',
  (text) => {
    expect(collect(text, 'Cart.M').definitions).toMatchObject([{ name: 'f' }]);
  },
);

test.each(['g[x_] := {1, 2', 'g[x_] := 1]', 'g[x_] := ;', 'g = "open', '(* (* *)'])(
  'names the line of `%s`',
  (text) => {
    expect(collect(`f[] := 1\n${text}`)).toMatchObject({ problem: 'syntax error on line 2' });
    expect(symbols(`f[] := 1\n${text}`)[0].name).toBe('f');
  },
);

test('lists tests by their TestID, or else their input', () => {
  const text = `VerificationTest[f[1], 2, TestID -> "one"]
    BeginTestSection["Sums"]
    VerificationTest[1 +
      1, 2] (* VerificationTest[0] *)
    EndTestSection[]
    Test[f[], 1, TestID -> "old"]`;

  expect(reader.inspect(text, 'a.wlt').tests).toEqual([
    { name: 'one', line: 1, suite: [], framework: 'verificationtest' },
    { name: '1 + 1', line: 3, suite: ['Sums'], framework: 'verificationtest' },
    { name: 'old', line: 6, suite: [], framework: 'munit' },
  ]);
});

test.each(['[', '(', 'If[a,', '(*', 'a=', 'a´'])('survives 200,000 of %s', (opener) => {
  const closer = { '[': ']', '(': ')', 'If[a,': ']' }[opener] ?? '';
  const text = wl(`f[] := 1\n${opener.repeat(200_000)}${closer.repeat(200_000)}`);

  expect(reader.collect(text, 'a.wl').definitions[0].name).toBe('f');
});

test('gives spans inside the text for any jumble of tokens', () => {
  const words = wl(
    'f A´f "A´" "a.wl" [ ] { } ( ) (* *) <| |> " \\ := = /: :: usage _ , ; @ // << <> -> Get Needs Begin BeginPackage End Package FileNameJoin DirectoryName $InputFileName Options If VerificationTest',
  );
  const jumble = fc.array(fc.constantFrom(...words.split(' '), ' ', '\n'), { maxLength: 30, size: 'max' });

  fc.assert(
    fc.property(jumble, (parts) => {
      const text = parts.join('');
      for (const { line, endLine } of reader.collect(text, 'a.wl').definitions)
        expect(line).toBeLessThanOrEqual(endLine);
      for (const { span } of reader.inspect(text, 'a.wl').references) expect(span.end).toBeLessThanOrEqual(text.length);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
