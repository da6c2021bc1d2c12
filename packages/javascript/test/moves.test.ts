import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commit, heal, move, project, read, run, write } from '#testing';

test('a suite goes green, red after a move, and green again once healed', async () => {
  const root = project({
    'src/cart.js':
      'class Cart {\n  size() { return 0; }\n}\nfunction tax(net) { return net * 2; }\nmodule.exports = { Cart, tax };\n',
    'test/cart.test.js':
      "const { Cart, tax } = require('../src/cart');\nrequire('node:test')('cart', () => require('node:assert').equal(tax(new Cart().size() + 1), 2));\n",
  });
  commit(root);
  expect((await run(root, 'node test/cart.test.js')).exitCode).toBe(0);

  write(root, {
    'src/cart.js': null,
    'lib/basket.cjs': 'class Cart {\n  size() { return 0; }\n}\nmodule.exports = { Cart };\n',
    'lib/tax.js': 'function tax(net) { return net * 2; }\nmodule.exports = { tax };\n',
  });
  expect((await run(root, 'node test/cart.test.js')).exitCode).toBe(1);

  await heal(root, { write: true });
  expect((await run(root, 'node test/cart.test.js')).exitCode).toBe(0);
});

// Few names and few places, so that namesakes meet. Only its body tells one module from another.
const place = fc
  .tuple(fc.constantFrom('a', 'b', 'a/b'), fc.constantFrom('cart', 'parser', 'index', 'util'))
  .map(([folder, name]) => `${folder}/${name}.js`);
const generated = fc.record({
  name: fc.constantFrom('Cart', 'Parser', 'default'),
  from: place,
  to: place,
  fate: fc.constantFrom('stays', 'moves', 'moves', 'moves', 'is deleted'),
});
const refactor = fc.record({
  modules: fc.uniqueArray(generated, { minLength: 4, maxLength: 7, selector: ({ from }) => from }),
  testPath: fc.constantFrom('test/all.test.js', 'test/unit/all.test.js'),
  history: fc.constantFrom('uncommitted', 'committed', 'none'),
});

const sourceOf = (name, id) =>
  `export ${name === 'default' ? 'default class' : `class ${name}`} {\n  run${id}(input${id}) { return 'module${id}' + input${id}; }\n}\n`;

test('after random moves every import reaches the class that it reached before, or is reported', async () => {
  let repaired = 0;
  const holds = fc.asyncProperty(refactor, async ({ modules, testPath, history }) => {
    const root = project({
      ...Object.fromEntries(modules.map(({ name, from }, id) => [`src/${from}`, sourceOf(name, id)])),
      'test/all.test.js': modules
        .map(({ name, from }, id) => `import { ${name} as M${id} } from '../src/${from}';\n`)
        .join('\n'),
    });
    if (history !== 'none') commit(root);
    const places = new Map();
    for (const [id, { from, to: anywhere, fate }] of modules.entries()) {
      // Without history, nothing can tell a module that is deleted or renamed from a namesake that moved.
      const to = history === 'none' ? from : anywhere;
      if (fate === 'is deleted' && history !== 'none') write(root, { [`src/${from}`]: null });
      else if (fate === 'stays' || [...places.values()].includes(`lib/${to}`)) places.set(id, `src/${from}`);
      else move(root, `src/${from}`, places.set(id, `lib/${to}`).get(id));
    }
    move(root, 'test/all.test.js', testPath);
    if (history === 'committed') commit(root);

    const { edits, unresolved } = await heal(root, { write: true });

    for (const [, id, specifier] of read(root, testPath).matchAll(/M(\d) \} from '(.*)'/g)) {
      const isReported = unresolved.some(({ from }) => from === specifier);
      if (!isReported) expect(posix.join(posix.dirname(testPath), specifier)).toBe(places.get(Number(id)));
      if (history !== 'none') expect(isReported).toBe(!places.has(Number(id)));
    }
    expect((await heal(root)).edits).toEqual([]);
    repaired += edits.length;
  });

  await fc.assert(holds, { seed: 4, numRuns: 25, endOnFailure: true });
  expect(repaired).toBeGreaterThan(25);
});
