import { expect, test } from 'vitest';
import { move, RUNNERS, read, reportsIn, run, succeeds, write } from '#testing';
import { committed, ENABLE, refactor, SOURCES, story, watch } from './story.ts';

const JEST = 'node_modules/.bin/jest';
const CART_TEST = `const { Cart } = require('../src/cart.js');
  test('totals', () => expect(new Cart().total()).toBe(3));`;

const TESTS = {
  'test/helper.js': "module.exports = require('../src/cart');",
  'test/cart.test.js': `
    jest.mock('../src/native', () => ({ isNative: true }), { virtual: true });
    const { Cart } = require('@/cart');
    test('one module, however it is reached', () => expect(Cart).toBe(require('./helper').Cart));
    test('a virtual mock', () => expect(require('../src/native').isNative).toBe(true));
    test('its own resolver runs first', () => expect(require('the-orders').place()).toBe('real'));
    test('conditions pass through', () => expect(require('sided')).toBe('node'));`,
  'test/orders.test.js': `
    jest.mock('../src/mailer.js', () => ({ send: () => 'mocked' }));
    test('a mock', () => expect(require('../src/orders.js').place()).toBe('mocked'));
    test('the helper again', () => expect(require('./helper').Cart.name).toBe('Cart'));`,
  'own-resolver.js': `module.exports = (request, options) =>
    request === 'the-orders' ? require.resolve('./src/orders.js') : options.defaultResolver(request, options);`,
  'node_modules/sided/package.json': '{ "exports": { "browser": "./b.js", "node": "./n.js" } }',
  'node_modules/sided/n.js': "module.exports = 'node';",
};
const MAPPER = { '^@/(.*)$': '<rootDir>/src/$1' };
const REPORTS = [
  'test/cart.test.js: @/cart is now @/shop/basket',
  'test/helper.js: ../src/cart is now ../src/shop/basket',
  'test/orders.test.js: ../src/mailer.js is now ../src/mail/mailer.js',
];

test('Jest 30, after a resolver of its own, in two workers', async () => {
  const jest = { resolver: '<rootDir>/own-resolver.js', moduleNameMapper: MAPPER };
  const root = await committed({ ...SOURCES, ...TESTS, 'package.json': JSON.stringify({ jest }, null, 2) });

  // A memory limit makes Jest use its workers for a small suite too.
  await story(root, `${JEST} --maxWorkers=2 --workerIdleMemoryLimit=2GB`, REPORTS);
});

test("Jest 29, after a preset's resolver", async () => {
  const files = {
    'package.json': '{}',
    'jest.config.js': `module.exports = { preset: 'house', moduleNameMapper: ${JSON.stringify(MAPPER)} };`,
    'node_modules/house/jest-preset.js': "module.exports = { resolver: '<rootDir>/own-resolver.js' };",
  };
  const root = await committed({ ...SOURCES, ...TESTS, ...files }, RUNNERS.previous);

  await story(root, `${JEST} -i`, REPORTS, async () => {
    const { all } = await run(root, `${JEST} -i orders`, { ADAPTIVE_TESTS_INVISIBLE: 'off' });
    expect(all).toContain("Cannot find module '../src/mailer.js'");
  });
});

test('what must still fail, through the TypeScript package', async () => {
  const parser = 'class Parser { parse() {} }\nmodule.exports = { Parser };\n';
  const root = await committed({
    ...SOURCES,
    'package.json': JSON.stringify({ devDependencies: { jest: '*', '@adaptive-tests/typescript': '*' } }),
    'src/parser.js': parser,
    'src/leftpad.js': 'module.exports = {};',
    'src/orders.test.js': "require('./mailer.js'); test('beside the product', () => require('./orders.js'));",
    'test/parser.test.js': "require('../src/parser.js'); test('two copies', () => {});",
    'test/package.test.js': "require('leftpad'); test('not installed', () => {});",
    'test/cart.test.js': CART_TEST,
  });
  await succeeds(root, ENABLE);
  expect(read(root, 'jest.config.cjs')).toContain('@adaptive-tests/typescript/jest-resolver');
  move(root, 'src/cart.js', 'src/shop/cart.js');
  move(root, 'src/mailer.js', 'src/mail/mailer.js');
  write(root, { 'src/parser.js': null, 'src/a/parser.js': parser, 'src/b/parser.js': parser });

  const { all, stderr } = await run(root, `${JEST} -i`);

  expect(all).toContain('Test Suites: 3 failed, 1 passed');
  expect(reportsIn(stderr)).toEqual(['test/cart.test.js: ../src/cart.js is now ../src/shop/cart.js']);
  expect(all).toContain("Cannot find module './mailer.js'");
  expect(all).toContain("Cannot find module 'leftpad'");
  expect(all).toContain("Cannot find module '../src/parser.js'");
  expect(all).toContain('It may mean: src/a/parser.js, src/b/parser.js');
});

test("ts-jest's type check follows the move, and still checks", async () => {
  const uses = (type) =>
    `import { Cart } from '../src/cart';\nconst total: ${type} = new Cart().total();\ntest('it', () => {});`;
  const root = await committed({
    'package.json': '{ "jest": { "preset": "ts-jest" } }',
    'tsconfig.json': '{ "compilerOptions": { "types": ["jest"], "lib": ["es2020"], "skipLibCheck": true } }',
    'src/cart.ts': 'export class Cart { total(): number { return 3; } }',
    'test/right.test.ts': uses('number'),
    'test/wrong.test.ts': uses('string'),
  });
  await succeeds(root, ENABLE);
  move(root, 'src/cart.ts', 'src/shop/cart.ts');

  const { all } = await run(root, `${JEST} -i`);

  expect(all).toContain('Test Suites: 1 failed, 1 passed');
  expect(all).toContain("Type 'number' is not assignable to type 'string'");
});

test('watch mode sees a move, and the next', async () => {
  const root = await committed({ ...SOURCES, 'package.json': '{ "jest": {} }', 'test/cart.test.js': CART_TEST });
  await succeeds(root, ENABLE);
  const prints = watch(root, JEST, '--watchAll', '--no-watchman');
  await prints(/1 passed.*Ran all/s);

  refactor(root);
  await prints(/is now \.\.\/src\/shop\/basket\.js.*1 passed.*Ran all/s);

  move(root, 'src/shop/basket.js', 'src/basket.js');
  await prints(/is now \.\.\/src\/basket\.js.*1 passed/s);
});
