import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { BIN, heal, needs, project, read, run } from '#testing';
import { SAMPLES } from './samples.ts';

const { files, test: testPath } = SAMPLES.python;
const TESTS = ['test_cart.py', 'test_more.py'];
const healed = files[testPath].replace('shop.cart', 'shop.sales.cart');

// The signal comes at the worst moment: the new text is on disk, and has not yet taken the test's place.
const SIGNALLER = `const fs = require('node:fs');
const { renameSync } = fs;
fs.renameSync = (from, to) => {
  if (to.endsWith('.py')) process.kill(process.pid, process.env.SIGNAL);
  renameSync(from, to);
};`;

async function interruptedHeal(SIGNAL) {
  const root = project({ ...files, 'tests/test_more.py': files[testPath], '.signaller.cjs': SIGNALLER });
  const { signal } = await run(root, `exec node -r ./.signaller.cjs "${BIN}" heal --write`, { SIGNAL });
  expect(signal).toBe(SIGNAL);
  return root;
}

test.each(['SIGINT', 'SIGTERM'])('%s during heal --write takes effect once every test is saved', async (signal) => {
  const root = await interruptedHeal(signal);

  expect(readdirSync(join(root, 'tests'))).toEqual(TESTS);
  expect(TESTS.map((name) => read(root, `tests/${name}`))).toEqual([healed, healed]);
});

test('a kill leaves the tests whole, and the next run clears up', async () => {
  const root = await interruptedHeal('SIGKILL');
  expect(read(root, testPath)).toBe(files[testPath]);

  await heal(root, { write: true });

  expect(readdirSync(join(root, 'tests'))).toEqual(TESTS);
  expect(read(root, testPath)).toBe(healed);
});

const PLUGIN = `import { writeFileSync } from 'node:fs';
const hoard = [];
export default { name: 'fragile', languages: [{
  name: 'fragile', extensions: ['.frag'], separator: '.', layout: { manifests: [], isTest: () => false },
  reader: async () => ({
    isHazardous: () => true,
    inspect: () => ({ references: [], tests: [] }),
    collect(text) {
      if (text === 'orphan') writeFileSync('pid', String(process.pid));
      if (text === 'orphan') process.kill(process.ppid, 'SIGKILL');
      for (const end = Date.now() + 100_000; text === 'orphan' && Date.now() < end; );
      while (text === 'greedy') if (hoard.length < 40) hoard.push(Buffer.alloc(10_000_000, 1));
      if (text === 'Slow') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
      return { definitions: [{ name: text, type: 'class', line: 1, endLine: 1, exported: true, members: [] }] };
    },
  }),
}] };`;

const fragile = (text) =>
  project({
    'adaptive-tests.config.json': '{ "plugins": ["./fragile.mjs"], "discovery": { "extensions": [".frag"] } }',
    'fragile.mjs': PLUGIN,
    'a.frag': text,
    'b.frag': 'Last',
  });

test('a parser that passes the memory limit costs one file', async () => {
  const { stdout } = await run(fragile('greedy'), `node "${BIN}" find --json`, {
    ADAPTIVE_TESTS_PARSE_LIMIT_MB: '250',
  });

  expect(JSON.parse(stdout)).toMatchObject({
    declarations: [{ name: 'Last' }],
    warnings: [{ path: 'a.frag', message: expect.stringContaining('memory') }],
  });
});

/** A process that has ended stays listed, in the state Z, until something collects it. */
function hasEnded(pid) {
  try {
    return /\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return error.code === 'ENOENT';
  }
}

needs('test -d /proc/self')('a busy parser does not outlive its parent', async () => {
  const root = fragile('orphan');

  await run(root, `node "${BIN}" find`);

  await vi.waitUntil(() => hasEnded(read(root, 'pid')), { timeout: 30_000 });
});

needs('test -d /proc/self')("a test run's server does not outlive a killed runner", async () => {
  const library = join(BIN, '../../../../packages/python/dist/index.cjs');
  const root = project({
    ...files,
    'run.test.cjs': `require(${JSON.stringify(library)}).discover('Cart').then(() => {
      const fs = require('node:fs');
      fs.writeFileSync('pid', fs.readFileSync(\`/proc/self/task/\${process.pid}/children\`, 'utf8').trim());
      process.kill(process.ppid, 'SIGKILL');
    });`,
  });

  await run(root, 'node --test run.test.cjs');

  expect(read(root, 'pid')).toMatch(/^\d+$/);
  await vi.waitUntil(() => hasEnded(read(root, 'pid')), { timeout: 30_000 });
  expect(readdirSync(join(root, '.adaptive-tests')).filter((name) => name.endsWith('.sock'))).toEqual([]);
});

needs('script -qec true /dev/null')('a long job shows its progress on a terminal, and clears it', async () => {
  const { stdout } = await run(fragile('Slow'), `script -qec 'node "${BIN}" find' /dev/null`);

  expect(stdout).toContain('1 of 2 files\r\x1b[K');
});
