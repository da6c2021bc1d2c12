import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, write } from '#testing';

const require = createRequire(import.meta.url);
const { discover, getDiscoveryEngine } = require('../dist/index.cjs');

const failure = (code, text) => ({ name: 'AdaptiveTestsError', code, message: expect.stringContaining(text) });

test.each([
  ['src/a.js', 'class Cart {}', 'is not exported'],
  ['src/a.ts', 'export interface Cart { add(): void }', 'is only a type'],
  ['src/a.ts', 'export type Cart = string[];', 'is only a type'],
  ['src/a.ts', 'export declare class Cart {}', 'is only an ambient declaration'],
])('refuses without loading %s where it holds `%s`', async (path, source, reason) => {
  const root = project({ [path]: `${source}\nthrow new Error('loaded');` });

  await expect(discover('Cart', root)).rejects.toMatchObject(failure('LOAD_FAILED', `Cart at ${path}:1 ${reason}`));
});

test('loads only the winner', async () => {
  const root = project({
    'src/Cart.js': 'exports.Cart = class Cart { add() {} };',
    'src/other/Cart.js': `exports.Cart = class Cart {};\nthrow new Error('loaded');`,
  });

  const Cart = await getDiscoveryEngine(root).discoverTarget({ name: 'Cart', methods: ['add'] });

  expect(Cart).toBe(require(join(root, 'src/Cart.js')).Cart);
});

test('loads a file again once it has changed, and only then', async () => {
  const root = project({ 'src/a.js': 'module.exports = class Cart {};' });
  expect(await discover('Cart', root)).toBe(await discover('Cart', root));

  write(root, { 'src/a.js': 'module.exports = class Basket {};' });

  expect((await discover('Basket', root)).name).toBe('Basket');
  expect(await discover('Basket', root)).toBe(require(join(root, 'src/a.js')));
});

test('refuses the class that another branch exported', async () => {
  const branches = 'if (globalThis.process) module.exports = Disk;\nelse module.exports = Web;';
  const root = project({ 'src/a.js': `class Disk {}\nclass Web {}\n${branches}` });

  await expect(discover('Web', root)).rejects.toMatchObject(failure('LOAD_FAILED', 'its file gave Disk'));
});

test('takes a field that holds a function for a property too', async () => {
  const root = project({ 'src/a.js': 'exports.Cart = class { add = () => {}; };' });

  expect(await discover({ name: 'Cart', properties: ['add'], methods: ['add'] }, root)).toBeTypeOf('function');
});

test('gives what a file throws as the cause, error or not', async () => {
  const root = project({ 'src/Cart.js': `exports.Cart = class {};\nthrow 'no database';` });

  await expect(discover('Cart', root)).rejects.toMatchObject({
    ...failure('LOAD_FAILED', 'threw on loading: no database'),
    cause: 'no database',
  });
});

test('tells a default export from a member called default', async () => {
  const root = project({
    'src/schema.js': `const make = () => ({ default() {}, parse() {} });\nmodule.exports = make();`,
    'src/shape.mjs': `const make = () => ({ default() {} });\nexport default make();`,
    'src/themes.js': `module.exports = { default: { dark: 1 }, dark: {} };`,
    'src/Widget.js': 'exports.default = class Widget {};\nexports.size = 1;',
  });

  expect(Object.keys(await discover('schema', root))).toEqual(['default', 'parse']);
  expect(Object.keys(await discover('shape', root))).toEqual(['default']);
  expect(Object.keys(await discover('themes', root))).toEqual(['default', 'dark']);
  expect((await discover('Widget', root)).name).toBe('Widget');
});

test('finds an export under its alias, and through a barrel that renames it', async () => {
  const root = project({
    'src/motor.mjs': 'class Motor {}\nexport { Motor as Drive };\nexport class Wheel {}',
    'src/index.mjs': `export { Drive as Engine } from './motor.mjs';`,
  });
  const { Drive } = require(join(root, 'src/motor.mjs'));

  for (const signature of ['Motor', 'Drive', 'Engine', { name: 'index.mjs', exports: 'Engine' }]) {
    expect(await discover(signature, root)).toBe(Drive);
  }
});

test('trusts the source for what only an instance has, and runs no getter or constructor', async () => {
  const root = project({
    'src/Cart.js': `module.exports = class Cart {
      onClick = () => {};
      constructor() { this.lines = []; throw new Error('constructed'); }
      get total() { throw new Error('read'); }
      static get empty() { throw new Error('read'); }
      static create() {}
    };`,
  });
  const signature = { name: 'Cart', methods: ['onClick', 'create'], properties: ['lines', 'total', 'empty'] };

  expect((await discover(signature, root)).name).toBe('Cart');
});

test('refuses a value that is not what its source shows', async () => {
  const root = project({
    'src/Cart.js': 'class Cart { add() {} }\nmodule.exports = Cart;\ndelete Cart.prototype.add;',
    'src/debug.js': 'if (process.env.NEVER_SET) exports.trace = function () {};',
  });

  await expect(discover({ name: 'Cart', methods: ['add'] }, root)).rejects.toMatchObject(
    failure('LOAD_FAILED', 'the loaded value has no method add'),
  );
  await expect(discover('trace', root)).rejects.toMatchObject(failure('LOAD_FAILED', 'has no export trace'));
});

test('lets the loaded value decide where members come at run time', async () => {
  const root = project({
    'src/Cart.js': `class Base {}
      const saving = (Parent) => class extends Parent { save() {} };
      class Cart extends saving(Base) {}
      exports.Cart = Cart;
      exports.Draft = saving(Base);`,
  });

  expect((await discover({ name: 'Cart', methods: ['save'], extends: 'Base' }, root)).name).toBe('Cart');
  expect(await discover({ name: 'Draft', type: 'class', methods: ['save'] }, root)).toBeTypeOf('function');
  for (const lacking of [{ methods: ['fly'] }, { methods: ['bind'] }, { properties: ['name'] }, { extends: 'Cart' }]) {
    await expect(discover({ name: 'Cart', ...lacking }, root)).rejects.toMatchObject(failure('NOT_FOUND', 'Cart'));
  }
  for (const type of ['interface', 'enum', 'object']) {
    await expect(discover({ name: 'Draft', type }, root)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  }
});

test('holds a class given as `extends` against the prototype chain', async () => {
  const root = project({
    'src/Job.js': 'module.exports = class Job {};',
    'src/Backup.js': `const Job = require('./Job.js');\nmodule.exports = class Backup extends Job {};`,
  });

  expect((await discover({ extends: require(join(root, 'src/Job.js')) }, root)).name).toBe('Backup');
  await expect(discover({ extends: class Job {} }, root)).rejects.toMatchObject(
    failure('NOT_FOUND', 'does not extend the class that was given'),
  );
});
