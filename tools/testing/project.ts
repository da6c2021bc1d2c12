import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa, execaSync } from 'execa';
import { afterAll } from 'vitest';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(REPOSITORY, 'apps/cli/bin/adaptive-tests.js');

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** Writes files into a project. `null` deletes one. */
export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path), { recursive: true });
    else writeFileSync(join(root, path), content);
  }
}

export function read(root, path) {
  return readFileSync(join(root, path), 'utf8');
}

export function edit(root, path, from, to) {
  write(root, { [path]: read(root, path).replaceAll(from, to) });
}

export function move(root, from, to) {
  mkdirSync(dirname(join(root, to)), { recursive: true });
  renameSync(join(root, from), join(root, to));
}

/** A temporary project with these files, removed when the test file ends. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'adaptive-tests-')));
  folders.push(root);
  write(root, files);
  return root;
}

/** A temporary copy of a project under `test-fixtures`. */
export function fixture(name) {
  const root = project();
  cpSync(join(REPOSITORY, 'test-fixtures', name), root, { recursive: true });
  return root;
}

export function git(root, ...args) {
  const settings = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
  return execaSync('git', [...settings, ...args], { cwd: root }).stdout;
}

/** Commits everything, in a new repository if need be. */
export function commit(root, message = 'Change') {
  git(root, 'init', '-q');
  git(root, 'add', '-A');
  git(root, 'commit', '-q', '--allow-empty', '-m', message);
}

// A runner that a test starts must not take itself for a part of this one.
const OUTER = Object.keys(process.env).filter((name) => /^(VITEST|NODE_ENV$|NODE_PATH$|npm_|FORCE_COLOR$)/.test(name));
const CLEAN_ENV = { ...Object.fromEntries(OUTER.map((name) => [name, undefined])), NO_COLOR: '1' };

/** Runs a shell command in a folder. It gives `exitCode`, and both outputs as `all`. */
export function run(cwd, command, env = {}) {
  return execa(command, { cwd, shell: true, reject: false, all: true, stdin: 'ignore', env: { ...CLEAN_ENV, ...env } });
}

/** Runs the built command line. An object among the arguments goes as JSON. With `--json`, the result has `json`. */
export async function cli(cwd, ...args) {
  const words = args.map((arg) => (typeof arg === 'string' ? arg : JSON.stringify(arg)));
  const result = await execa(process.execPath, [BIN, ...words], { cwd, reject: false, all: true, env: CLEAN_ENV });
  return { ...result, json: args.includes('--json') ? JSON.parse(result.stdout) : undefined };
}
