import { expect, test } from 'vitest';
import { discover, project } from '#testing';

// A file that is passed over gives no warning for its syntax error, which shows that it was not parsed.
const isParsed = async (code) =>
  (await discover(project({ 'src/Cart.ts': 'export class Cart {}', 'a.ts': `${code}\n{{{` }), 'Cart')).warnings.length >
  0;

test.each([
  "import { Cart } from './Cart.js';\nconst cart = new Cart();",
  "const Cart = require('../shop/Cart');\nclass Basket extends Cart {}",
  '/**\n * A {@link Cart}.\n */\nfunction total(cart: Cart): number { return Cart.sum(cart, Cart.TAX); }',
  'class CartItem {}',
])('a file that only uses a name is not parsed: %j', async (code) => {
  expect(await isParsed(code)).toBe(false);
});

test.each([
  '/* The cart. */ class Cart {}',
  "export { Basket as Cart } from './basket';",
  "import { Cart } from './cart';\nCart.prototype.total = () => 0;",
  "import { Cart } from './cart';\nCart.empty = () => 0;",
  "import { Cart as Basket } from './cart';\nBasket.prototype.total = () => 0;",
  "import { Item } from './item'\nexport { Basket as Cart } from './basket'",
  'module.exports = {\n  * Cart() {},\n};',
  'export const { make: Cart } = parts;',
  "const Cart = require('./model').extend({});",
])('one that may declare it, export it or add to it is: %j', async (code) => {
  expect(await isParsed(code)).toBe(true);
});
