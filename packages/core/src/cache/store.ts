import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../errors.ts';
import { writeAtomically } from '../project/disk.ts';
import { sealed, unsealed } from './checksum.ts';

const isRealFolder = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
const isLink = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;

export function cacheFolder(root: string): string {
  const modules = join(root, 'node_modules');
  const isUsable = isRealFolder(modules) && !isLink(join(modules, '.cache'));
  return isUsable ? join(modules, '.cache', 'adaptive-tests') : join(root, '.adaptive-tests');
}

/** The index on disk. It is only a cache, so whatever the disk refuses costs time and changes no answer. */
export class Store {
  private readonly folder: string | undefined;

  constructor(root: string, isEnabled: boolean) {
    const folder = cacheFolder(root);
    // A link could lead out of the root.
    this.folder = isEnabled && !isLink(folder) ? folder : undefined;
  }

  /** Nothing where it is missing or torn. */
  read(name: string): string | undefined {
    return this.tolerating((folder) => {
      const file = join(folder, name);
      return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? unsealed(readFileSync(file)) : undefined;
    });
  }

  write(name: string, content: string): void {
    this.tolerating((folder) => {
      if (!existsSync(join(folder, '.gitignore'))) {
        mkdirSync(folder, { recursive: true });
        writeFileSync(join(folder, '.gitignore'), '*\n', { flag: 'wx' });
      }
      writeAtomically(join(folder, name), sealed(content), { durable: false });
    });
  }

  clear(): void {
    this.tolerating((folder) => rmSync(folder, { recursive: true, force: true }));
  }

  private tolerating<T>(action: (folder: string) => T): T | undefined {
    try {
      return this.folder === undefined ? undefined : action(this.folder);
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      return undefined;
    }
  }
}
