import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, cli, project, REPOSITORY, read, run } from '#testing';

const LIBRARY = JSON.stringify(join(REPOSITORY, 'packages/javascript/dist/index.mjs'));
const CORE = JSON.stringify(join(REPOSITORY, 'packages/core/dist/index.cjs'));
const CART = { 'package.json': '{ "type": "module" }', 'src/Cart.js': 'export class Cart {}' };
const NEVER_LOADS = { ...CART, 'adaptive-tests.config.mjs': 'await new Promise(() => {});\nexport default {};' };

test.runIf(existsSync('/dev/full')).each(['find', 'find --json', '--help', 'find --json --root missing'])(
  'a full standard output under %s is one line and exit 2',
  async (words) => {
    const { all, exitCode } = await run(project(CART), `node "${BIN}" ${words} > /dev/full`);

    expect(all).toMatch(/^Cannot write to standard output: .*ENOSPC.*$/);
    expect(exitCode).toBe(2);
  },
);

test('an output file that fills up halfway is not taken for written', async () => {
  const classes = Array.from({ length: 200 }, (_, index) => `export class Item${index} {}`);
  const root = project({ 'a.js': classes.join('\n') });

  const { all, exitCode } = await run(root, `ulimit -f 4; node "${BIN}" find --json > out.json`);

  expect(all).toMatch(/^Cannot write to standard output: EFBIG.*$/);
  expect(exitCode).toBe(2);
});

test('a command that can never finish says so', async () => {
  const { all, exitCode } = await cli(project(NEVER_LOADS), 'heal');

  expect(all).toContain('The command cannot finish');
  expect(exitCode).toBe(2);
});

test.each([
  ['its own thread', 'node cart.test.js', "await discover('Cart')"],
  [
    'its own thread, asked at once',
    'node cart.test.js',
    'createRedirector(undefined, process.cwd()).askSync({ folder: process.cwd() })',
  ],
  ["the run's server", 'node --test', "await discover('Cart')"],
])('a lookup that %s never answers is an error, under fake timers too', async (_, command, lookup) => {
  const root = project({
    ...NEVER_LOADS,
    'cart.test.js': `import { mock } from 'node:test';
      mock.timers.enable();
      const { discover } = await import(${LIBRARY});
      const { createRedirector } = await import(${CORE});
      ${lookup};`,
  });

  const { all, exitCode } = await run(root, command, { ADAPTIVE_TESTS_ENGINE_LIMIT_MS: '2000' });

  expect(all).toContain('The engine gave no answer in 2 seconds.');
  expect(exitCode).toBe(1);
});

test("a worker answers for itself once the run's server has fallen silent", async () => {
  const root = project({
    ...CART,
    'adaptive-tests.config.mjs': `import { appendFileSync } from 'node:fs';
      appendFileSync('engines.log', process.pid + '\\n');
      export default {};`,
    'cart.test.js': `import { readFileSync } from 'node:fs';
      import { discover } from ${LIBRARY};
      await discover('Cart');
      const server = Number(readFileSync('engines.log', 'utf8'));
      process.kill(server, 'SIGSTOP');
      await discover({ name: 'Cart', type: 'class' }).finally(() => process.kill(server, 'SIGKILL'));`,
  });

  expect((await run(root, 'node --test')).exitCode).toBe(0);
  expect(new Set(read(root, 'engines.log').trim().split('\n')).size).toBe(2);
});
