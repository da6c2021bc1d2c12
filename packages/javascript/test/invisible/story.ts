import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished, vi } from 'vitest';
import { commit, edit, git, move, packedProject, reportsIn, run, succeeds } from '#testing';

export const ENABLE = 'node_modules/.bin/adaptive-tests enable-invisible';

const asModule = (text) =>
  text.replace(/const (\{.*?\}) = require\((.*?)\)/g, 'import $1 from $2').replace(/module\.exports =/g, 'export');

export const SOURCES = {
  'src/cart.js': 'class Cart { total() { return 3; } }\nmodule.exports = { Cart };\n',
  'src/mailer.js': "function send() { return 'real'; }\nmodule.exports = { send };\n",
  'src/orders.js': `const { send } = require('./mailer.js');\nfunction place() { return send(); }\nmodule.exports = { place };\n`,
};
export const MODULE_SOURCES = Object.fromEntries(Object.entries(SOURCES).map(([path, text]) => [path, asModule(text)]));

/** What an editor does: the product's imports follow, and the tests are left alone. */
export function refactor(root) {
  move(root, 'src/cart.js', 'src/shop/basket.js');
  move(root, 'src/mailer.js', 'src/mail/mailer.js');
  edit(root, 'src/orders.js', './mailer.js', './mail/mailer.js');
}

export async function committed(files, runners) {
  const root = await packedProject({ '.gitignore': 'node_modules\n', ...files }, runners);
  commit(root);
  return root;
}

/** Green, enable, green, move, green and reported, undo, red. `meanwhile` runs while the mode is on and files are moved. */
export async function story(root, command, reports, meanwhile = async () => {}) {
  await succeeds(root, command);
  await succeeds(root, ENABLE);
  const cache = join(root, 'node_modules/.cache/adaptive-tests');
  rmSync(cache, { recursive: true, force: true });

  expect((await succeeds(root, command)).all).not.toContain('adaptive-tests:');
  expect(existsSync(cache), 'a healthy suite starts no engine').toBe(false);

  refactor(root);
  expect(reportsIn((await succeeds(root, command)).all)).toEqual(reports);
  expect(existsSync(cache)).toBe(true);
  await meanwhile();

  rmSync(cache, { recursive: true });
  await succeeds(root, `${ENABLE} --undo`);
  expect(git(root, 'status', '--porcelain', '--', ':!src', ':!test')).toBe('');
  expect((await run(root, command)).exitCode).not.toBe(0);
}

/** Starts a runner in watch mode, and gives a function that waits until what it prints next matches. */
export function watch(root, ...args) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1' };
  const runner = execa(process.execPath, args, { cwd: root, env, extendEnv: false, reject: false, all: true });
  onTestFinished(() => runner.kill());
  let output = '';
  runner.all.on('data', (chunk) => {
    output += chunk;
  });
  return async (pattern) => {
    await vi.waitFor(() => expect(output).toMatch(pattern), { timeout: 40_000, interval: 100 });
    output = '';
  };
}
