import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixture, needs, REPOSITORY, read } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';
import { reader } from './reader.ts';

const collect = (text, path = 'A.java') => reader.collect(text, path);
const outline = ({ definitions }) =>
  Object.fromEntries(definitions.map(({ name, members }) => [name, members.map((member) => member.name).join(' ')]));

test('reads every kind of type, with its scope and visibility', () => {
  const { definitions, problem } = collect(`package shop;
    public sealed interface Shape permits Shape.Circle, Square {
      record Circle(double radius) implements Shape {}
      enum Unit { CM { int scale() { return 1; } }, INCH(2); Unit(int... scale) {} }
      @interface Drawn { String[] by() default {"a", "b"}; }
    }
    abstract non-sealed class Square extends base.Polygon<Square> implements Shape, Comparable<Square> {
      public static class Corner {}
      private class Side { void draw() { class Local {} new Object() { void hidden() {} }; } }
    }`);

  expect(problem).toBeUndefined();
  expect(definitions).toMatchObject([
    { name: 'Shape', scope: 'shop', type: 'interface', exported: true, abstract: true, line: 2, endLine: 6 },
    { name: 'Circle', scope: 'shop.Shape', type: 'class', alsoTypes: ['struct'], exported: true },
    { name: 'Unit', type: 'enum', members: [{ name: 'CM', static: true }, { name: 'INCH' }] },
    { name: 'Drawn', type: 'interface', members: [{ name: 'by', kind: 'method' }] },
    { name: 'Square', visibility: 'internal', extends: ['base.Polygon'], implements: ['Shape', 'Comparable'] },
    { name: 'Corner', exported: false, visibility: 'internal' },
    { name: 'Side', visibility: 'private', members: [{ name: 'draw' }] },
  ]);
});

test('reads overloads, default methods and fields, and takes no constructor for a method', () => {
  const [store, cart] = collect(`interface Store { int LIMIT = 1; void save(); default void close() {} }
    class Cart {
      Map<String, int[]> a = new HashMap<String, int[]>(), b[], c = Maps.<String, int[]>of();
      boolean d = x < y, e = y > x;
      static { init(); }
      Cart(int size) {}
      protected static <T extends Item & Priced> List<? extends T> add(final @NotNull T item, String... tags) throws E {}
      private void add(Cart this, int counts[]) {}
    }`).definitions;

  expect(store.members).toMatchObject([
    { name: 'LIMIT', static: true, visibility: 'public' },
    { name: 'save', abstract: true, visibility: 'public' },
    expect.not.objectContaining({ abstract: true }),
  ]);
  expect(cart.members.map(({ name }) => name)).toEqual(['a', 'b', 'c', 'd', 'e', 'add', 'add']);
  expect(cart.members.slice(5)).toMatchObject([
    {
      visibility: 'protected',
      static: true,
      type: 'List<? extends T>',
      parameters: [
        { name: 'item', type: 'T' },
        { name: 'tags', type: 'String', variadic: true },
      ],
    },
    { visibility: 'private', parameters: [{ name: 'counts', type: 'int[]' }] },
  ]);
});

test('gives the literal arguments of annotations', () => {
  const [api] = collect(`@Path("/a" + "/b\\n") @javax.inject.Singleton class Api {
      @Route(paths = {"/x", "/y"}, order = -0x1F, limit = 1_000L, rate = 0.5f, open = true, verb = Verb.GET) void list() {}
    }`).definitions;

  expect(api.attributes).toEqual([{ name: 'Path', arguments: ['/a/b\n'] }, { name: 'javax.inject.Singleton' }]);
  expect(api.members[0].attributes).toEqual([
    { name: 'Route', named: { paths: ['/x', '/y'], order: -31, limit: 1000, rate: 0.5, open: true, verb: null } },
  ]);
});

test.each([
  ['A', 'import module java.base; class A { A() { int _ = 1; super(); } }', { A: '' }],
  ['A', 'String greeting = "hi"; void main() {} class Part {}', { A: 'greeting main', Part: '' }],
  ['A', 'record A<T>(T first, int... rest) { A { check(); } }', { A: 'first rest' }],
  ['A', 'class \\u0041 { int record, sealed; void permits() {} Größe größe; }', { A: 'record sealed permits größe' }],
  ['A', 'class A { String s = """\n \\""" } "" """; char c = \'\\\'\'; double d = 1.; }', { A: 's c d' }],
  ['module-info', 'open module shop { requires transitive java.sql; }', {}],
  ['package-info', '@Deprecated package shop; import java.util.*;', {}],
])('reads current syntax in %s.java: %s', (stem, text, expected) => {
  const facts = collect(text, `${stem}.java`);

  expect([outline(facts), facts.problem]).toEqual([expected, undefined]);
});

