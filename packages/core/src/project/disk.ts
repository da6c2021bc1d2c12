import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { codeOf } from '../errors.ts';

/** The coarsest clock that a disk has. Two saves within one tick may bear the same time. */
export const CLOCK_TICK_MS = 2000;

/** An absolute folder and its parents, as far as `last` or the top of the disk. */
export function foldersUpTo(start: string, last?: string): string[] {
  const folders = [start];
  for (let folder = start; folder !== last && dirname(folder) !== folder; folder = dirname(folder)) {
    folders.push(dirname(folder));
  }
  return folders;
}

/** An absolute path as a path from the root, or nothing where it lies outside. */
export function fromRoot(root: string, absolute: string): string | undefined {
  const path = relative(root, absolute);
  return path === '..' || path.startsWith(`..${sep}`) || isAbsolute(path) ? undefined : path.replaceAll(sep, '/');
}

export function isFile(file: string): boolean {
  // Unlike `statSync`, `existsSync` takes a loop of links for an absence.
  return existsSync(file) && statSync(file).isFile();
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

const TEMPORARY = /^\.adaptive-tests-(\d+)-\d+\.tmp$/;
const swept = new Set<string>();

/** Removes the temporary files of processes that were killed. */
function sweep(folder: string): void {
  if (swept.has(folder)) return;
  swept.add(folder);
  for (const name of readdirSync(folder)) {
    const owner = TEMPORARY.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) rmSync(join(folder, name), { force: true });
  }
}

/** Replaces a file whole or not at all, and keeps its mode. Where `owner` cannot be given, it fails with EPERM. */
export function writeAtomically(
  file: string,
  content: string | Uint8Array,
  { durable = true, owner }: { durable?: boolean; owner?: { uid: number; gid: number } | undefined } = {},
): void {
  const folder = dirname(file);
  const temporary = join(folder, `.adaptive-tests-${process.pid}-${process.hrtime.bigint()}.tmp`);
  const mode = statSync(file, { throwIfNoEntry: false })?.mode;
  mkdirSync(folder, { recursive: true });
  sweep(folder);
  try {
    writeFileSync(temporary, content, { flag: 'wx', flush: durable });
    const made = owner && statSync(temporary);
    if (made && (made.uid !== owner.uid || made.gid !== owner.gid)) chownSync(temporary, owner.uid, owner.gid);
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Where a path would really be, through any links among the folders that exist. */
export function realPlace(absolute: string): string {
  const existing = foldersUpTo(absolute).find((folder) => existsSync(folder)) ?? absolute;
  return join(realpathSync(existing), relative(existing, absolute));
}
