import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { move, packedProject, REPOSITORY, RUNNERS, read, run, write } from '#testing';
import * as subjects from './subjects.ts';

const VITEST = `import { expect, test, vi } from 'vitest';`;

const FILES = {
  ...subjects.COMMONJS_SOURCES,
  ...subjects.MODULE_SOURCES,
  ...subjects.TYPESCRIPT_SOURCES,
  'package.json': '{ "type": "module" }',
  'test/import.test.js': `${VITEST} ${subjects.IMPORTS} ${subjects.COMMONJS_TESTS} ${subjects.MODULE_TESTS}
    test('both ways count as one file in coverage', async () => {
      expect(new Order().place() + new (await discover('Order'))().place()).toBe(2);
    });`,
  'test/require.test.js': VITEST + subjects.REQUIRES + subjects.COMMONJS_TESTS,
  'test/typescript.test.ts': `${subjects.inJsdom('vitest')}
    ${VITEST} import assert from 'node:assert'; ${subjects.TYPESCRIPT_IMPORTS} ${subjects.TYPESCRIPT_TESTS}`,
  'test/mocks.test.js': `${VITEST}
    import { discover } from '@adaptive-tests/javascript';
    import { Mailer } from '../src/Mailer.js';
    import { Queue } from '../src/Queue.js';
    vi.mock('../src/Mailer.js');
    vi.mock('../src/Clock.js', () => ({ Clock: class Stopped {} }));
    vi.mock('../src/Queue.js');
    vi.mock('../src/Invoice.js', () => ({}));

    test('automocks, factories and __mocks__ are given as they are', async () => {
      expect(await discover({ name: 'Mailer', methods: ['send'] })).toBe(Mailer);
      expect(new Mailer().send()).toBeUndefined();
      expect(await discover({ name: 'Clock', methods: ['now'] })).toBe((await import('../src/Clock.js')).Clock);
      expect(await discover({ name: 'Queue', methods: ['push'] })).toBe(Queue);
    });
    test('a factory that leaves the export out is named', async () => {
      await expect(discover('Invoice')).rejects.toThrow('the mock of its file has no export default');
    });
    test('fake timers do not stall it', async () => {
      vi.useFakeTimers();
      expect((await discover('Ledger')).name).toBe('Ledger');
      vi.useRealTimers();
    });
    test('resetModules and doMock apply', async () => {
      const first = await discover('Ledger');
      vi.resetModules();
      expect(await discover('Ledger')).not.toBe(first);
      expect(await discover('Ledger')).toBe((await import('../src/Ledger.ts')).default);
      vi.doMock('../src/Ledger.ts', () => ({ default: 'fake' }));
      expect(await discover({ name: 'Ledger', type: 'class' })).toBe('fake');
    });`,
};

const vitest = (root, args) => run(root, `node_modules/.bin/vitest run --maxWorkers=1 --testTimeout=60000 ${args}`);

test('Vitest 4 gives the very objects, with mocks, transforms and coverage', async () => {
  const root = await packedProject(FILES);

  const { exitCode, all } = await vitest(root, '--coverage --coverage.reporter=json');

  expect(exitCode, all).toBe(0);
  expect(all).toContain('11 passed (11)');
  expect(subjects.timesCalled(read(root, 'coverage/coverage-final.json'), 'Order.js')).toEqual([[2]]);
});

test.each([
  ['Vitest 4 in threads', RUNNERS.current, '--pool=threads'],
  ['Vitest 3', RUNNERS.previous, ''],
])('%s does too', async (_, runners, args) => {
  const { exitCode, all } = await vitest(await packedProject(FILES, runners), args);

  expect(exitCode, all).toBe(0);
  expect(all).toContain('11 passed (11)');
});

test('a run in watch mode sees a move made since the last one', async () => {
  const testSaying = (word) => `${VITEST}
    import { discover } from '@adaptive-tests/javascript';
    test('finds it', async () => console.log('${word}', new (await discover('Place'))().url));`;
  const root = await packedProject({
    'package.json': '{ "type": "module" }',
    'src/Place.js': 'export class Place { url = import.meta.url; }',
    'test/place.test.js': testSaying('first'),
  });
  const args = ['node_modules/vitest/vitest.mjs', 'watch', '--no-isolate', '--testTimeout=60000'];
  const watcher = execa(process.execPath, args, { cwd: root, all: true, reject: false });
  let output = '';
  watcher.all.on('data', (chunk) => {
    output += chunk;
  });
  const printed = (pattern) => expect.poll(() => output, { timeout: 90_000 }).toMatch(pattern);

  try {
    await printed(/first \S+\/src\/Place.js[\s\S]*Waiting for file changes/);
    move(root, 'src/Place.js', 'lib/Place.js');
    write(root, { 'test/place.test.js': testSaying('second') });
    await printed(/second \S+\/lib\/Place.js/);
  } finally {
    watcher.kill();
    await watcher;
  }
});

test('a linked library, which Vite transforms, works in jsdom', async () => {
  const root = await packedProject({
    'src/Cart.js': 'export class Cart {}',
    'cart.test.js': `${subjects.inJsdom('vitest')}
      ${VITEST} import { discover } from '@adaptive-tests/javascript';
      test('finds', async () => expect((await discover('Cart')).name).toBe('Cart'));`,
  });
  rmSync(join(root, 'node_modules/@adaptive-tests'));
  symlinkSync(join(REPOSITORY, 'apps/cli/node_modules/@adaptive-tests'), join(root, 'node_modules/@adaptive-tests'));

  expect(await run(root, 'node node_modules/vitest/vitest.mjs run')).toMatchObject({ exitCode: 0 });
});
