import { describe, expect, test } from 'vitest';
import { project, receivers } from '#testing';
import { bodyReader } from '../src/uses/reader.ts';

const SOURCE = {
  'src/cart.ts': `
    export class Line { price = 1 }
    export class Cart {
      first: Line | undefined;
      lines: Line[] = [];
      constructor(readonly gift?: Line) {}
      static empty() { return new Cart(); }
      get last() { return new Line(); }
      with(): this { return this; }
      total() { return 1; }
    }
    export class Basket extends Cart {}
    export class Query { then() {} }
    export interface Options { limit: number; line?: Line }
    export enum Size { Small }
    export namespace shop { export class Till { open() {} } }
    export type Shape = { area(): number };
    export type Maybe = Cart | null;
    export type Either = Cart | Line;
    export type Wider = Options & { more: Line };
    export const shared = Cart.empty();
    export const Twofold = shared.last;
    export type Twofold = Cart;
    export async function load() { return new Cart(); }
    export declare function fetchCart(): Promise<Cart>;
    export const same = <Cart>(value: Cart): Cart => value;`,
  'src/shelf.js': `
    const Book = require('./book');
    function Shelf() { this.top = null; }
    Shelf.prototype.fill = function () { const self = this; self.top = new Book(); return this; };
    Object.assign(Shelf.prototype, { pick() { return new Book(); } });
    module.exports = Shelf;`,
  'src/book.js': 'module.exports = class { read() {} static blank() { return new this(); } };',
  'src/api.js': `
    const Book = require('./book');
    exports.make = () => new Book();
    exports.client = function () { return { book: new Book() }; };
    const store = { get() { return new Book(); } };
    exports.store = store;`,
};
const IMPORTS = `import { Basket, Cart, Line, Query, Size, fetchCart, load, same, shared, shop } from '../src/cart';
import type { Either, Maybe, Options, Shape, Twofold, Wider } from '../src/cart';\n`;

/** What core makes of the last use of a member in the code. */
async function last(code, name, path = 'test/a.test.ts', files = {}) {
  const text = path.endsWith('.ts') ? IMPORTS + code : code;
  const uses = await receivers(project({ ...SOURCE, ...files, [path]: text }), path);
  const use = uses.findLast((one) => one.name === name);
  return use && [use.receiver, use.status].filter(Boolean).join(' ');
}

