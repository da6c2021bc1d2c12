import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, project, REPOSITORY, run, write } from '#testing';

const root = project({
  'src/services/UserService.js': 'class UserService {}\nexport default UserService;\n',
  'src/a/Parser.js': 'export class Parser { parseInvoice() {} }',
  'src/b/Parser.js': 'export class Parser { parseRow() {} }',
});

test('why shows the points and a signature to paste, without colour in a pipe', async () => {
  const { stdout, exitCode } = await cli(root, 'why', { name: 'UserService', type: 'class' });

  expect(exitCode).toBe(0);
  expect(stdout).toContain('+12 (path /src/)');
  expect(stdout).toContain('{"name":"UserService","type":"class"}');
  expect(stdout).not.toContain('\x1b');
});

test('an ambiguous answer exits 1, with a signature for each', async () => {
  const { stdout, exitCode } = await cli(root, 'discover', 'Parser');

  expect(exitCode).toBe(1);
  expect(stdout).toContain("src/b/Parser.js:1   { name: 'Parser', methods: ['parseRow'] }");
});

test('--root works from anywhere, before or after the command', async () => {
  for (const args of [
    ['--root', root, 'discover', 'UserService'],
    ['discover', 'UserService', '--root', root],
  ]) {
    expect((await cli(project(), ...args, '--json')).json.match.path).toBe('src/services/UserService.js');
  }
});

test.each([
  [['discover', '{name: 1'], 'INVALID_SIGNATURE'],
  [['why', '{"nmae":"A"}'], 'INVALID_SIGNATURE'],
  [['discover', 'A', '--root', 'nowhere'], 'INVALID_ROOT'],
  [['discover'], 'INVALID_ARGUMENT'],
  [['discover', 'A', '--stricct'], 'INVALID_ARGUMENT'],
  [['dicover', 'A'], 'INVALID_ARGUMENT'],
  [['heal', 'nowhere'], 'INVALID_ARGUMENT'],
  [['scaffold', 'src', '--out', '../outside'], 'INVALID_ARGUMENT'],
  [['gaps', '--max', 'few'], 'INVALID_ARGUMENT'],
])('%j exits 2 with a cause and a hint', async (args, code) => {
  const { json, exitCode } = await cli(root, ...args, '--json');

  expect([exitCode, json]).toEqual([
    2,
    { error: { code, message: expect.stringMatching(/\w/), hint: expect.stringMatching(/\w/) } },
  ]);
});

test('an error for a person has no stack trace', async () => {
  const { stderr, stdout } = await cli(root, 'discover', '{name: 1');

  expect([stdout, stderr]).toEqual(['', expect.stringContaining('not valid JSON')]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--help has examples, and --version the version', async () => {
  expect((await cli(root, 'why', '--help')).stdout).toContain('Examples:\n  adaptive-tests why UserService');
  expect(await cli(root, '--version')).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+$/) });
});

test('find takes its conditions as flags', async () => {
  const { stdout } = await cli(
    root,
    'find',
    '--type',
    'class',
    '--method',
    'parseRow',
    '--in',
    'src/*',
    '--language',
    'javascript',
  );

  expect(stdout).toMatch(/^TYPE +NAME +PLACE +METHODS\nclass +Parser +src\/b\/Parser.js:1 +parseRow\n\n1 declaration$/);
});

describe('with only some language packages', () => {
  function installed(files) {
    const folder = project(files);
    for (const part of ['bin', 'dist', 'package.json'])
      cpSync(join(REPOSITORY, 'apps/cli', part), join(folder, 'node_modules/cli', part), { recursive: true });
    mkdirSync(join(folder, 'node_modules/@adaptive-tests'), { recursive: true });
    for (const name of ['@adaptive-tests/core', '@adaptive-tests/javascript']) {
      symlinkSync(realpathSync(join(REPOSITORY, 'apps/cli/node_modules', name)), join(folder, 'node_modules', name));
    }
    return folder;
  }
  const ask = (folder, words) => run(folder, `node node_modules/cli/bin/adaptive-tests.js ${words}`);

  test('it says which one to install', async () => {
    const folder = installed({ 'cart.py': 'class Cart: pass\n' });

    expect(await ask(folder, 'discover Cart')).toMatchObject({
      exitCode: 1,
      all: expect.stringMatching(/cart.py[^\n]*Install @adaptive-tests\/python/),
    });
    for (const words of ['find --language python', 'scaffold cart.py']) {
      expect(await ask(folder, words)).toMatchObject({
        exitCode: 2,
        all: expect.stringContaining('Install @adaptive-tests/python'),
      });
    }
  });

  test('one that crashes on load is a different error', async () => {
    const folder = installed({});
    write(folder, {
      'node_modules/@adaptive-tests/go/package.json': '{}',
      'node_modules/@adaptive-tests/go/index.js': "throw new Error('torn');",
    });

    expect(await ask(folder, 'find')).toMatchObject({
      exitCode: 2,
      all: expect.stringContaining('@adaptive-tests/go crashed on load: torn'),
    });
  });
});
