import { expect, test } from 'vitest';
import { cli, heal, project } from '#testing';
import { inspect } from './inspect.ts';

const titles = (text) => inspect(text, 'a.test.ts').tests.map(({ suite, name }) => [...suite, name].join(' > '));

test('lists cases under their groups, whatever their modifiers', () => {
  const text = `
    import { it as check, test as base } from 'vitest';
    const withDb = base.extend({});
    describe.each([1])('cart %i', () => {
      context(Cart.name, () => { check.only('adds', () => {}); });
      it.todo('clears');
      test.skipIf(slow).each\`a\`('totals $a', () => {});
    });
    withDb('saves ' + 'twice', async (t) => { await t.test('once', () => {}); });
    test.describe('page', () => { test(\`opens $\{url}\`, () => { test.skip(mobile, 'why'); test.step('no', () => {}); }); });
    /x/.test('no'), pattern.test('no'), test.beforeEach(() => {}), it(value);`;

  expect(titles(text)).toEqual([
    'cart %i > Cart > adds',
    'cart %i > clears',
    'cart %i > totals $a',
    'saves twice',
    'saves twice > once',
    `page > opens $\{url}`,
  ]);
});

test.each([
  ["(function (require) { require('./a'); })(load);", []],
  ["function require() {}\nrequire('./a');", []],
  ["{ const require = load; require('./a'); }\nrequire('./b');", ['./b']],
  ["function wrap(module, jest) { module.require('./a'); jest.mock('./a'); }\njest.mock('./b');", ['./b']],
  ["const vi = makeEditor();\nvi.mock('./a');", []],
  ["const require = createRequire(import.meta.url);\nrequire('./a');", ['./a']],
  ["let load;\nbefore(() => { load = createRequire(__filename); });\nload('./a'), (load) => load('./b');", ['./a']],
  ["const require = createRequire(otherFile);\nrequire('./a');", []],
  ["declare const require: Function;\nrequire('./a');", ['./a']],
  [
    "const { jest } = import.meta, { vi } = await import('vitest');\njest.mock('./a'), vi.mock('./b');",
    ['vitest', './a', './b'],
  ],
])('takes only Node’s `require` and the runner’s mocks: %s', (text, modules) => {
  expect(inspect(text, 'a.test.ts').references.map((reference) => reference.text)).toEqual(modules);
});

test('names the framework by the import, or else by the package', async () => {
  const root = project({
    'package.json': '{ "devDependencies": { "mocha": "11" } }',
    'test/a.js': "// é😀\nit('a', () => {});",
    'test/b.js': "const run = require('node:test');\nrun('b', () => {});",
    'web/package.json': '{ "scripts": { "test": "jest" } }',
    'web/c.test.js': "it('c', () => {});",
    'src/d.js': "if (import.meta.vitest) it('d', () => {});",
  });

  expect((await cli(root, 'tests', '--json')).json.tests).toMatchObject([
    { name: 'd', framework: 'vitest' },
    { name: 'a', framework: 'mocha', line: 2 },
    { name: 'b', framework: 'node:test' },
    { name: 'c', framework: 'jest' },
  ]);
});

test('a gap is what no test imports, reads from a module or discovers', async () => {
  const root = project({
    'src/index.js': "export * from './all.js';",
    'src/all.js': 'export class Named {}\nexport class Read {}\nexport class Found {}\nexport class Gap {}',
    'src/whole.js': 'module.exports = class Whole {};',
    'src/mocked.js': 'module.exports = class Mocked {};',
    'test/a.test.js': `
      import { discover } from '@adaptive-tests/javascript';
      import { Named } from '../src';
      import * as all from '../src/all.js';
      const Whole = require('../src/whole');
      jest.mock('../src/mocked');
      expect(all.Read), await discover({ name: /^Found$/ });`,
  });

  expect((await cli(root, 'gaps', '--json')).json.untested).toMatchObject([{ name: 'Gap' }, { name: 'Mocked' }]);
});

test('only a literal signature that is meant to match here is checked', async () => {
  const root = project({
    'a.test.js': `
      const { discover: find, getDiscoveryEngine } = require('@adaptive-tests/javascript');
      find({ name: 'Gone' });
      getDiscoveryEngine(process.cwd()).discoverTarget({ name: 'Gone', methods: ['add'] });
      find({ name }), find({ name: 'Gone', ...more }), find({ name: 'Gone' }, otherRoot), discover({ name: 'Gone' });
      expect(find({ name: 'Gone' })).rejects.toThrow();`,
  });

  expect((await heal(root)).unresolved).toMatchObject([{ line: 3 }, { line: 4 }]);
});
