// Source files and assertions that every runner is given.

export const COMMONJS_SOURCES = {
  'src/Cart.cjs': 'class Cart { add() { return 1; } }\nmodule.exports = Cart;',
  'src/tax.cjs': 'exports.calculateTax = (cents) => cents / 5;\nexports.roundTax = (cents) => Math.round(cents);',
  'src/store.cjs': 'class Store { save() {} }\nmodule.exports = new Store();',
  'src/Legacy.cjs': `Object.defineProperty(exports, '__esModule', { value: true });
    class Legacy {}
    exports.default = Legacy;`,
  'src/Broken.cjs': `class Broken {}\nmodule.exports = Broken;\nthrow new RangeError('no database');`,
};

export const MODULE_SOURCES = {
  'src/Order.js': 'export class Order { place() { return 1; } }',
  'src/Invoice.js': `import { Order } from './Order.js';\nexport default class Invoice extends Order {}`,
  'src/Mailer.js': 'export class Mailer { send() { return "real"; } }',
  'src/Clock.js': 'export class Clock { now() { return "real"; } }',
  'src/Queue.js': 'export class Queue { push() { return "real"; } }',
  'src/__mocks__/Queue.js': 'export class Queue { isFake = true; }',
};

export const TYPESCRIPT_SOURCES = {
  'src/Ledger.ts': `export enum Side { Debit, Credit }
    export default class Ledger {
      constructor(private readonly side: Side = Side.Credit) {}
      balance(): number { return this.side; }
    }`,
  'src/geometry.ts': 'export namespace Geometry.Flat { export class Circle { area(): number { return 3; } } }',
};

/** Tests of `COMMONJS_SOURCES`, for a file that has `test`, `assert`, `discover`, `Cart`, `tax` and `store`. */
export const COMMONJS_TESTS = `
  test('CommonJS exports are the very objects', async () => {
    assert.strictEqual(await discover({ name: 'Cart', type: 'class', methods: ['add'] }), Cart);
    assert.strictEqual(await discover({ name: 'tax.cjs', exports: 'calculateTax' }), tax.calculateTax);
    assert.strictEqual(await discover({ name: 'store', methods: ['save'] }), store);
    assert.strictEqual((await discover({ name: 'tax', type: 'module' })).roundTax, tax.roundTax);
    assert.strictEqual((await discover('Legacy')).name, 'Legacy');
  });
  test('errors keep their code and cause', async () => {
    await assert.rejects(discover('Nothing'), { code: 'NOT_FOUND' });
    await assert.rejects(discover('Broken'), ({ code, cause }) => code === 'LOAD_FAILED' && cause.name === 'RangeError');
  });`;

export const MODULE_TESTS = `
  test('ES exports are the very objects', async () => {
    assert.strictEqual(await discover('Order'), Order);
    assert.strictEqual(await discover({ extends: Order, methods: ['place'] }), Invoice);
  });`;

export const TYPESCRIPT_TESTS = `
  test('TypeScript goes through the transforms', async () => {
    assert.strictEqual(await discover({ name: 'Ledger', methods: ['balance'] }), Ledger);
    assert.strictEqual(await discover({ name: 'Side', type: 'enum' }), Side);
    assert.strictEqual(await discover('Circle'), Geometry.Flat.Circle);
    assert.strictEqual(new (await discover('Ledger'))().balance(), 1);
  });`;

export const REQUIRES = `
  const assert = require('node:assert');
  const { discover } = require('@adaptive-tests/javascript');
  const Cart = require('../src/Cart.cjs');
  const tax = require('../src/tax.cjs');
  const store = require('../src/store.cjs');`;

export const IMPORTS = `
  import assert from 'node:assert';
  import { discover } from '@adaptive-tests/javascript';
  import Cart from '../src/Cart.cjs';
  import tax from '../src/tax.cjs';
  import store from '../src/store.cjs';
  import { Order } from '../src/Order.js';
  import Invoice from '../src/Invoice.js';`;

export const TYPESCRIPT_IMPORTS = `
  import { discover } from '@adaptive-tests/typescript';
  import Ledger, { Side } from '../src/Ledger';
  import { Geometry } from '../src/geometry';`;

/** How often each function of a file ran, for each entry of that file in a `coverage-final.json`. */
export function timesCalled(coverage, path) {
  const entries = Object.entries(JSON.parse(coverage)).filter(([file]) => file.includes(path));
  return entries.map(([, { f }]) => Object.values(f));
}

/** Written out in a test file, even in a string, this comment would apply to that file. */
export const inJsdom = (runner) => `/** @${runner}-environment jsdom */`;
