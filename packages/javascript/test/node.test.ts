import { expect, test } from 'vitest';
import { packedProject, run } from '#testing';
import * as subjects from './subjects.ts';

function filesFor(imports, requires) {
  return {
    ...subjects.COMMONJS_SOURCES,
    ...subjects.MODULE_SOURCES,
    ...subjects.TYPESCRIPT_SOURCES,
    'package.json': '{ "type": "module" }',
    'src/settings.js': 'export const settings = await Promise.resolve({ port: 80 });',
    'test/import.test.js': imports + subjects.IMPORTS + subjects.COMMONJS_TESTS + subjects.MODULE_TESTS,
    'test/require.test.cjs': `${requires} ${subjects.REQUIRES} ${subjects.COMMONJS_TESTS}
      test('require reaches ES modules, even one that awaits', async () => {
        assert.strictEqual(await discover('Invoice'), (await import('../src/Invoice.js')).default);
        assert.strictEqual(await discover('settings'), (await import('../src/settings.js')).settings);
      });`,
    'test/typescript.test.ts': `${imports} import assert from 'node:assert';
      ${subjects.TYPESCRIPT_IMPORTS} ${subjects.TYPESCRIPT_TESTS}`,
  };
}

test('Mocha gives the very objects, through import, require and a TypeScript loader', async () => {
  const root = await packedProject(filesFor('const test = it;', 'const test = it;'));

  const plain = await run(root, 'node_modules/.bin/mocha --timeout 60000');
  const typed = await run(root, 'node_modules/.bin/mocha --timeout 60000 --require tsx test/typescript.test.ts');

  expect(plain.all).toMatch(/6 passing/);
  expect(typed.all).toMatch(/1 passing/);
  expect([plain.exitCode, typed.exitCode]).toEqual([0, 0]);
});

test('node --test does too, with fake timers and module mocks', async () => {
  const root = await packedProject({
    ...filesFor(`import { test } from 'node:test';`, `const { test } = require('node:test');`),
    'test/mocks.test.js': `
      import assert from 'node:assert';
      import { mock, test } from 'node:test';
      import { discover } from '@adaptive-tests/javascript';
      test('mocks apply', async () => {
        const Mailer = mock.fn();
        mock.timers.enable();
        mock.module('../src/Mailer.js', { namedExports: { Mailer } });
        assert.strictEqual(await discover({ name: 'Mailer', methods: ['send'] }), Mailer);
      });`,
  });
  const node = 'node --test --test-reporter=tap';

  const plain = await run(root, `${node} --experimental-test-module-mocks test/*.js test/*.cjs`);
  const typed = await run(root, `${node} --import tsx test/typescript.test.ts`);

  expect(plain.all).toContain('# pass 7\n# fail 0');
  expect(typed.all).toContain('# pass 1\n# fail 0');
});

test.each(['javascript', 'typescript'])(
  'a plain script uses all of the %s library, and ends by itself',
  async (name) => {
    const script = `(async () => {
    const engine = library.getDiscoveryEngine(process.cwd());
    const Cart = await library.discover('Cart');
    engine.clearCache();
    await library.applyRules([{ match: 'Cart', action: ({ path }) => console.log(path) }]);
    console.log(
      new Cart().add(),
      Cart === (await engine.discoverTarget('Cart')),
      Cart === (await library.query().named('Cart').load())[0],
      (await engine.discoverCandidates('Cart'))[0].rank,
      (await library.scaffold('Cart', { dryRun: true })).files[0].path,
      library.defineConfig(library.DEFAULT_CONFIG).discovery.scoring.exports,
      library.plugin.name,
    );
  })();`;
    const root = await packedProject({
      ...subjects.COMMONJS_SOURCES,
      'main.cjs': `const library = require('@adaptive-tests/${name}'); ${script}`,
      'main.mjs': `import * as library from '@adaptive-tests/${name}'; ${script}`,
    });
    const printed = `src/Cart.cjs\n1 true true 1 tests/Cart.test.js 30 @adaptive-tests/${name}`;

    expect(await run(root, 'node main.cjs && node main.mjs')).toMatchObject({
      exitCode: 0,
      all: `${printed}\n${printed}`,
    });
  },
);
