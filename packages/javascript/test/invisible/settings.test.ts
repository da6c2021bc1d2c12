import { chmodSync, existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cli, project, read, setUp, write } from '#testing';

const INSTALLED = { 'node_modules/@adaptive-tests/javascript/package.json': '{}' };
const RESOLVER = '@adaptive-tests/javascript/jest-resolver';
const REGISTER = '@adaptive-tests/javascript/register';
const IMPORT = "import { invisibleMode } from '@adaptive-tests/javascript/vite'";
const projectWith = (files) => project({ ...INSTALLED, 'package.json': '{}', ...files });

test.each([
  ['package.json', '{\n\t"jest": {\n\t\t"bail": 1\n\t}\n}', `\t\t"resolver": "${RESOLVER}",\n\t\t"bail"`],
  ['package.json', '{ "jest": {} }', `{ "resolver": "${RESOLVER}" }`],
  ['jest.config.json', '\ufeff{\r\n}\r\n', `\ufeff{\r\n  "resolver": "${RESOLVER}"\r\n}`],
  [
    'jest.config.js',
    'const config = { // why\n  // bail: 1,\n};\nmodule.exports = config;',
    `// why\n  resolver: '${RESOLVER}',\n`,
  ],
  [
    'jest.config.mjs',
    'export default async function () { if (a) return {bail:1}; return { b }; }',
    `{ resolver: '${RESOLVER}', b }`,
  ],
  ['jest.config.ts', 'export default { preset: "ts-jest" } satisfies Config;', `resolver: "${RESOLVER}", preset`],
  [
    'jest.config.js',
    "module.exports = createJestConfig({ projects: ['a', { displayName: 'b' }] });",
    `'${RESOLVER}', displayName`,
  ],
  [
    'jest.config.js',
    "module.exports = { rootDir: 'src', resolver: require.resolve('./r') };",
    "'<rootDir>/../adaptive-tests.resolver.cjs'",
  ],
  [
    'jest.config.js',
    "const { defaults } = require('jest-config');\nmodule.exports = { ...defaults };",
    `'${RESOLVER}', ...defaults`,
  ],
  [
    'vitest.config.ts',
    "import a from 'a'\n\n/** Why */\nexport default defineConfig({})",
    `'a'\n${IMPORT}\n\n/** Why */`,
  ],
  ['vitest.config.mts', '/// <reference types="vitest" />\nexport default { plugins: [] }', '[ invisibleMode() ]'],
  [
    'vitest.config.js',
    'export default () => ({\n  plugins: [\n    a(), // why\n  ],\n});',
    '[\n    invisibleMode(),\n    a(), // why',
  ],
  [
    'vitest.config.js',
    'const plugins = f(); export default { ...base, plugins };',
    'plugins:[invisibleMode(),plugins]',
  ],
  [
    'vitest.config.ts',
    'export default mergeConfig(base, defineConfig({ test: {} }));',
    '{ plugins: [invisibleMode()], test',
  ],
  [
    'vitest.config.ts',
    "export default { test: { projects: [{ extends: true }, { root: 'a' }] } };",
    '[{ extends: true }, { plugins: [invisibleMode()], root',
  ],
  [
    'vite.config.cjs',
    'module.exports = { plugins: [a()], test: {} };',
    "[require('@adaptive-tests/javascript/vite').invisibleMode(), a()]",
  ],
  ['.mocharc.json', '{ "require": "./setup.js" }', `["${REGISTER}","./setup.js"]`],
  ['.mocharc.jsonc', '{\n  // Why\n  "require": ["tsx", "./setup.js"]\n}', `["tsx", "${REGISTER}", "./setup.js"]`],
  ['.mocharc.cjs', "module.exports = { require: 'ts-node/register' };", `['ts-node/register','${REGISTER}']`],
  ['.mocharc.js', "module.exports = {\n  require: [\n    'tsx'\n  ]\n};", `'tsx', '${REGISTER}'\n`],
  ['.mocharc.yml', 'ui: bdd', `ui: bdd\nrequire: ['${REGISTER}']`],
  ['.mocharc.yml', 'require: tsx # why\n', `require: [tsx,'${REGISTER}'] # why`],
  ['.mocharc.yaml', 'require: [a, b]\n', `['${REGISTER}', a, b]`],
  ['.mocharc.yaml', 'require:\r\n  # Why\r\n  - tsx\r\n  - a\r\nui: bdd\r\n', `- tsx\r\n  - '${REGISTER}'\r\n  - a`],
  [
    'package.json',
    '{ "scripts": { "test": "tsc && c8 node --test \\"a/*.js\\"" } }',
    `c8 node --import ${REGISTER} --test \\"a`,
  ],
  ['package.json', '{ "scripts": { "unit": "tsx --test a.ts" }, "mocha": {} }', `tsx --import ${REGISTER} --test`],
])('%s is edited once, and gets its bytes back: %j', async (path, before, expected) => {
  const root = projectWith({ [path]: before });

  const { changes } = await setUp(root);
  expect(changes.map((change) => change.path)).toContain(path);
  expect(read(root, path)).toContain(expected);
  expect(await setUp(root)).toMatchObject({ changes: [], manual: [] });

  expect((await setUp(root, { undo: true })).changes).toHaveLength(changes.length);
  expect(read(root, path)).toBe(before);
});

