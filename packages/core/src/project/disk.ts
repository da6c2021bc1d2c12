import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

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

/** Replaces a file whole or not at all, and keeps its mode. */
export function writeAtomically(
  file: string,
  content: string | Uint8Array,
  { durable = true }: { durable?: boolean } = {},
): void {
  const temporary = join(
    dirname(file),
    `.${basename(file).slice(0, 100)}.${process.pid}-${process.hrtime.bigint()}.tmp`,
  );
  const mode = statSync(file, { throwIfNoEntry: false })?.mode;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(temporary, content, { flag: 'wx', flush: durable });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
