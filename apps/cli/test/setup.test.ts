import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, project, REPOSITORY, read, run, write } from '#testing';

const CONFIG = 'adaptive-tests.config.mjs';
const CART = { 'src/Cart.js': 'export class Cart { total() {} }' };
const PYTHON = { 'shop/cart.py': 'class Cart:\n    pass\n', 'tests/test_cart.py': 'def test_cart():\n    pass\n' };
const manifest = (fields) => ({ 'package.json': JSON.stringify(fields) });
const installed = (name, version) => ({ [`node_modules/${name}/package.json`]: JSON.stringify({ name, version }) });
const findings = async (root) => (await cli(root, 'doctor', '--json')).json.findings;

/** Runs a copy of the command that has only these packages beside it. */
function commandWith(...names) {
  const home = project();
  for (const part of ['package.json', 'bin', 'dist']) {
    cpSync(join(REPOSITORY, 'apps/cli', part), join(home, part), { recursive: true });
  }
  mkdirSync(join(home, 'node_modules/@adaptive-tests'), { recursive: true });
  for (const name of names) {
    symlinkSync(join(REPOSITORY, 'packages', name), join(home, 'node_modules/@adaptive-tests', name), 'junction');
  }
  return async (root, words) => {
    const { stdout, exitCode } = await run(root, `node "${join(home, 'bin/adaptive-tests.js')}" ${words} --json`);
    return { exitCode, ...JSON.parse(stdout) };
  };
}

describe('init', () => {
  test.each([
    ['no package.json', PYTHON, 'python', 'pytest'],
    ['CommonJS', { ...CART, ...manifest({ scripts: { test: 'node --test' } }) }, 'javascript', 'node:test'],
    [
      'ES modules',
      { ...CART, ...manifest({ type: 'module', scripts: { test: 'node --test' } }) },
      'javascript',
      'node:test',
    ],
    [
      'Go',
      {
        'go.mod': 'module shop\n',
        'cart.go': 'package shop\ntype Cart struct{}\n',
        'cart_test.go': 'package shop\nimport "testing"\nfunc TestCart(t *testing.T) {}\n',
      },
      'go',
      'testing',
    ],
  ])('writes a configuration that loads in a project with %s', async (_, files, language, runner) => {
    const root = project(files);

    const { json } = await cli(root, 'init', '--json');
    const doctor = await cli(root, 'doctor', '--json');

    expect(json).toMatchObject({ status: 'created', languages: [{ name: language }], runners: [{ name: runner }] });
    expect(json.next[0].command).toBe('adaptive-tests why Cart');
    expect(doctor.json).toMatchObject({ configuration: CONFIG, findings: [], languages: json.languages });
    expect(doctor.exitCode).toBe(0);
  });

  test('the settings in its comments are valid', async () => {
    const root = project({ 'server/a.js': '' });
    await cli(root, 'init');
    write(root, { [CONFIG]: read(root, CONFIG).replace(/\/\/ (paths|scopes):/g, '$1:') });

    expect((await cli(root, 'find', '--in', 'backend')).exitCode).toBe(0);
  });

  test.each([
    ['adaptive-tests.config.json', '{ broken'],
    ['package.json', '{ "adaptive-tests": {} }'],
  ])('leaves the configuration in %s alone', async (path, text) => {
    const root = project({ [path]: text });

    expect((await cli(root, 'init', '--json')).json).toMatchObject({ status: 'exists', path });
    expect([read(root, path), existsSync(join(root, CONFIG))]).toEqual([text, false]);
  });
});

test('init and doctor name a missing language package, until it is disabled', async () => {
  const command = commandWith('core', 'python');
  const root = project({ ...PYTHON, 'tools/main.go': 'package main' });

  const { languages, next } = await command(root, 'init');
  const before = await command(root, 'doctor');
  write(root, { [CONFIG]: "export default { plugins: { disable: ['@adaptive-tests/go'] } };" });

  expect(languages).toContainEqual({ name: 'go', files: 1, missingPackage: '@adaptive-tests/go' });
  expect(next[0].why).toContain('adaptive-tests-go-*.tgz');
  expect(before).toMatchObject({
    exitCode: 1,
    findings: [{ check: 'packages', fix: expect.stringContaining('.tgz') }],
  });
  expect(await command(root, 'doctor')).toMatchObject({ exitCode: 0, findings: [] });
});

