import fc from 'fast-check';
import { expect, test } from 'vitest';
import { find, fixture, needs, project, run, write } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';
import { plugin } from '../dist/plugin.mjs';

const reader = await plugin.languages[0].reader();
const collect = (text) => reader.collect(`package shop\n${text}`, 'shop.go');
const namesIn = (text) => collect(text).definitions.map(({ name, type }) => `${type} ${name}`);
const used = (text) =>
  reader
    .inspect(`package shop\n${text}`, 'helper.go')
    .references.flatMap(({ text, names }) => (text === names[0] ? text : names.map((name) => `${text}.${name}`)));

test('reads grouped declarations, and nothing from inside a function', () => {
  expect(
    namesIn(`type ( A struct{}; B interface{}; C func(); D = A )
      const ( One, Two = 1, 2; _ = 3 )
      var ( count int; Total = 0 )
      func run() { type Local struct{}; const inner = 1 }`),
  ).toEqual([
    ...['struct A', 'interface B', 'type C', 'type D'],
    ...['variable One', 'variable Two', 'variable count', 'variable Total', 'function run'],
  ]);
});

test('describes fields, tags, parameters and visibility', async () => {
  const root = project({
    'user.go': `package shop
      type User struct {
        Name, Email string \`json:"name,omitempty" db:"name"\`
        age int
      }
      func (u *User) Greet(a, b string, rest ...int) (string, error) { return "", nil }
      func (User) reset(int) {}`,
  });

  const [user] = (await find(root, { name: 'shop.User', type: 'class' })).declarations;

  expect(user).toMatchObject({ properties: ['Name', 'Email', 'age'], methods: ['Greet', 'reset'] });
  expect(user.members[0].attributes).toEqual([
    { name: 'json', arguments: ['name,omitempty'] },
    { name: 'db', arguments: ['name'] },
  ]);
  expect(user.members.slice(3)).toMatchObject([
    { visibility: 'public', parameters: [{ name: 'a' }, { type: 'string' }, { name: 'rest', variadic: true }] },
    { visibility: 'internal', parameters: [{ name: '_', type: 'int' }] },
  ]);
});

test('takes a type whose constants count with iota for an enum too', async () => {
  const root = project({ 'a.go': 'package a\ntype Color int\ntype Cents int\nconst (\nRed Color = iota\nBlue\n)' });

  expect((await find(root, { type: 'enum' })).declarations).toMatchObject([{ name: 'Color', type: 'type' }]);
});

test.each([
  'type Set[T comparable] = map[T]struct{}',
  'func f() { _, _, _ = new(3 + 4), new(g(1)), new([]int); _ = new("a") }',
  'func (l List[E]) Map[F any, S ~[]F](f func(E) F) S { return nil }',
  'func f() { for range 10 {}; for x := range seq { _ = min(x, 1) } }',
  'type Number interface{ ~int | ~float64; String() string }',
  'const ( A = iota; B )',
])('finds no fault in current syntax: %s', (text) => {
  expect(collect(`${text}\ntype Last struct{}`).problem).toBeUndefined();
  expect(namesIn(`${text}\ntype Last struct{}`)).toContain('struct Last');
});

test('keeps what surrounds a syntax error, and names its line', () => {
  const facts = collect('type Before struct{}\nfunc broken() { x := := 1 }\ntype After struct{}');

  expect(facts.problem).toBe('syntax error on line 3');
  expect(facts.definitions.map(({ name }) => name)).toEqual(['Before', 'broken', 'After']);
});

test('reads a long file, whose bodies it skips, as it does a short one', () => {
  const pieces = [
    (n) =>
      `func F${n}(a interface{ M() }) struct{ X int } {\n\t_ = "}" + \`\n{\`; _ = '{' // }\n\treturn struct{ X int }{}\n}`,
    (n) => `var V${n} = map[string]func(){\n\t"\\"{": func() {},\n}`,
    (n) => `type T${n} struct {\n\tA struct{ B int } \`x:"{"\`\n\t/* } */ C [1]int\n}`,
    (n) => `func (t *T) M${n}() { /* { */ }`,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (chosen) => {
      const text = chosen.map((piece, index) => piece(index)).join('\n');
      expect(collect(`${text}\n// ${'x'.repeat(5000)}`)).toEqual(collect(text));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('survives 200,000 nested brackets', async () => {
  const root = project({ 'deep.go': `package a\ntype Kept struct{}\nvar x = ${'('.repeat(2e5)}1${')'.repeat(2e5)}\n` });

  expect((await find(root, { name: 'Kept' })).declarations).toHaveLength(1);
});

test('tells the names that a file takes from elsewhere from its own', () => {
  expect(
    used(`import ( "a/cart"; yml "gopkg.in/yaml.v3" )
      type box[T Limit] struct{ Embedded; field T }
      func (b *box[U]) run(param Param) (result U) {
        cart := cart.New(param)
        cart.Add(Item{Field: Value}, map[Key]int{Red: 1}, []map[Key]int{{Blue: 2}})
        for i, v := range List { _, _ = i, v }
        switch s := Any.(type) { case Case: _ = s }
        if shadow := 1; shadow > 0 { _ = func(arg int) { _ = arg } }
      label:
        select { case got := <-Channel: _ = got; break label }
        yml.Marshal(shadow, len(b.field), later)
        return result
      }
      var later int`),
  ).toEqual([
    ...['a/cart.New', 'gopkg.in/yaml.v3.Marshal', 'Limit', 'Embedded', 'Param', 'Item', 'Value', 'Key', 'Red', 'Blue'],
    ...['List', 'Any', 'Case', 'Channel', 'shadow'],
  ]);
});

needs('go version')('lists the tests that go test lists', async () => {
  const root = fixture('go');
  const text = `package billing
    import ("fmt"; "testing")
    func TestMain(m *testing.M) { m.Run() }
    func Test(t *testing.T) {}
    func Test_total(t *testing.T) { t.Run("inner", func(*testing.T) {}) }
    func Testify(t *testing.T) {}
    func BenchmarkTotal(b *testing.B) {}
    func FuzzAdd(f *testing.F) {}
    func ExampleInvoice() {
      fmt.Println(1)
      // Output: 1
    }
    func ExampleCents() {}`;
  write(root, { 'billing/all_test.go': text });

  const { stdout } = await run(root, 'go test -vet=off -list . ./billing');

  const { tests } = reader.inspect(text, 'billing/all_test.go');
  expect(tests.map(({ name }) => name)).toEqual(stdout.split('\n').slice(0, -1));
  expect(tests).toHaveLength(5);
});

needs('go version')('agrees with go/parser', async () => {
  expect(await compare('go', fixture('go'))).toMatchObject({ files: 3, names: 9, missed: [], invented: [] });
});

test.each(['f(1', 'f(1]', 's := "open', "r := 'a", 'x := ', 'f(a,, b)', 'x = = 1', 'x := $y', '<<<<<<< HEAD'])(
  'warns of %s inside a function of a long file',
  (fault) => {
    expect(collect(`func run() {\n\t${fault}\n}\n// ${'x'.repeat(5000)}`).problem).toMatch(/syntax error/);
  },
);