test('any layout of JSON gains one entry, and gets its bytes back', async () => {
  const root = projectWith({});
  const modules = fc.array(fc.constantFrom('tsx', './a.js', 'chai'), { maxLength: 3 });
  const settings = fc.record(
    { bail: fc.boolean(), require: fc.oneof(modules, fc.constantFrom('tsx', 'a')) },
    { requiredKeys: [] },
  );
  const gaps = fc.infiniteStream(fc.constantFrom('', ' ', '\n', '\n  ', ' \n\t'));
  const restores = fc.asyncProperty(settings, gaps, async (mocha, gap) => {
    const before = JSON.stringify({ mocha }).replace(/[{[,]|(?=[}\]])/g, (mark) => mark + gap.next().value);
    write(root, { 'package.json': before });
    await setUp(root);
    const required = JSON.parse(read(root, 'package.json')).mocha.require;
    expect(required.toSorted()).toEqual([REGISTER, mocha.require ?? []].flat().sort());
    await setUp(root, { undo: true });
    expect(read(root, 'package.json')).toBe(before);
  });

  await fc.assert(restores, { seed: 5, numRuns: 60 });
});

test.each([
  ['jest', 'jest.config.cjs'],
  ['vitest', 'vitest.config.mjs'],
  ['mocha', '.mocharc.cjs'],
])('a file is created for %s, and deleted again', async (runner, path) => {
  const root = projectWith({ 'package.json': JSON.stringify({ devDependencies: { [runner]: '*' } }) });

  expect((await setUp(root)).changes).toEqual([{ path, runner }]);
  expect((await setUp(root, { undo: true })).changes).toEqual([{ path, runner }]);
  expect(existsSync(join(root, path))).toBe(false);
});