test.each([
  ['void b( {\n  }', 3],
  ['void b() {\n    if (x) {\n  }', 1],
  ['void b() { int x = ; }', 3],
  ['void b() {\n    print("open);\n  }', 4],
  ['private int b = 1', 4],
])('keeps the members around the syntax error in %j', (broken, line) => {
  const facts = collect(`class A {\n  void a() {}\n  ${broken}\n  public void c() {}\n}\n`);

  expect(outline(facts)).toEqual({ A: 'a b c' });
  expect(facts.problem).toContain(`line ${line}:`);
});

test.each(['(', '{', '<', 'class A {', '@A({', 'a < ', 'new A<', 'a.'])('survives 200,000 of %s', (piece) => {
  const text = `class A { int x = ${piece.repeat(200_000)}`;

  expect(collect(text).problem).toBeDefined();
  expect(reader.inspect(text, 'A.java').problem).toBeDefined();
});

test('declares only names that are in the text, whatever the text', () => {
  const pieces = 'class enum record @ interface import package new A b int < > ( ) { } [ ] , ; . = " /* \n'.split(' ');
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((words) => words.join(' '));

  fc.assert(
    fc.property(texts, (text) => {
      for (const { name } of collect(text).definitions) expect(['A', 'b', 'record']).toContain(name);
      for (const { span } of reader.inspect(text, 'A.java').references) expect(span.end).toBeGreaterThan(span.start);
    }),
    { seed: 25, numRuns: 2000 },
  );
});

test('reads any damaged copy of a real file, with lines and spans inside it', () => {
  const whole = read(REPOSITORY, 'test-fixtures/java/src/test/java/com/acme/shop/CartTest.java');
  const damage = fc.tuple(fc.nat(whole.length), fc.nat(30), fc.string({ unit: 'binary-ascii', maxLength: 4 }));

  fc.assert(
    fc.property(fc.array(damage, { maxLength: 5 }), (cuts) => {
      const text = cuts.reduce((old, [at, length, junk]) => old.slice(0, at) + junk + old.slice(at + length), whole);
      const lines = text.split('\n').length;
      const { definitions } = collect(text);
      const { references } = reader.inspect(text, 'A.java');
      expect(definitions.filter(({ line, endLine }) => line < 1 || endLine < line || endLine > lines)).toEqual([]);
      expect(references.filter(({ span }) => span.end <= span.start || span.end > text.length)).toEqual([]);
    }),
    { seed: 25, numRuns: 2000 },
  );
});

test('lists the test cases of JUnit 3, 4 and 5 and of TestNG', () => {
  const tests = (text) =>
    reader.inspect(text, 'T.java').tests.map(({ suite, name, framework }) => `${framework} ${suite.join('.')}.${name}`);

  expect(
    tests(`import org.junit.jupiter.api.*; import org.junit.jupiter.params.ParameterizedTest;
      class T { @BeforeEach void up() {} @Nested class Empty { @Test void a() {} } @ParameterizedTest void b(int n) {} }`),
  ).toEqual(['junit5 T.b', 'junit5 T.Empty.a']);
  expect(tests('class T { @org.junit.Test(timeout = 1) public void a() {} }')).toEqual(['junit4 T.a']);
  expect(tests('class T extends TestCase { public void testA() {} void testB() {} }')).toEqual(['junit3 T.testA']);
  expect(tests('import org.testng.annotations.*; @Test class T { public void a() {} }')).toEqual(['testng T.a']);
  expect(tests('import shop.Test; class T { @Test void a() {} }')).toEqual([]);
});

test('refers to the types that a file uses, and not to what it declares', () => {
  const { references } = reader.inspect(
    `package shop; import static tax.Rates.vat; import java.util.*; import billing.Invoice;
    class T<Key> extends Base {
      <Value> Value a(Key key, Invoice.Line line) {
        record Pair(Half a) { class Half {} }
        int SIZES[] = {};
        int Total = Limits.MAX + new Pair(1).a();
        switch (kind) { case Red, Green -> print(Total); }
        if (key instanceof Box(Item(int id), var rest)) Class.forName("mail.Mailer$Queue");
        return export.Csv.of("Text"); // Comment
      }
    }`,
    'T.java',
  );

  expect(references.map(({ text }) => text).join(' ')).toBe(
    'tax.Rates tax.Rates.vat java.util billing.Invoice Base Invoice.Line Limits Box Item Class export.Csv mail.Mailer',
  );
});

needs('javac -version')('agrees with javac on the fixture', async () => {
  expect(await compare('java', fixture('java'))).toMatchObject({ files: 3, names: 11, missed: [], invented: [] });
});
