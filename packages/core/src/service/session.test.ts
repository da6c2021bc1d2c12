import { existsSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { find, move, project, REPOSITORY, read, run, why, write } from '#testing';

const { getDiscoveryEngine, query } = await import(join(REPOSITORY, 'packages/javascript/dist/index.mjs'));

// Names of one length, so that an edit keeps a file's size.
const NAMES = ['Alpha', 'Bravo', 'Delta'];
const PATHS = ['src/a.js', 'src/Alpha.js', 'src/deep/b.js', 'lib/c.js', 'mocks/d.js', 'out/e.js'];
const source = (name, parent) => `import { ${parent} } from './a.js';\nexport class ${name} { is${parent}() {} }\n`;

const name = fc.constantFrom(...NAMES);
const path = fc.constantFrom(...PATHS);
const change = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('save'), path, name, other: name }) },
  fc.record({ kind: fc.constant('move'), path, to: path }),
  fc.record({ kind: fc.constant('delete'), path: fc.constantFrom(...PATHS, 'src/deep', 'src') }),
  fc.record({ kind: fc.constant('ignore'), rule: fc.constantFrom('', 'out/', 'lib/') }),
);

function apply(root, step) {
  const file = join(root, step.path ?? '');
  if (step.kind === 'ignore') write(root, { '.gitignore': step.rule });
  if (step.kind === 'delete') rmSync(file, { recursive: true, force: true });
  if (step.kind === 'move' && existsSync(file)) move(root, step.path, step.to);
  if (step.kind !== 'save') return;
  const before = statSync(file, { throwIfNoEntry: false });
  write(root, { [step.path]: source(step.name, step.other) });
  if (before) utimesSync(file, before.atime, before.mtime);
}

const UNCACHED = { 'adaptive-tests.config.json': '{ "discovery": { "cache": false } }' };

/** What a new engine with no index says of a copy of the project. */
async function uncached(root, wanted) {
  const present = [...PATHS, '.gitignore'].filter((file) => existsSync(join(root, file)));
  const copy = project({ ...Object.fromEntries(present.map((file) => [file, read(root, file)])), ...UNCACHED });
  return { candidates: (await why(copy, wanted)).candidates, all: (await find(copy, { type: 'class' })).declarations };
}

test('after any edits, moves and deletions, the cached answer is the uncached one', async () => {
  // Only the stamp of a file that has lain still for a while is believed, so the projects are made ahead.
  const roots = Array.from({ length: 40 }, () =>
    project({ 'src/a.js': source('Alpha', 'Bravo'), 'lib/c.js': source('Bravo', 'Delta'), 'out/e.js': '' }),
  );
  await pause(2100);

  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(change, name), { minLength: 3, maxLength: 6 }), async (steps) => {
      const root = roots.pop() ?? project();
      const engine = getDiscoveryEngine(root);
      for (const wanted of NAMES) await engine.discoverCandidates(wanted);
      for (const [step, wanted] of steps) {
        apply(root, step);
        const inProcess = await engine.discoverCandidates(wanted);
        const { candidates, all } = await uncached(root, wanted);

        expect(inProcess).toEqual(candidates);
        expect(await query(root).ofType('class').get()).toEqual(all);
        expect((await why(root, wanted)).candidates).toEqual(candidates);
      }
    }),
    { seed: 11, numRuns: 25 },
  );
});

test('an index that knows other names finds a new one, in any encoding', async () => {
  const root = project({
    'src/a.js': 'export class OrderService {}',
    'src/b.js': Buffer.from('\ufeffexport class InvoicePrinter {}', 'utf16le'),
    'src/c.js': Buffer.from('export class CaféMenu {}', 'latin1'),
    'src/d.js': 'export class Ab {}',
  });
  await pause(2100);
  await find(root);

  for (const wanted of ['OrderService', 'InvoicePrinter', 'CaféMenu', 'Ab']) {
    expect((await why(root, wanted)).status, wanted).toBe('found');
  }
});

test("without a watch, a large project's scan is shared, yet a changed winner or a miss looks again", async () => {
  const filler = Array.from({ length: 1100 }, (_, index) => [`src/filler/${index}.js`, '']);
  const root = project({
    ...Object.fromEntries(filler),
    'src/Cart.js': 'export class Cart { static where = "first"; }',
    'examples/Cart.js': 'export class Cart { static where = "namesake"; }',
    'package.json': '{ "type": "module" }',
    'check.js': `
      import { renameSync, writeFileSync } from 'node:fs';
      import { discover } from ${JSON.stringify(join(REPOSITORY, 'packages/javascript/dist/index.mjs'))};
      console.log((await discover('Cart')).where);
      renameSync('src/Cart.js', 'src/filler/Cart.js');
      console.log((await discover('Cart')).where);
      writeFileSync('src/Late.js', 'export class Late {}');
      console.log((await discover('Late')).name);`,
  });
  await pause(2100);

  expect((await run(root, 'node check.js', { ADAPTIVE_TESTS_WATCH: 'off' })).all).toBe('first\nfirst\nLate');
});

test("a run's workers share one engine, which ends with the run", async () => {
  const library = JSON.stringify(join(REPOSITORY, 'packages/javascript/dist/index.mjs'));
  const testFile = `import { discover } from ${library};\nawait discover('Cart');`;
  const root = project({
    'package.json': '{ "type": "module" }',
    'adaptive-tests.config.js': `import { appendFileSync } from 'node:fs';
      appendFileSync('engines.log', process.pid + '\\n');
      export default {};`,
    'src/Cart.js': 'export class Cart {}',
    ...Object.fromEntries([1, 2, 3].map((index) => [`test/${index}.test.js`, testFile])),
  });

  expect((await run(root, 'node --test')).exitCode).toBe(0);
  const engines = read(root, 'engines.log').trim().split('\n');
  expect(engines).toHaveLength(1);
  await expect.poll(() => run(root, 'ls .adaptive-tests/*.sock'), { timeout: 20_000 }).toMatchObject({ failed: true });

  expect((await run(root, 'node --test', { ADAPTIVE_TESTS_SHARE: 'off' })).exitCode).toBe(0);
  expect(read(root, 'engines.log').trim().split('\n')).toHaveLength(4);
});
