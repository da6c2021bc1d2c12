import { expect, test } from 'vitest';
import { heal, project } from '#testing';

const CART = 'class Cart { add() {} }';
const IMPORT = "import { Cart } from '../src/cart.js';\nnew Cart().add();\n";

test.each([
  ['an example', { 'examples/cart.js': `export ${CART}` }, 'among tests or examples'],
  ['a helper of the tests', { 'a/test/helpers/cart.js': `export ${CART}` }, 'among tests or examples'],
  ['a twin of what is now private', { 'a/src/cart.js': `${CART}\nexport {};`, 'a/v1.js': `export ${CART}` }, 'still'],
  ['another package', { 'a/src/basket.js': `export ${CART}`, 'b/src/cart.js': `export ${CART}` }, 'another package'],
])('without history, a test is not healed onto %s', async (_, files, reason) => {
  const packages = { 'package.json': '{ "workspaces": ["a", "b"] }', 'a/package.json': '{}', 'b/package.json': '{}' };

  expect(await heal(project({ ...packages, ...files, 'a/test/cart.test.js': IMPORT }))).toMatchObject({
    edits: [],
    unresolved: [{ reason: expect.stringContaining(reason) }],
  });
});

test('without history, an import of a double is not healed onto the real code', async () => {
  const text = IMPORT.replace('src/', 'src/__mocks__/');

  expect(await heal(project({ 'src/cart.js': `export ${CART}`, 'test/cart.test.js': text }))).toMatchObject({
    edits: [],
    unresolved: [{ candidates: ['src/cart.js'] }],
  });
});
