import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commit, fixture, heal, needs, project, REPOSITORY, read, run, scaffold, write } from '#testing';

test('loads what the package needs first, and leaves a pending case for each public function', async () => {
  const root = fixture('wolfram');
  const { files } = await scaffold(root, 'Kernel/Shop.wl');
  const text = read(root, 'Tests/Shop.wlt');

  expect(files).toMatchObject([
    { path: 'Tests/Shop.wlt', run: expect.stringContaining('TestReport["Tests/Shop.wlt"]') },
  ]);
  expect(text).toMatch(/"Tax\.wl"[\s\S]*"Shop\.wl"/);
  expect(text).toContain('VerificationTest[Discounted[price, percent], expected');
  expect(text).not.toContain('share');
  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});

test('gives two files of one name a test each, and a file without public symbols none', async () => {
  const root = project({ 'Kernel/Sum.wl': 'f[] := 1', 'Kernel/Sum.m': 'g[] := 1', 'Kernel/Data.wl': '{1, 2}' });
  const { files } = await scaffold(root, 'Kernel');

  expect(files.map(({ path }) => path)).toEqual(['Tests/Sum.wlt', 'Tests/Sum2.wlt']);
});

// Mathics3 is slow to start, so each state of the project is copied, and all are run at once.
needs('command -v mathics')(
  'under Mathics3, a scaffold and a healed test pass, and fail when they should',
  async () => {
    const [root, states] = [fixture('wolfram'), project()];
    const runs = [];
    const keep = (name, test) => {
      cpSync(root, join(states, name), { recursive: true });
      runs.push(`RunTests["${join(states, name, 'Tests', test)}"]; ClearAll["Shop\`*", "Shop\`*\`*"];`);
    };
    commit(root);
    await scaffold(root, 'Kernel/Shop.wl');
    keep('scaffolded', 'Shop.wlt');
    write(root, { 'Kernel/Shop.wl': read(root, 'Kernel/Shop.wl').replace(/^Discounted\[price_.*/m, '') });
    keep('removed', 'Shop.wlt');

    write(root, { 'Tests/Shop.wlt': null });
    keep('healthy', 'Tax.wlt');
    write(root, { 'Kernel/Tax.wl': null, 'Kernel/Duty/Tax.wl': read(root, 'Kernel/Tax.wl').replace('Shop`', 'Duty`') });
    keep('moved', 'Tax.wlt');
    await heal(root, { write: true });
    keep('healed', 'Tax.wlt');

    write(states, {
      'all.wl': `${read(REPOSITORY, 'tools/oracle/wolfram/run-tests.wl')}\n${runs.join('\n')}\nExit[]\n`,
    });
    expect((await run(states, 'mathics -q -f all.wl')).all.match(/\d passed, \d failed/g)).toEqual([
      '1 passed, 0 failed',
      '0 passed, 1 failed',
      '2 passed, 0 failed',
      '0 passed, 2 failed',
      '2 passed, 0 failed',
    ]);
  },
);
