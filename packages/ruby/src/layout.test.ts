import { expect, test } from 'vitest';
import { layout } from './layout.ts';

test.each([
  ['spec/cart_spec.rb', true],
  ['spec/lib/support.rb', true],
  ['test/test_cart.rb', true],
  ['lib/shop/cart_spec.rb', true],
  ['features/step_definitions/cart_steps.rb', true],
  ['engines/shop/spec/factories.rb', true],
  ['lib/rack/test/methods.rb', false],
  ['lib/shop/test_runner.rb', false],
  ['app/models/ab_test.rb', false],
  ['engines/shop/app/models/product_spec.rb', false],
])('%s is test code: %s', (path, expected) => {
  expect(layout.isTest(path)).toBe(expected);
});
