import type { Stats } from 'node:fs';
import { codeOf } from '../errors.ts';

// Unlike an import, `getBuiltinModule` gives the real module even where a test has mocked it.
const { lstatSync, mkdirSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

/** Nothing for an entry that is missing or out of reach. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

const isRealFolder = (path: string): boolean => entryAt(path)?.isDirectory() ?? false;
const isLink = (path: string): boolean => entryAt(path)?.isSymbolicLink() ?? false;

/** Where a project's index lives. Nothing where that place is a link, which could lead out of the root. */
export function cacheFolder(root: string): string | undefined {
  const modules = join(root, 'node_modules');
  const isUsable = isRealFolder(modules) && !isLink(join(modules, '.cache'));
  const folder = isUsable ? join(modules, '.cache', 'adaptive-tests') : join(root, '.adaptive-tests');
  return isLink(folder) ? undefined : folder;
}

/** Makes the folder, which ignores itself in git. */
export function makeCacheFolder(folder: string): void {
  const ignoreFile = entryAt(join(folder, '.gitignore'));
  // An empty ignore file is what a full disk leaves, so it is written again.
  if (ignoreFile && (!ignoreFile.isFile() || ignoreFile.size > 0)) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, '.gitignore'), '*\n');
}
