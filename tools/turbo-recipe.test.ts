import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, commit, move, project, REPOSITORY, read, run, write } from '#testing';

const documented = (path) => read(REPOSITORY, 'docs/ci.md').split(`// ${path}\n`)[1].split('```')[0];

test("with the documented inputs, turbo's cache stays right when code moves between packages", async () => {
  const root = project({
    '.gitignore': 'node_modules\n.turbo\n',
    'package.json': '{ "name": "all", "packageManager": "npm@10.0.0", "workspaces": ["packages/*"] }',
    'package-lock.json': '{ "lockfileVersion": 3, "packages": {} }',
    'turbo.json': documented('turbo.json'),
    'packages/shop/package.json': documented('packages/shop/package.json'),
    'packages/shop/src/cart.js': 'export class Cart {}',
    'packages/shop/test/tax.test.js': "import { tax } from '../../money/src/tax.js';\ntax();",
    'packages/money/package.json': '{ "name": "money" }',
    'packages/money/src/tax.js': 'export function tax() {}',
    'packages/money/test/cart.test.js': "import { Cart } from '../../shop/src/cart.js';\nnew Cart();",
    'packages/fiscal/package.json': '{ "name": "fiscal" }',
    'node_modules/.bin/adaptive-tests': `#!/bin/sh\nexec node "${BIN}" "$@"\n`,
  });
  await run(root, 'chmod +x node_modules/.bin/adaptive-tests');
  commit(root);
  const env = {
    PATH: join(REPOSITORY, 'node_modules/.bin') + delimiter + process.env.PATH,
    TURBO_TELEMETRY_DISABLED: '1',
  };
  const turbo = (tasks) => run(root, `turbo run ${tasks} --filter=shop --no-update-notifier`, env);

  expect(await turbo('heal gaps')).toMatchObject({ exitCode: 0 });
  expect((await turbo('heal gaps')).all).toContain('2 cached, 2 total');

  // Neither change touches a file of `shop`.
  move(root, 'packages/money/src/tax.js', 'packages/fiscal/src/tax.js');
  expect(await turbo('heal')).toMatchObject({ exitCode: 1, all: expect.stringContaining('../../fiscal/src/tax.js') });
  write(root, { 'packages/money/test/cart.test.js': null });
  expect(await turbo('gaps')).toMatchObject({ exitCode: 1, all: expect.stringContaining('Cart') });
});
