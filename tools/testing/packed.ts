import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { execa } from 'execa';
import { project, REPOSITORY, run } from './project.ts';

// A workspace link hides packaging faults, so these projects get the packed tarballs. Installing is slow, so each set
// of runners is installed once, outside the checkout, and again only when a build changes.

export const RUNNERS = {
  current: {
    '@babel/preset-env': '7.29.20',
    '@types/jest': '30.0.0',
    '@types/mocha': '10.0.10',
    '@types/node': '20.19.43',
    '@vitest/coverage-v8': '4.1.12',
    jest: '30.5.2',
    'jest-environment-jsdom': '30.5.2',
    mocha: '11.8.0',
    'ts-jest': '29.4.15',
    tsx: '4.23.16',
    typescript: '6.0.3',
    vitest: '4.1.12',
  },
  previous: {
    '@babel/preset-env': '7.29.20',
    '@types/jest': '29.5.14',
    jest: '29.7.0',
    'jest-environment-jsdom': '29.7.0',
    'ts-jest': '29.4.15',
    typescript: '5.9.3',
    vitest: '3.2.7',
  },
};

const INSTALLED = /^adaptive-tests-(core|cli|javascript|typescript)-/;

function digest(parts) {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 16);
}

const HOME = join(realpathSync(tmpdir()), `adaptive-tests-packed-${digest([REPOSITORY])}`);

function filesAt(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesAt(join(path, name))) : [path];
}

function buildDigest() {
  const files = ['packages', 'apps']
    .flatMap((group) => readdirSync(join(REPOSITORY, group)).map((name) => join(REPOSITORY, group, name)))
    .flatMap((folder) => ['package.json', 'assets', 'bin', 'dist'].flatMap((part) => filesAt(join(folder, part))));
  return digest(files.flatMap((file) => [file, readFileSync(file)]));
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/** Test files run in processes of their own, so a file says whose turn it is. */
async function takeLock(lock) {
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    }
    const holder = Number(await readFile(lock, 'utf8').catch(() => ''));
    if (holder && !isRunning(holder)) rmSync(lock, { force: true });
    else await pause(200);
  }
}

/** A folder under `HOME` that `fill` has brought up to this version. */
async function prepared(name, version, fill) {
  const [folder, stamp, lock] = ['', '.stamp', '.lock'].map((ending) => join(HOME, name + ending));
  mkdirSync(folder, { recursive: true });
  await takeLock(lock);
  try {
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === version) return folder;
    rmSync(stamp, { force: true });
    await fill(folder);
    writeFileSync(stamp, version);
    return folder;
  } finally {
    rmSync(lock);
  }
}

/** The paths of every public package's tarball. */
export async function tarballs() {
  const build = buildDigest();
  // npm goes by a tarball's path, so a new build needs a new one.
  const folder = await prepared('tarballs', build, async (empty) => {
    rmSync(empty, { recursive: true });
    await execa(process.execPath, [join(REPOSITORY, 'tools/pack.mjs'), join(empty, build)]);
  });
  return filesAt(join(folder, build));
}

async function installed(runners) {
  const ours = (await tarballs())
    .filter((file) => INSTALLED.test(basename(file)))
    .map((file) => [`@adaptive-tests/${INSTALLED.exec(basename(file))[1]}`, `file:${file}`]);
  const manifest = JSON.stringify({ private: true, devDependencies: { ...runners, ...Object.fromEntries(ours) } });
  return prepared(`runners-${digest([JSON.stringify(runners)])}`, manifest, async (folder) => {
    writeFileSync(join(folder, 'package.json'), manifest);
    // Only what is listed is wanted, and none of the runners' own peers.
    const { failed, all } = await run(folder, 'npm install --legacy-peer-deps --ignore-scripts --no-audit --no-fund');
    if (failed) throw new Error(`npm install failed in ${folder}:\n${all}`);
  });
}

/**
 * A temporary project with these files, the packed core, command line, JavaScript and TypeScript packages, and a set
 * of runners by name and version. Its `node_modules` is its own, but what that holds is shared: do not edit it.
 */
export async function packedProject(files, runners = RUNNERS.current) {
  const shared = join(await installed(runners), 'node_modules');
  const root = project(files);
  mkdirSync(join(root, 'node_modules'), { recursive: true });
  for (const name of readdirSync(shared).filter((entry) => entry === '.bin' || !entry.startsWith('.'))) {
    symlinkSync(join(shared, name), join(root, 'node_modules', name), 'junction');
  }
  return root;
}
