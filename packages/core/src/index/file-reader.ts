import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { codeOf } from '../errors.ts';
import { CLOCK_TICK_MS } from '../project/disk.ts';

const SMALLEST_BUFFER = 1024 * 1024;

export interface Content {
  /** Valid only until the next read, which reuses the buffer. */
  bytes: Buffer;
  /**
   * Changes when the file does. Unset for a file that was just saved, since another save within a tick of the disk's
   * clock would keep its times.
   */
  stamp: number | undefined;
}

/** Every write and rename moves the change time, which no program can set. The rest is for disks that lack one. */
const stampOf = ({ ctimeMs, mtimeMs, size, ino }: Stats): number =>
  (ctimeMs % 2 ** 30) + (mtimeMs % 2 ** 30) * Math.SQRT2 + size * Math.PI * 1e3 + (ino % 2 ** 24) * Math.E;

function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

/** Reads many files into one buffer. It gives nothing for a file that is unreadable or too large. */
export class FileReader {
  private buffer = Buffer.alloc(0);

  constructor(private readonly maxFileSize: number) {}

  stamp(file: string): number | undefined {
    const stats = unlessRefused(() => statSync(file));
    return stats && stats.size <= this.maxFileSize ? stampOf(stats) : undefined;
  }

  read(file: string): Content | undefined {
    return unlessRefused(() => {
      const descriptor = openSync(file, 'r');
      try {
        const stats = fstatSync(descriptor);
        if (stats.size > this.maxFileSize) return undefined;
        if (this.buffer.length < stats.size)
          this.buffer = Buffer.allocUnsafeSlow(Math.max(SMALLEST_BUFFER, stats.size));
        const bytes = this.buffer.subarray(0, readSync(descriptor, this.buffer, 0, stats.size, 0));
        return { bytes, stamp: Date.now() - stats.ctimeMs > CLOCK_TICK_MS ? stampOf(stats) : undefined };
      } finally {
        closeSync(descriptor);
      }
    });
  }
}