test('after an install from git, the entries have that name', async () => {
  const files = { 'package.json': '{ "jest": {}, "mocha": {}, "scripts": { "a": "vitest", "b": "node --test" } }' };
  const root = project({ ...files, 'node_modules/adaptive-tests/package.json': '{}' });

  await setUp(root);
  expect(read(root, 'package.json').match(/[" ]adaptive-tests\/javascript\//g)).toHaveLength(3);
  expect(read(root, 'vitest.config.mjs')).toContain("from 'adaptive-tests/javascript/vite'");

  await setUp(root, { undo: true });
  expect(read(root, 'package.json')).toBe(files['package.json']);
  expect(existsSync(join(root, 'vitest.config.mjs'))).toBe(false);
});

test('the way back keeps what the user has added since', async () => {
  const root = projectWith({ 'package.json': '{ "scripts": { "test": "mocha" } }' });
  await setUp(root);
  write(root, { '.mocharc.cjs': read(root, '.mocharc.cjs').replace("'],", "', 'chai'],\n  bail: true,") });

  await setUp(root, { undo: true });

  expect(createRequire(import.meta.url)(join(root, '.mocharc.cjs'))).toEqual({ require: ['chai'], bail: true });
});

test("a workspace's packages, a script's own file and named projects are all set up", async () => {
  const root = projectWith({
    'package.json': '{ "workspaces": ["packages/*"], "scripts": { "e2e": "jest --config e2e/jest.json" } }',
    'e2e/jest.json': '{}',
    'vitest.config.js': "export default { test: { projects: ['suites/*'] } };",
    'suites/unit/vitest.config.js': 'export default {};',
    'packages/a/package.json': '{ "scripts": { "test": "vitest" } }',
    'packages/b/package.json': '{ "jest": {} }',
    'test/fixtures/package.json': '{ "jest": {} }',
  });

  const paths = (await setUp(root)).changes.map(({ path }) => path);

  expect(paths.sort()).toEqual([
    'e2e/jest.json',
    'packages/b/package.json',
    'suites/unit/vitest.config.js',
    'vitest.config.js',
  ]);
});

test.each([
  [{ 'jest.config.js': "module.exports = require('./base');" }, RESOLVER],
  [
    {
      'jest.config.js': "module.exports = { ...require('./base') };",
      'base.js': "module.exports = { resolver: 'a' };",
    },
    RESOLVER,
  ],
  [{ 'jest.config.js': 'const a = {}; a.resolver = b; module.exports = a;' }, RESOLVER],
  [{ 'jest.config.js': 'module.exports = {' }, RESOLVER],
  [{ 'jest.config.js': 'const a = b, b = a; module.exports = a;' }, RESOLVER],
  [{ 'jest.config.js': `module.exports = ${'['.repeat(200_000)}` }, RESOLVER],
  [{ 'package.json': '{ "scripts": { "test": "react-scripts test" } }' }, RESOLVER],
  [{ 'vitest.config.js': 'export default { plugins: [], ...base };' }, IMPORT],
  [{ '.mocharc.yml': 'require: *shared\n' }, REGISTER],
])('what cannot be edited safely is left alone, with the lines to add (%#)', async (files, lines) => {
  const root = projectWith(files);

  expect(await setUp(root)).toMatchObject({ changes: [], manual: [{ lines: expect.stringContaining(lines) }] });
  for (const [path, text] of Object.entries(files)) expect(read(root, path)).toBe(text);
});

test('the command: a missing package, a dry run, the mode of the file, and exit 1 for work by hand', async () => {
  const root = project({ 'package.json': '{}', 'jest.config.js': 'module.exports = {};' });
  chmodSync(join(root, 'jest.config.js'), 0o750);

  const missing = await cli(root, 'enable-invisible', '--json');
  expect(missing).toMatchObject({ exitCode: 2, json: { error: { code: 'MISSING_PACKAGE' } } });
  expect(missing.json.error.message).toContain('@adaptive-tests/javascript');

  write(root, INSTALLED);
  expect((await cli(root, 'enable-invisible', '--dry-run')).stdout).toContain(
    `+module.exports = { resolver: '${RESOLVER}' };`,
  );
  expect(read(root, 'jest.config.js')).toBe('module.exports = {};');

  write(root, { '.mocharc.js': 'module.exports = made();' });
  const { exitCode, json } = await cli(root, 'enable-invisible', '--json');
  expect([exitCode, json.changes]).toEqual([1, [{ path: 'jest.config.js', runner: 'jest' }]]);
  expect(statSync(join(root, 'jest.config.js')).mode & 0o777).toBe(0o750);
});
