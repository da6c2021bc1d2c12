import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reader } from './reader.ts';

const collect = (code) => reader.collect(`<?php\n${code}`, 'src/a.php');
const outline = (code) =>
  collect(code).definitions.map(({ scope, name, type, members }) =>
    [type, scope ? `${scope}\\${name}` : name, ...members.map((member) => member.name)].join(' '),
  );

test('reads each kind of declaration in each namespace', () => {
  const code = `namespace A\\B { interface I {} trait T {} enum E: int { case One = 1; const TWO = 2; } }
    namespace { function &f() {} const X = 1, Y = [1, 2]; define('Z', 3); }`;

  expect(outline(code)).toEqual([
    'interface A\\B\\I',
    'trait A\\B\\T',
    'enum A\\B\\E One TWO',
    'function f',
    'variable X',
    'variable Y',
    'variable Z',
  ]);
});

test('takes the branches of an `if` for one declaration, and nothing from bodies or anonymous classes', () => {
  const code = `if (PHP_VERSION_ID > 80000) { class A { function a() {} } } else { class A { function b() {} } }
    function outer() { function inner() {} }
    $x = new class(function () {}) extends A { function c() {} }; $y = A::class; f(class: 1); $z->class;`;

  expect(outline(code)).toEqual(['class A a b', 'function outer']);
  expect(collect(code).problem).toBeUndefined();
});

test('reads promoted and hooked properties, and what follows them', () => {
  const { definitions, problem } = collect(`
    interface Named { public array $tags { get; } public function name(): string; }
    class User {
      public private(set) string $slug = '' { set(string $value) => strtolower($value); }
      final protected const int LIMIT = 3;
      var $a, $b;
      public function __construct(final private readonly ?int $id = null, public string $email { get => ''; }, &...$rest) {}
      protected static function list(): static {}
    }`);

  expect(problem).toBeUndefined();
  expect(definitions[0].members.map(({ name }) => name)).toEqual(['tags', 'name']);
  expect(definitions[1].members).toMatchObject([
    { name: 'slug', kind: 'property', visibility: 'public', type: 'string' },
    { name: 'LIMIT', visibility: 'protected', static: true },
    { name: 'a' },
    { name: 'b' },
    { name: '__construct', parameters: [{ name: 'id', optional: true }, { name: 'email' }, { variadic: true }] },
    { name: 'id', visibility: 'private', type: '?int' },
    { name: 'email', visibility: 'public' },
    { name: 'list', kind: 'method', visibility: 'protected', static: true },
  ]);
});

test('reads the literal arguments of attributes', () => {
  const [{ attributes }] = collect(`#[Route('/a\\'b', -1, X, methods: ['GET'], at: ['k' => true]), \\ORM\\Entity]
    class A {}`).definitions;

  expect(attributes).toEqual([
    { name: 'Route', arguments: ["/a'b", -1, null], named: { methods: ['GET'], at: { k: true } } },
    { name: 'ORM\\Entity' },
  ]);
});

test.each([
  '$y = $x |> strlen(...); (void) f(); new A()->b(); clone($a, ["x" => 1]);',
  '#[A(static fn (?int $x) => $x ?? 1)] const X = 1;',
  'class A { function f((B&C)|null $x): (B&C)|null {} const enum = 1; function readonly() {} }',
  '$a = <<<X\nX;\n$b = <<<\'Y\'\n  {$\n  Y . "${a} {$b["c"]}" . `ls $c`; echo A::{$x}, $a?->b, $a ?: 1;',
  'function f() { yield from [1]; yield 1 => 2; } switch ($a) { case 1; default: } list(, $b) = $c;',
  'if ($a): ?> <p>} class X {</p> <?= $a ?> <?php endif; __halt_compiler(); } {{',
])('finds no fault in %s', (code) => {
  expect(collect(code).problem).toBeUndefined();
});

test.each(['$x = ;', '$x = 1 $y = 2;', 'f(1;', 'return "a'])('names the line of `%s`, and goes on', (statement) => {
  const { definitions, problem } = collect(`class A {\n function a() { ${statement} }\n}`);

  expect(problem).toMatch(/line [34]/);
  expect(definitions).toMatchObject([{ name: 'A', members: [{ name: 'a' }] }]);
});

test.each(['enum Suit', 'class A {} /* open'])('ends on a file that is cut off at `%s`', (code) => {
  expect(reader.collect(`<?php ${code}`, 'a.php').definitions.map(({ name }) => name)).not.toContain('Suit');
});

test('survives deep nesting', () => {
  const [open, close] = ['['.repeat(200_000), ']'.repeat(200_000)];
  const text = `<?php #[A(${open}${close})] class A { const B = ${open}${close}; } ${'('.repeat(200_000)}`;

  expect(reader.collect(text, 'a.php').definitions).toMatchObject([{ name: 'A' }]);
  expect(reader.inspect(text, 'a.php').problem).toBeDefined();
});

test('gives spans inside the text for any jumble of tokens', () => {
  const words = String.raw`class function use namespace A A\B \ $a ${'${'} {$ { } ( ) [ ] #[ ; , " ' <<<X X; ?> <?php /** */ @covers as : :: require const enum`;
  const jumble = fc.array(fc.constantFrom(...words.split(' '), ' ', '\n'), { maxLength: 40, size: 'max' });

  fc.assert(
    fc.property(jumble, (parts) => {
      const text = `<?php ${parts.join('')}`;
      reader.collect(text, 'a.php');
      for (const { span } of reader.inspect(text, 'a.php').references)
        expect(span.end).toBeLessThanOrEqual(text.length);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe('inspect', () => {
  const inspect = (code) => reader.inspect(`<?php\n${code}`, 'tests/a.php');

  test('finds a class wherever one can stand', () => {
    const { references } = inspect(`namespace N;
      #[A] class T extends B implements C, D { use E; private ?F $f; const G X = 1;
        function t(H|I $h, J ...$j): ?K { try { new L(named: M::X); } catch (O | P) { $h instanceof Q; } fn (R $r): S => $r->U; } }`);

    expect(references.map(({ text, notes }) => `${notes.kind} ${text}`)).toEqual(
      [...'ABCDEFGHIJKLMOPQRS'].map((name) => `class ${name}`),
    );
  });

  test('lists PHPUnit cases by prefix, tag and attribute', () => {
    const { tests } = inspect(`class CartTest extends TestCase {
      public function testAdds() {}
      /** @test */ function removes() {}
      #[Test] public function empties() {}
      /** @testdox x */ public function provider() {}
      private function testHelper() {} }
      class Probe { function testLine() {} }`);

    expect(tests.map(({ suite, name, line }) => `${suite}::${name}:${line}`)).toEqual([
      'CartTest::testAdds:3',
      'CartTest::removes:4',
      'CartTest::empties:5',
    ]);
  });

  test('lists Pest cases', () => {
    expect(inspect(`describe('cart', function () { it('adds', fn () => 1); }); test('tax');`).tests).toMatchObject([
      { name: 'it adds', suite: ['cart'], framework: 'pest' },
      { name: 'tax', suite: [] },
    ]);
  });
});