describe('the receiver', () => {
  test.each([
    ['new Cart().it', 'Cart'],
    ['let x; beforeEach(() => { x = new Cart(); }); afterEach(() => { x = null; }); test("", () => x.it);', 'Cart'],
    [
      'describe("", () => { before(function () { this.x = new Cart(); }); describe("", () => it("", function () { this.x.it; })); });',
      'Cart',
    ],
    ['function f() { x.it; { var x = new Cart(); } }', 'Cart'],
    ['const x: Options = new Cart(); x.it;', 'Options'],
    ['let x: jest.Mocked<Cart>; x.it;', 'Cart'],
    ['(x: Partial<Options> | undefined) => x?.it;', 'Options'],
    ['(x as unknown as Shape).it;', 'Shape'],
    ['(new Cart() as any)["it"];', 'Cart'],
    ['(x: Maybe) => x!.it;', 'Cart'],
    ['(x: Wider) => x.more.it;', 'Line'],
    ['(x: Wider) => x.line.it;', 'Line'],
    ['(x: import("../src/cart").Cart) => x.it;', 'Cart'],
    ['(await load()).it;', 'Cart'],
    ['fetchCart().then((x) => x.it);', 'Cart'],
    ['new Basket().with().with().it;', 'Basket'],
    ['Cart.empty().last.it;', 'Line'],
    ['shared.gift.it;', 'Line'],
    ['const { first: x } = shared; x.it;', 'Line'],
    ['const { it } = shared;', 'Cart'],
    ['shared.lines[0].it;', 'Line'],
    ['shared.lines.filter(f).find(g).it;', 'Line'],
    ['new Map<string, Line>().get("a").it;', 'Line'],
    ['for (const x of shared.lines) x.it;', 'Line'],
    ['[new Cart(), shared].forEach((x) => x.it);', 'Cart'],
    ['test.each([[1, new Line()], [2, shared.last]])("", (n, x) => x.it);', 'Line'],
    ['test.each([{ x: new Line() }, { x: shared.last }])("", ({ x }) => x.it);', 'Line'],
    ['Size.it;', 'Size'],
    ['new shop.Till().it;', 'Till'],
    ['const x: Options = { it: 1 };', 'Options'],
    ['const x = [{ line: { it } }] satisfies Options[];', 'Line'],
    ['async function f(): Promise<Options> { return { it: 1 }; }', 'Options'],
    ['sinon.createStubInstance(Cart).it;', 'Cart'],
    ['mock<Options>().it;', 'Options'],
    ['vi.mocked(shared).it;', 'Cart'],
    ['vi.spyOn(Cart.prototype, "it");', 'Cart'],
    ['sandbox.stub(shared, "it");', 'Cart'],
    ['sinon.mock(shared).expects("it");', 'Cart'],
    ['t.mock.method(shared, "it");', 'Cart'],
    ['test("", () => { class Fake extends Cart { go() { this.it; } } });', 'Fake'],
    ['class Fake extends Cart { go() { super.it; } }', 'Cart'],
    ['class Fake extends Cart { override it() {} }', 'Cart'],
  ])('in %s is %s', async (code, type) => {
    expect(await last(code, 'it')).toBe(`${type} lacks`);
  });

  test.each([
    ['const Shelf = require("../src/shelf"); new Shelf().fill().top.it;', 'book'],
    ['test("", () => { const { make } = require("../src/api"); make().it; });', 'book'],
    ['require("../src/book").blank().it;', 'book'],
    ['require("../src/api").client().book.it;', 'book'],
    ['require("../src/api").store.it;', 'store'],
    ['require("../src/api").store.get().it;', 'book'],
    ['const { Cart } = await import("../src/cart"); new Cart().it;', 'Cart'],
    ['const { Cart } = jest.requireActual("../src/cart"); new Cart().it;', 'Cart'],
    ['const Shelf = require("../src/shelf"); new Shelf().pick().it;', 'book'],
  ])('in JavaScript’s %s is %s', async (code, type) => {
    expect(await last(code, 'it', 'test/a.test.js')).toBe(`${type} lacks`);
  });

  test.each([
    'const x = new Cart(); (x) => x.it;',
    'const x = new Cart(); try {} catch (x) { x.it; }',
    'const x = new Cart(); for (const x of list) x.it;',
    'const x = new Cart(); { x.it; const [x] = list; }',
    'let x = new Cart(); x = new Line(); x.it;',
    'let x = new Cart(); ({ x } = other); x.it;',
    '(x = new Cart()) => x.it;',
    '(x: Either) => x.it;',
    '(x: Twofold) => x.it;',
    'function f<Cart>(x: Cart) { x.it; }',
    'same(1).it;',
    '(await new Query()).it;',
    'vi.mock("../src/cart", () => ({})); new Cart().it;',
    'class Fake extends Cart { go() { return function () { this.it; }; } }',
    'describe("", () => before(function () { this.x = new Cart(); })); it("", function () { this.x.it; });',
  ])('in %s is unknown', async (code) => {
    expect(await last(code, 'it')).toBe('unknown');
  });
});

