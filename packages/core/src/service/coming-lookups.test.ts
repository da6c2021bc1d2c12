import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY, write } from '#testing';
import { Engine } from '../engine.ts';
import { discover } from '../search/search.ts';
import { Session } from './session.ts';

const NAMES = ['Cart', 'Order', 'Invoice'];
const SUITE = NAMES.flatMap((name) => [
  [`src/${name}.js`, `export class ${name} {}`],
  [`test/${name}.test.js`, `import { discover } from '@adaptive-tests/javascript';\nawait discover('${name}');`],
]);

/** A run that has made its first two lookups. `worked` lists the names that the engine has searched for. */
async function startedRun(more = {}) {
  const root = project({ ...Object.fromEntries(SUITE), ...more });
  const packages = new Map([['@adaptive-tests/javascript', join(REPOSITORY, 'packages/javascript')]]);
  const session = new Session(await Engine.open({ cwd: root, root, packages }));
  const worked = [];
  const questionFor = ({ from, signature }) => ({
    key: signature.name,
    from,
    sibling: questionFor,
    ask(context) {
      worked.push(signature.name);
      return discover(context, signature);
    },
  });
  const ask = (name) => session.ask(questionFor({ from: join(root, 'test'), signature: { name } }));
  await ask('Cart');
  await ask('Order');
  return { root, ask, worked };
}

// Elsewhere no folder is watched, and nothing is worked out ahead.
if (process.platform === 'linux') {
  test("another test file's lookup is answered before it is made, and again after a change", async () => {
    const { root, ask, worked } = await startedRun();
    await expect.poll(() => worked, { timeout: 20_000 }).toContain('Invoice');

    expect((await ask('Invoice')).status).toBe('found');
    expect(worked.filter((name) => name === 'Invoice')).toHaveLength(1);

    write(root, { 'src/other/Invoice.js': 'export class Invoice {}' });
    expect((await ask('Invoice')).status).toBe('ambiguous');
  });
}

test("a user's scorer runs only for the lookups that are made", async () => {
  const { ask, worked } = await startedRun({
    'adaptive-tests.config.cjs': 'module.exports = { discovery: { scoring: { custom: () => 1 } } };',
  });
  for (const _ of NAMES) await ask('Cart');

  expect(worked).not.toContain('Invoice');
});
