import { expect, test } from 'vitest';
import { move, run, succeeds, write } from '#testing';
import { committed, ENABLE, MODULE_SOURCES, refactor, SOURCES, story, watch } from './story.ts';

const MOCHA = 'node_modules/.bin/mocha';
const REQUIRES = `const { Cart } = require('../src/cart');
  it('totals', () => require('node:assert').equal(new Cart().total(), 3));`;

test('Mocha, for require and import', async () => {
  const root = await committed({
    ...SOURCES,
    'package.json': '{}',
    '.mocharc.yml': '# Ours\nrequire: ./test/support/setup.js\n',
    'test/support/setup.js': "globalThis.mailer = require('../../src/mailer.js');",
    'test/cart.test.js': REQUIRES,
    'test/module.test.mjs': "import { Cart } from '../src/cart.js'; it('totals', () => new Cart().total());",
  });

  await story(root, MOCHA, [
    'test/cart.test.js: ../src/cart is now ../src/shop/basket',
    'test/module.test.mjs: ../src/cart.js is now ../src/shop/basket.js',
    'test/support/setup.js: ../../src/mailer.js is now ../../src/mail/mailer.js',
  ]);
});

test('node --test, with a helper that two processes load, and a CommonJS test', async () => {
  const usesHelper =
    "import { it } from 'node:test'; import { Cart } from './helper.js'; it('totals', () => new Cart());";
  const root = await committed({
    ...MODULE_SOURCES,
    'package.json': '{ "type": "module", "scripts": { "test": "node --test test/*.test.* src/*/test.js" } }',
    'test/helper.js': "export { Cart } from '../src/cart.js';",
    'test/one.test.js': usesHelper,
    'test/two.test.js': usesHelper,
    'src/sales/test.js': usesHelper.replace('./helper.js', '../cart.js'),
    'test/common.test.cjs': "require('node:test').it('sends', () => void require('../src/mailer.js').send());",
  });

  await story(root, 'npm test', [
    'src/sales/test.js: ../cart.js is now ../shop/basket.js',
    'test/common.test.cjs: ../src/mailer.js is now ../src/mail/mailer.js',
    'test/helper.js: ../src/cart.js is now ../src/shop/basket.js',
  ]);
});

test('node --test with tsx', async () => {
  const root = await committed({
    ...MODULE_SOURCES,
    'package.json': '{ "type": "module", "scripts": { "test": "node --import tsx --test test/*.ts" } }',
    'src/tax.ts': 'export const tax: number = 2;',
    'test/cart.test.ts': `import { it } from 'node:test'; import { tax } from '../src/tax.js';
      import { Cart } from '../src/cart'; it('totals', () => void (new Cart().total() + tax));`,
  });

  await story(root, 'npm test', ['test/cart.test.ts: ../src/cart is now ../src/shop/basket']);
});

test('the product beside a test, unused test data and lost stubs still fail, and doubt is added to the error', async () => {
  const root = await committed({
    ...SOURCES,
    'src/orders.test.js': "require('./mailer.js'); console.log('the test got it'); require('./orders.js');",
    'test/cart.test.js': "require('../src/cart.js');",
    'test/fixtures/broken.js': "require('../../src/mailer.js');",
    'test/stubs.test.js': `require('../src/mailer.js'); require('../src/orders.js');
      const proxyquire = require('proxyquire'); proxyquire('../src/orders.js', { './mailer.js': {} });`,
    'test/cart.test.mjs': "import '../src/cart.js';",
  });
  move(root, 'src/mailer.js', 'src/mail/mailer.js');
  write(root, {
    'src/cart.js': null,
    'src/a/cart.js': SOURCES['src/cart.js'],
    'src/b/cart.js': SOURCES['src/cart.js'],
  });
  const node = async (file) => (await run(root, `node --require @adaptive-tests/typescript/register ${file}`)).all;

  expect(await node('src/orders.test.js')).toMatch(/the test got it.*Cannot find module '\.\/mailer\.js'/s);
  expect(await node('test/fixtures/broken.js')).toContain("Cannot find module '../../src/mailer.js'");
  expect(await node('test/stubs.test.js')).toContain("this file's stubs cannot be followed");
  for (const file of ['test/cart.test.js', 'test/cart.test.mjs'])
    expect(await node(file)).toMatch(/Cannot find module.*It may mean: src\/a\/cart\.js, src\/b\/cart\.js/s);
});

test('mock.module follows the move, unless an import would then escape it', async () => {
  const mocks = `import { mock } from 'node:test';
    mock.module('../src/mailer.js', { namedExports: { send: () => 'mocked' } });`;
  const root = await committed({
    ...MODULE_SOURCES,
    'package.json': '{ "type": "module" }',
    'test/orders.js': `${mocks} console.log((await import('../src/orders.js')).place());`,
    'test/mailer.js': `${mocks} console.log((await import('../src/mailer.js')).send());`,
  });
  refactor(root);
  const node = 'node --experimental-test-module-mocks --import @adaptive-tests/javascript/register';

  expect((await run(root, `${node} test/orders.js`)).stdout).toBe('mocked');
  const { stdout, stderr } = await run(root, `${node} test/mailer.js`);
  expect([stdout, stderr]).toEqual(['', expect.stringContaining('cannot be followed while it runs')]);
});

test("Mocha's watch mode sees a move", async () => {
  const root = await committed({ ...SOURCES, 'package.json': '{ "mocha": {} }', 'test/cart.test.js': REQUIRES });
  await succeeds(root, ENABLE);
  const prints = watch(root, MOCHA, '--watch');
  await prints(/1 passing.*waiting/s);

  refactor(root);
  await prints(/is now \.\.\/src\/shop\/basket.*1 passing/s);
});