test.each([
  ['class A { m() { this.it = 1; } }', 'has'],
  ['function A() {}\nA.prototype.m = function () { Object.defineProperty(this, "it", {}); };', 'has'],
  ['class A extends EventEmitter {}', 'lacks'],
  ['class A extends Error {}', 'lacks'],
  ['@injectable() class A {}', 'lacks'],
  ['class A extends Component {}', 'open'],
  ['@withExtras class A {}', 'open'],
  ['class A { [key: string]: unknown }', 'open'],
  ['class A { constructor() { return new Proxy(this, traps); } }', 'open'],
  ['class A { m(more) { Object.assign(this, more); } }', 'open'],
  ['class A { constructor() { verbs.forEach((verb) => { this[verb] = 1; }); } }', 'open'],
  ['class A { constructor() { this[kState] = 1; } }', 'lacks'],
])('a member of %s: %s', async (source, status) => {
  const files = { 'src/a.ts': `${source}\nexport { A };` };

  expect(await last('import { A } from "../src/a"; new A().it;', 'it', undefined, files)).toBe(`A ${status}`);
});

test.each([
  ['x.it = 1;', 'adds'],
  ['Object.assign(x, { it: 1 });', 'adds'],
  ['Object.defineProperty(x, "it", {});', 'adds'],
  ['({ it: 1 }) as unknown as X;', 'adds'],
  ['expect(x.it).toBeUndefined();', 'probes'],
  ['expect(x.it).to.not.exist;', 'probes'],
  ['assert.strictEqual(x.it, undefined);', 'probes'],
  ['expect(typeof x.it).toBe("undefined");', 'probes'],
  ['expect(() => x.it()).toThrow(TypeError);', 'probes'],
  ['// @ts-expect-error\nx.it();', 'probes'],
  ['"it" in x;', 'probes'],
  ['const { it = 1 } = x;', 'probes'],
  ['(x as any).it?.();', 'probes'],
  ['if (typeof x.it === "function") run();', 'probes'],
  ['if (Reflect.ownKeys(x).includes("it")) x.it();', 'probes'],
  ['let x: any; x.it = 1;', 'adds'],
  ['let x: X; (x as any).it = 1;', 'adds'],
  ['let x: X; x.it = 1;', undefined],
  ['let x: X; x.it?.length;', undefined],
  ['x.it += 1;', undefined],
  ['expect(x.it).not.toBeUndefined();', undefined],
  ['expect(x.it()).toBeUndefined();', undefined],
  ['expect(typeof x.it).toBe("function");', undefined],
])('the effect of %s is %s', (code, effect) => {
  const uses = bodyReader.read(code, 'a.ts').members.filter(({ name }) => name === 'it');

  expect(uses.map((use) => use.effect)).toEqual([effect]);
});

test('wrapping a method does not add it', () => {
  const { members } = bodyReader.read('const kept = x.it.bind(x); x.it = () => kept();', 'a.js');

  expect(members.map(({ name, effect }) => effect ?? name)).toEqual(['it', 'bind', 'it']);
});

test('each use has the span of its name alone', () => {
  const text = `// é😀\nx.a?.b; x['c']; const { d, e: f } = x; jest.spyOn(x, \`g\`); class A { #h; m() { this.#h; } } <x.I />;`;
  const { members } = bodyReader.read(text, 'a.jsx');

  expect(members.map(({ span }) => text.slice(span.start, span.end)).join(' ')).toBe('a b c d e spyOn g h I');
  expect(members.filter(({ shorthand }) => shorthand)).toMatchObject([{ name: 'd', line: 2 }]);
});

test('reads text that is cut off anywhere, cyclic or long', () => {
  const text = Object.values(SOURCE).join('\n');
  for (let end = 0; end < text.length; end += 7)
    expect(bodyReader.read(text.slice(0, end), 'a.ts').values).toBeDefined();

  expect(bodyReader.read('x.a(', 'a.js').problem).toMatch(/line 1/);
  expect(bodyReader.read('var a = b, b = a; a.c = 1; type T = T[]; class C extends C {}', 'a.ts').members).toHaveLength(
    1,
  );
  expect(bodyReader.read(`x${'.a()'.repeat(700)}`, 'a.js').members).toHaveLength(700);
});
