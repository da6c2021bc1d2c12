import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, cli, discover, heal, needs, project, read, run, scaffold, write } from '#testing';
import * as library from '../../../packages/python/dist/index.mjs';
import { answers, errorsIn } from './answers.ts';
import { SAMPLES } from './samples.ts';

const CAPPED = `ulimit -d 2000000; ulimit -t 60; node "${BIN}"`;
// Permissions do not bind root.
const AS_USER = `${process.getuid?.() === 0 ? 'setpriv --reuid=65534 --regid=65534 --clear-groups ' : ''}node "${BIN}"`;
const NOISE = Buffer.concat(Array.from({ length: 300 }, (_, at) => createHash('sha256').update(`${at}`).digest()));

const { python } = SAMPLES;
const messagesOf = ({ warnings }) => Object.fromEntries(warnings.map(({ path, message }) => [path, message]));

describe.each(Object.entries(SAMPLES))('%s', (_, { files, source, test: testPath, nested, cyclic }) => {
  const beside = (name) => `${dirname(source)}/${name}${extname(source)}`;

  test('what is not text is named, and costs nothing else', async () => {
    const outside = project({ Cart: files[source] });
    const root = project({
      ...files,
      'adaptive-tests.config.json': '{ "discovery": { "maxFileSize": 20000 } }',
      [beside('binary')]: Buffer.concat([Buffer.from('Cart'), NOISE]),
      [beside('large')]: files[source].padEnd(20_001),
    });
    await run(root, `mkfifo ${beside('pipe')}`);
    symlinkSync(join(root, beside('loop')), join(root, beside('loop')));
    symlinkSync(join(outside, 'Cart'), join(root, beside('away')));
    symlinkSync(root, join(root, dirname(source), 'up'));

    const given = await answers(root);

    expect(errorsIn(given)).toEqual([]);
    expect(given).toMatchObject({
      discover: { match: { path: source }, rivals: [] },
      heal: { edits: [{ path: testPath }] },
    });
    expect(messagesOf(given.find)).toEqual({
      [beside('away')]: expect.stringContaining('outside the root'),
      [beside('binary')]: expect.stringContaining('binary'),
      [beside('large')]: expect.stringContaining('maxFileSize'),
      [beside('loop')]: expect.stringContaining('loop'),
      [beside('pipe')]: expect.stringContaining('not a regular file'),
    });
  });

  test('cyclic inheritance and re-exports end', async () => {
    const given = await answers(project({ ...files, ...cyclic }), { signature: { name: 'Loop', methods: ['gone'] } });

    expect(errorsIn(given)).toEqual([]);
    expect(given.discover).toMatchObject({ status: 'not-found', nearMisses: [{ name: 'Loop' }] });
  });

  test('200,000 nested brackets, under a cap, cost at most their own file', async () => {
    const root = project({ ...files, [beside('Deep')]: nested(`${'('.repeat(2e5)}1${')'.repeat(2e5)}`) });

    const { stdout, stderr } = await run(root, `${CAPPED} find --json`);

    const { declarations, warnings } = JSON.parse(stdout);
    expect([...declarations, ...warnings].map(({ path }) => path)).toEqual(
      expect.arrayContaining([source, beside('Deep')]),
    );
    expect(stderr).toBe('');
  });
});

test('a miss names a linked folder that it did not follow', async () => {
  const root = project({ 'a.py': '' });
  symlinkSync(project(python.files), join(root, 'shared'));

  expect((await discover(root, { name: 'Cart' })).notes).toEqual([expect.stringMatching(/^shared is a link/)]);
});

test('a pipe in the place of a settings file is never opened', async () => {
  const root = project({ 'app/pyproject.toml': '', 'app/cart.py': 'class Cart: ...\n', '.git/info/keep': '' });
  await run(root, 'mkfifo package.json .gitignore .git/info/exclude app/package.json app/adaptive-tests.config.js');

  expect((await cli(join(root, 'app'), 'discover', 'Cart')).exitCode).toBe(0);
});