describe('doctor', () => {
  test('reports a broken configuration, and still checks the rest', async () => {
    const root = project({
      'adaptive-tests.config.json': '{ "discovery": { "strcit": true } }',
      'packages/a/adaptive-tests.config.cjs': 'throw new Error("no")',
      '.adaptive-tests': 'a file',
      ...manifest({ scripts: { test: 'jest' } }),
    });

    const { stdout, exitCode } = await cli(root, 'doctor');

    expect(exitCode).toBe(1);
    expect(stdout).toContain('Fix: Did you mean "strict"?');
    expect(stdout).toContain('Cannot load packages/a/adaptive-tests.config.cjs: no');
    expect(stdout).toContain('npm install -D jest');
    expect(stdout).toContain('.adaptive-tests is not a folder');
    expect(stdout).toContain('4 findings.');
  });

  test('reports settings that select nothing', async () => {
    const settings = { discovery: { extensions: ['.js', '.tss'] }, scopes: { api: ['sever'], all: ['src'] } };

    expect(await findings(project({ ...CART, ...manifest({ 'adaptive-tests': settings }) }))).toMatchObject([
      { problem: expect.stringContaining('.tss') },
      { problem: expect.stringContaining('"api"') },
    ]);
  });

  test('reports a package.json that does not parse', async () => {
    expect(await findings(project({ 'package.json': '{ "a": 1, }' }))).toMatchObject([{ check: 'configuration' }]);
  });

  test('reports a plugin that crashes', async () => {
    const root = project({
      ...manifest({ devDependencies: { 'adaptive-tests-plugin-x': '1' } }),
      ...installed('adaptive-tests-plugin-x', '1.0.0'),
      'node_modules/adaptive-tests-plugin-x/index.js': 'throw new Error("boom")',
    });

    expect(await findings(root)).toMatchObject([{ check: 'packages', problem: expect.stringContaining('boom') }]);
  });

  test('reports a language package that is of another version, and lacks its parser', async () => {
    const root = project(PYTHON);
    const copy = join(root, 'node_modules/@adaptive-tests/python');
    cpSync(join(REPOSITORY, 'packages/python/dist'), join(copy, 'dist'), { recursive: true });
    symlinkSync(join(REPOSITORY, 'packages/core'), join(copy, '../core'), 'junction');
    write(copy, manifest({ ...JSON.parse(read(REPOSITORY, 'packages/python/package.json')), version: '99.0.0' }));

    expect((await commandWith('core')(root, 'doctor')).findings).toMatchObject([
      { check: 'packages', problem: expect.stringContaining('is at 99.0.0') },
      { check: 'packages', problem: expect.stringContaining('The parser for python does not load') },
      { check: 'runners' },
    ]);
  });

  test('reports the package of the same name from the registry, and never runs it', async () => {
    const root = project({
      ...manifest({ devDependencies: { '@adaptive-tests/javascript': '^0.3.0' } }),
      ...installed('@adaptive-tests/javascript', '0.3.0'),
      'node_modules/@adaptive-tests/javascript/index.js': 'process.exit(9)',
    });

    expect((await commandWith('core', 'python')(root, 'doctor')).findings).toMatchObject([
      { fix: expect.stringContaining('npm uninstall @adaptive-tests/javascript') },
    ]);
  });

  test('gives the name under which the library is installed, where a test or the runner has another', async () => {
    const root = project({
      ...manifest({ scripts: { test: 'node --import @adaptive-tests/javascript/register --test' } }),
      ...installed('adaptive-tests', '1.0.0'),
      'test/a.test.ts': "import { discover } from '@adaptive-tests/typescript';",
    });

    expect((await findings(root)).map(({ fix }) => fix)).toEqual([
      'Write adaptive-tests/javascript in its place.',
      'Write adaptive-tests/typescript in its place.',
    ]);
  });

  test("reports pytest's invisible mode without its plugin, and its fix cures it", async () => {
    const root = project({ ...PYTHON, 'pytest.ini': '[pytest]\naddopts = -p adaptive_tests_invisible\n' });
    expect(await findings(root)).toMatchObject([
      { check: 'runners', fix: expect.stringContaining('enable-invisible') },
    ]);

    await cli(root, 'enable-invisible');
    expect(await findings(root)).toEqual([]);
  });

  test('reports a damaged index, and its fix cures it', async () => {
    const root = project(CART);
    await cli(root, 'discover', 'Cart');
    const entry = readdirSync(join(root, '.adaptive-tests')).find((name) => name !== '.gitignore');
    expect(await findings(root)).toEqual([]);

    write(root, { [`.adaptive-tests/${entry}`]: 'torn' });
    expect(await findings(root)).toMatchObject([
      { check: 'cache', fix: expect.stringContaining('Delete .adaptive-tests') },
    ]);

    write(root, { '.adaptive-tests': null });
    expect(await findings(root)).toEqual([]);
  });
});

test('the command without core says which tarball it lacks', async () => {
  expect(await commandWith()(project(), 'find')).toMatchObject({
    exitCode: 2,
    error: { code: 'MISSING_PACKAGE', hint: expect.stringContaining('adaptive-tests-core-*.tgz') },
  });
});
