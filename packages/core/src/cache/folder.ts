// A test's mocks reach what is imported, but not what is asked for in this way.
const { existsSync, lstatSync, mkdirSync, writeFileSync } = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');

const isRealFolder = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
const isLink = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;

/** Where a project's index lives. Nothing where that place is a link, which could lead out of the root. */
export function cacheFolder(root: string): string | undefined {
  const modules = join(root, 'node_modules');
  const isUsable = isRealFolder(modules) && !isLink(join(modules, '.cache'));
  const folder = isUsable ? join(modules, '.cache', 'adaptive-tests') : join(root, '.adaptive-tests');
  return isLink(folder) ? undefined : folder;
}

/** Makes the folder, which ignores itself in git. */
export function makeCacheFolder(folder: string): void {
  if (existsSync(join(folder, '.gitignore')) || isLink(join(folder, '.gitignore'))) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, '.gitignore'), '*\n');
}
