import { expect, test } from 'vitest';
import { edit, move, RUNNERS, reportsIn, run, succeeds, write } from '#testing';
import { committed, ENABLE, MODULE_SOURCES, refactor, story, watch } from './story.ts';

const VITEST = 'node_modules/.bin/vitest';
const HEAD = "import { expect, test, vi } from 'vitest';\n";
const PROJECT = { ...MODULE_SOURCES, 'package.json': '{ "type": "module", "scripts": { "test": "vitest" } }' };
const CART_TEST = `${HEAD} import { Cart } from '../src/cart.js';
  test('totals', () => expect(new Cart().total()).toBe(3));`;

test('Vitest 4, with a mock, an inherited alias and a .js path to TypeScript', async () => {
  const root = await committed({
    ...PROJECT,
    'src/tax.ts': 'export const tax: number = 2;',
    'tsconfig.base.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'tsconfig.json': '{ "extends": "./tsconfig.base.json" }',
    'vitest.config.ts': `import { defineConfig } from 'vitest/config';
      const alias = Object.fromEntries([['@', import.meta.dirname + '/src']]);
      export default defineConfig(() => ({ resolve: { alias } }));`,
    'test/helper.ts': "export { Cart } from '../src/cart.js';",
    'test/shop.test.ts': `${HEAD}
      import { Cart } from '@/cart';
      import { place } from '../src/orders.js';
      import { tax } from '../src/tax.js';
      import * as helper from './helper.js';
      vi.mock('../src/mailer.js', () => ({ send: () => 'mocked' }));
      test('one module', () => expect([helper.Cart, tax]).toEqual([Cart, 2]));
      test('a mock whose path nothing imports', () => expect(place()).toBe('mocked'));`,
  });

  await story(root, `${VITEST} run`, [
    'test/helper.ts: ../src/cart.js is now ../src/shop/basket.js',
    'test/shop.test.ts: ../src/mailer.js is now ../src/mail/mailer.js',
    'test/shop.test.ts: @/cart is now @/shop/basket',
  ]);
});

test('Vitest 3: what is healed, and what must still fail', async () => {
  const clock = 'export function now() { return 1; }\n';
  const invoice =
    'export class Invoice {\n  total() { return 1; }\n  lines() { return []; }\n  due() { return 30; }\n}\n';
  const files = {
    'src/clock.js': clock,
    'src/invoice.js': invoice,
    'src/orders.test.js': `${HEAD} import './mailer.js'; import './orders.js'; test('the product is broken', () => {});`,
    'test/cart.test.js': CART_TEST,
    'test/clock.test.js': `${CART_TEST} vi.mock('../src/clock.js');`,
    'test/invoice.test.js': `${HEAD} import { Invoice } from '../src/invoice.js'; test('renamed', () => Invoice);`,
  };
  const root = await committed({ ...PROJECT, ...files }, RUNNERS.previous);
  await succeeds(root, ENABLE);
  move(root, 'src/cart.js', 'src/shop/cart.js');
  move(root, 'src/mailer.js', 'src/mail/mailer.js');
  move(root, 'src/invoice.js', 'src/bill.js');
  edit(root, 'src/bill.js', 'Invoice', 'Bill');
  write(root, { 'src/clock.js': null, 'src/a/clock.js': clock, 'src/b/clock.js': clock });

  const { all, stderr } = await run(root, `${VITEST} run --no-isolate --maxWorkers=1`);

  expect(all).toContain('3 failed | 1 passed');
  expect(reportsIn(stderr)).toContain('test/cart.test.js: ../src/cart.js is now ../src/shop/cart.js');
  expect(all).toMatch(/Cannot find module '\.\/mailer\.js' imported from '.*src\/orders\.js/);
  expect(all).toMatch(/the mock of \.\.\/src\/clock\.js on line \d is lost\. It may mean: src\/a\/clock\.js, src\/b/);
  expect(all).toMatch(/heal can point it at \.\.\/src\/bill\.js .* but names have changed/);
});

test('watch mode sees a move, and the next', async () => {
  const root = await committed({ ...PROJECT, 'test/cart.test.js': CART_TEST });
  await succeeds(root, ENABLE);
  const prints = watch(root, VITEST, '--watch');
  await prints(/1 passed.*Waiting/s);

  refactor(root);
  await prints(/is now \.\.\/src\/shop\/basket\.js.*1 passed.*Waiting/s);

  move(root, 'src/shop/basket.js', 'src/basket.js');
  await prints(/is now \.\.\/src\/basket\.js.*1 passed/s);
});
