import { describe, expect, test } from 'vitest';
import { cli, discover, find, project } from '#testing';

const CART = 'class Cart {\n  add() {}\n}\n';
const cart = { name: 'Cart', type: 'class', methods: ['add'] };

async function found(files, signature) {
  const answer = await discover(project(files), signature);
  expect(answer).toMatchObject({ status: 'found', rivals: [], warnings: [] });
  return answer.match;
}

test.each([
  'Object.defineProperties(Cart.prototype, { add: shown });',
  "Object.defineProperty(Cart.prototype, 'add', { enumerable: true });",
])('a method stays one under %s', async (line) => {
  const files = { 'src/a.js': `${CART}const { shown } = require('./flags');\n${line}\nmodule.exports = { Cart };` };

  expect(await found(files, cart)).toMatchObject({ line: 1 });
});

describe('a class is exported by', () => {
  test.each([
    'export { Cart };',
    'export { Cart as Basket };',
    'export default Cart;',
    'module.exports = Cart;',
    'module.exports = { Cart };',
    'exports.Cart = Cart;',
    'module.exports.Cart = Cart;',
    "module['exports'] = exports = Cart;",
    "Object.defineProperty(exports, 'Cart', { enumerable: true, get: function () { return Cart; } });",
    "Object.defineProperty(exports, 'Cart', { value: Cart });",
    'Object.assign(module.exports, { Cart });',
    'module.exports = Object.freeze({ Cart });',
    "if (typeof module !== 'undefined') module.exports = Cart;",
    'const api = (module.exports = {});\napi.Cart = Cart;',
    '(function (root, factory) { module.exports = factory(); })(this, function () { return Cart; });',
  ])('%s', async (line) => {
    expect(await found({ 'src/a.js': CART + line }, cart)).toMatchObject({ exported: true, line: 1 });
  });

  test('but not by a `module` that is a parameter', async () => {
    const files = { 'src/a.js': `${CART}function wrap(module) { module.exports = Cart }` };

    expect(await found(files, cart)).toMatchObject({ exported: false });
  });
});

test.each([
  ['JSX in .js', 'a.js', 'export class Cart { add() { return <b>{1}</b>; } }', cart],
  ['a field that holds a function', 'a.js', 'export class Cart { add = () => 1; }', cart],
  ['a prototype', 'a.js', 'function Cart() {}\nCart.prototype.add = function () {};\nmodule.exports = Cart;', cart],
  ['a class expression', 'a.js', 'exports.Cart = class { add() {} };', cart],
  ['an anonymous default', 'Cart.js', 'export default class { add() {} }', cart],
  ['an anonymous index', 'cart/index.js', 'module.exports = class { add() {} };', cart],
  ['export =', 'a.ts', `${CART}export = Cart;`, cart],
  ['Flow that is TypeScript too', 'a.js', '// @flow\nexport class Cart { add(item: string): void {} }', cart],
  ['an upper-case extension', 'a.TS', `export ${CART}`, cart],
  ['a decorator', 'a.ts', `@Injectable() export ${CART}`, { attributes: ['Injectable'] }],
  ['an object', 'a.js', 'export const cart = { add() {} };', { name: 'cart', type: 'object', methods: ['add'] }],
  ['an instance', 'store.js', `${CART}export default new Cart();`, { name: 'store', methods: ['add'] }],
  ['an alias', 'a.js', `${CART}export { Cart as Basket };`, { name: 'Basket' }],
  ['an arrow function', 'a.js', 'export const add = async () => 1;', { name: 'add', type: 'function' }],
  ['a wrapped component', 'a.jsx', 'function Row() { return <tr />; }\nexport default memo(Row);', { name: 'Row' }],
  ['overloads', 'a.ts', 'export function f(a: 1): 1;\nexport function f(a) { return a; }', { name: 'f' }],
  ['an interface', 'a.ts', 'export interface Cart { add(): void }', { ...cart, type: 'interface' }],
  ['an enum', 'a.ts', 'export const enum Size { Small }', { type: 'enum', properties: ['Small'] }],
  ['a namespace', 'a.ts', `export namespace Shop { export ${CART} }`, { name: 'Shop.Cart' }],
  ["a file's export", 'tax.js', 'exports.rate = () => 1;', { name: 'tax.js', exports: 'rate' }],
  ['a module', 'tax.js', 'export function rate() {}', { name: 'tax', type: 'module', methods: ['rate'] }],
])('reads %s', async (_, name, text, signature) => {
  expect(await found({ [`src/${name}`]: text }, signature)).toMatchObject({ path: `src/${name}` });
});

