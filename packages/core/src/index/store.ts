import { existsSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../errors.ts';
import { writeAtomically } from '../project/disk.ts';
import { sealed, unsealed } from './checksum.ts';
import { cacheFolder, makeCacheFolder } from './folder.ts';

/** The index on disk. It is only a cache, so whatever the disk refuses costs time and changes no answer. */
export class Store {
  private readonly folder: string | undefined;

  constructor(
    private readonly root: string,
    isEnabled: boolean,
  ) {
    this.folder = isEnabled ? cacheFolder(root) : undefined;
  }

  /** Nothing where it is missing or torn. */
  read(name: string): Buffer | undefined {
    return this.tolerating((folder) => {
      const file = join(folder, name);
      return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? unsealed(readFileSync(file)) : undefined;
    });
  }

  write(name: string, content: Buffer): void {
    this.tolerating((folder) => {
      // A root that has been removed is not made again.
      if (!existsSync(this.root)) return;
      makeCacheFolder(folder);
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