needs(`${AS_USER} --version`)('unreadable files and a read-only cache change no answer', async () => {
  const closed = ['code/shop/menu.py', 'package.json', 'secrets', 'node_modules'];
  const root = project({ ...python.files, 'package.json': '{}', 'secrets/a.py': '', 'node_modules/a.js': '' });
  for (const path of closed) chmodSync(join(root, path), 0);
  for (const path of ['.', 'tests']) chmodSync(join(root, path), 0o555);

  const found = await run(root, `${AS_USER} discover Cart --json`);
  const healed = await run(root, `${AS_USER} heal --write --json`);
  for (const path of ['.', 'tests', ...closed]) chmodSync(join(root, path), 0o755);

  expect(JSON.parse(found.stdout).match.path).toBe(python.source);
  expect(Object.keys(messagesOf(JSON.parse(found.stdout)))).toEqual(expect.arrayContaining(closed.slice(0, 3)));
  expect(JSON.parse(healed.stdout)).toMatchObject({
    edits: [],
    written: false,
    unresolved: [{ reason: expect.stringContaining('read-only') }],
  });
});

test('a cap on addresses does not stop a WebAssembly parser', async () => {
  const root = project({ ...python.files, 'deep.py': python.nested(`${'(1,'.repeat(2000)}${')'.repeat(2000)}`) });

  const { stdout } = await run(root, `ulimit -v 2000000; node "${BIN}" find Deep --json`);

  expect(JSON.parse(stdout)).toMatchObject({ declarations: [{ path: 'deep.py' }], warnings: [] });
});

test('a file in the place of the test folder is named', async () => {
  const root = project({ 'cart.py': 'class Cart: ...\n', tests: '' });

  await expect(scaffold(root, 'cart.py')).rejects.toMatchObject({ code: 'WRITE_FAILED' });
});

test('the library finds its way past bad files, and names them in a miss', async () => {
  const root = project({ ...python.files, 'code/basket.py': NOISE });
  await run(root, 'mkfifo package.json code/pipe.py');

  expect(await library.discover('Cart', root)).toMatchObject({ path: python.source });
  await expect(library.discover('Basket', root)).rejects.toThrow(/basket\.py.*binary/);
});

test('a torn cache changes no answer', async () => {
  const root = project(python.files);
  const before = await answers(root);
  const cached = readdirSync(join(root, '.adaptive-tests')).map((name) => `.adaptive-tests/${name}`);
  expect(cached.length).toBeGreaterThan(2);

  for (const tear of [(text) => text.slice(0, -9), (text) => text.replaceAll('Cart', 'Kart'), () => '', () => NOISE]) {
    for (const path of cached) write(root, { [path]: tear(read(root, path)) });
    expect(await answers(root)).toEqual(before);
  }
});

test('eight processes heal at once', async () => {
  const { files, test: testPath } = SAMPLES.php;
  const root = project(files);

  const runs = await Promise.all(Array.from({ length: 8 }, () => cli(root, 'heal', '--write', '--json')));

  expect(runs.map(({ json }) => json.error)).toEqual(Array(8).fill(undefined));
  expect(read(root, testPath)).toBe(files[testPath].replace('Shop\\Cart', 'Shop\\Sales\\Cart'));
  expect(readdirSync(join(root, 'tests'))).toHaveLength(1);
});

test('a full disk leaves the test as it was', async () => {
  const root = project(python.files);

  const { stdout, exitCode } = await run(root, `ulimit -f 0; ${CAPPED} heal --write --json`);

  expect([exitCode, JSON.parse(stdout).error.code]).toEqual([2, 'WRITE_FAILED']);
  expect(read(root, python.test)).toBe(python.files[python.test]);
  expect(readdirSync(join(root, 'tests'))).toHaveLength(1);
  await heal(root);
  expect(read(root, '.adaptive-tests/.gitignore')).toBe('*\n');
});

describe('nothing is written outside the root', () => {
  test.each([
    ['--out', undefined, { out: '../elsewhere' }, 'INVALID_ARGUMENT'],
    ['a linked --out', 'away', { out: 'away/new' }, 'INVALID_ARGUMENT'],
    ['a linked test folder', 'tests', {}, 'WRITE_FAILED'],
  ])('through %s', async (_, link, options, code) => {
    const [root, outside] = [project({ 'cart.py': 'class Cart: ...\n' }), project()];
    if (link) symlinkSync(outside, join(root, link));

    await expect(scaffold(root, 'cart.py', options)).rejects.toMatchObject({ code });
    expect(readdirSync(outside)).toEqual([]);
  });

  test.each(['.adaptive-tests', 'node_modules', 'node_modules/.cache', 'node_modules/.cache/adaptive-tests'])(
    'through a linked %s',
    async (link) => {
      const [root, outside] = [project({ ...python.files, [join(dirname(link), 'keep')]: '' }), project()];
      symlinkSync(outside, join(root, link));

      expect((await discover(root, { name: 'Cart' })).status).toBe('found');
      expect(readdirSync(outside)).toEqual([]);
    },
  );
});