describe('one declaration', () => {
  const compiled = `${CART}exports.Cart = Cart;`;

  test.each([
    ['a barrel', { 'src/index.ts': "export { Cart } from './cart.js';\nexport * from './cart';" }],
    ['a forwarding module', { 'src/Cart.js': "module.exports = require('./cart');" }],
    ['a re-exported default', { 'src/Cart/index.ts': "import { Cart } from '../cart';\nexport default Cart;" }],
    ['output beside it', { 'src/cart.js': compiled, 'src/cart.d.ts': 'export declare class Cart { add(): void }' }],
    ['a tracked dist', { 'dist/cjs/cart.js': compiled }],
    ['an outDir', { 'tsconfig.json': '{ "compilerOptions": { "outDir": "lib" } }', 'lib/cart.js': compiled }],
    ['a mapped bundle', { 'web/all.js': compiled, 'web/all.js.map': '{ "sources": ["../src/cart.ts"] }' }],
    ['a Babel build', { 'lib/Cart.js': `Object.defineProperty(exports, "__esModule", {});\n${compiled}` }],
    ['output from before a move', { 'dist/Cart.js': compiled }],
    ['output left where its source was', { 'src/a/Cart.js': compiled, 'src/a/Cart.js.map': '{"sources":["Cart.ts"]}' }],
    ['a vendored copy', { 'package.json': '{}', 'vendor/Cart.js': compiled }],
    ['types kept apart', { 'types/index.d.ts': 'export class Cart { add(): void }' }],
  ])('with %s', async (_, files) => {
    expect(await found({ 'src/cart.ts': `export ${CART}`, ...files }, cart)).toMatchObject({ path: 'src/cart.ts' });
  });

  test.each([
    ['output', { 'dist/cart.js': compiled, 'src/other.ts': '' }],
    ['a description', { 'cart.js': 'exports.Cart = class {};', 'cart.d.ts': 'export class Cart { add(): void }' }],
  ])('so %s that is out of date is no match', async (_, files) => {
    const answer = await discover(project(files), { name: 'Cart', methods: ['add'] });

    expect(answer).toMatchObject({ status: 'not-found', nearMisses: [{ name: 'Cart' }] });
  });

  test('and output wins only where filePath names its own folder', async () => {
    const root = project({ 'src/cart.ts': `export ${CART}`, 'dist/shop/cart.js': compiled });
    const statusWith = async (filePath) => (await discover(root, { name: 'Cart', filePath })).status;

    expect([await statusWith('dist/'), await statusWith('shop/')]).toEqual(['found', 'not-found']);
  });

  test('but a file beside a namesake keeps what only it declares', async () => {
    const files = { 'src/cart.ts': 'export const limit = 1;', 'src/cart.js': compiled };

    expect(await found(files, cart)).toMatchObject({ path: 'src/cart.js' });
  });
});

describe('ancestors', () => {
  test('give a class no method through `implements` alone', async () => {
    const root = project({
      'src/a.ts': `class Base { add() {} }
        class Middle extends Base {}
        export class Cart implements Base {}
        export class Bag extends Middle implements Base {}`,
    });

    expect((await discover(root, { implements: 'Base', methods: ['add'], name: /Cart|Bag/ })).match.name).toBe('Bag');
  });

  test.each([
    ["import { Base } from './base/index.js';", 'Base'],
    ["import { Base as Parent } from './base';", 'Parent'],
    ["import * as all from './base';", 'all.Base'],
    ["const { Base } = require('./base');", 'Base'],
    ["const Base = require('./base').Base;", 'Base'],
    ["import { Base } from './base';\nconst Mixed = (Parent) => class extends Parent {};", 'Mixed(Base)'],
  ])('are followed through %s', async (line, parent) => {
    const files = {
      'src/base/index.js': "export * from './real.js';",
      'src/base/real.js': 'export class Base { add() {} }',
      'src/other.js': 'export class Base { clear() {} }',
      'src/cart.js': `${line}\nexport class Cart extends ${parent} {}`,
    };

    expect(await found(files, { ...cart, extends: 'Base' })).toMatchObject({ path: 'src/cart.js' });
    expect((await discover(project(files), { name: 'Cart', methods: ['clear'] })).status).toBe('not-found');
  });

  test('include a mixin, but not the argument of any other call', async () => {
    const root = project({
      'src/kit.ts':
        'export function Adding(Base) {\n  class Added extends Base { add() {} }\n  return Added;\n}\nexport const Pick = (Base) => class {};',
      'src/cart.ts':
        "import { Adding, Pick } from './kit';\nclass Base { clear() {} }\nexport class Cart extends Adding(Pick(Base)) {}",
    });

    expect((await discover(root, { ...cart, extends: 'Adding' })).status).toBe('found');
    expect((await discover(root, { name: 'Cart', methods: ['clear'] })).status).toBe('not-found');
    expect((await discover(root, { name: 'Cart', extends: 'Base' })).status).toBe('not-found');
  });

  test('are never guessed by name', async () => {
    const root = project({
      'src/base.js': 'export class Base { add() {} }',
      'src/cart.js': "import { Base } from 'orm';\nexport class Cart extends Base {}",
    });

    expect((await discover(root, cart)).status).toBe('not-found');
  });

  test('and re-exports may be cyclic', async () => {
    const root = project({
      'a.js': "import { B } from './b';\nexport * from './b';\nexport class A extends B {}\nexport { C } from './b';",
      'b.js': "import { A } from './a';\nexport * from './a';\nexport class B extends A {}\nexport { C } from './a';",
    });

    expect((await find(root, { extends: 'A', name: '/^[BC]$/' })).declarations).toMatchObject([{ name: 'B' }]);
  });
});

test('names the kinds of file that it cannot read', async () => {
  const root = project({
    'src/Cart.vue': '<script>export class Cart {}</script>',
    'src/Cart.svelte': '<script>export class Cart {}</script>',
    'src/cart.js': '// @flow\nexport class Cart { item: ?{| +id: number |} }',
  });

  const { all } = await cli(root, 'discover', 'Cart');

  for (const kind of ['Vue', 'Svelte', 'Flow']) expect(all).toContain(kind);
});

test('nesting of any kind costs only its own file', async () => {
  const deep = (step, last = '1') => `const Cart = ${step.repeat(60_000)}${last}`;
  const root = project({
    'src/cart.js': `export ${CART}`,
    'src/brackets.js': deep('['),
    'src/arrows.js': deep('a=>'),
    'src/elements.jsx': deep('<a>,'),
  });

  const { json } = await cli(root, 'find', cart, '--json');

  expect(json).toMatchObject({ declarations: [{ path: 'src/cart.js' }], warnings: { length: 3 } });
});
