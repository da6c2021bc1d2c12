import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { codeOf } from '../errors.ts';

// Many systems allow a user only 8,192 watches, and the editor needs its share.
const MOST_FOLDERS = 6000;

/**
 * Notices the first change in any of some folders. Only Linux reports a change before the write has returned, so
 * elsewhere a watch could prove nothing and none is kept.
 */
export class FolderWatch {
  private watchers: FSWatcher[] = [];
  /** Every folder is watched. */
  isComplete: boolean = process.platform === 'linux' && process.env.ADAPTIVE_TESTS_WATCH !== 'off';
  private isChanged = false;

  constructor(
    private readonly root: string,
    private readonly matters: (path: string) => boolean,
  ) {}

  add(folder: string): void {
    if (!this.isComplete) return;
    const onEvent = (_: unknown, name?: string | null): void => {
      if (name && !this.matters(folder ? `${folder}/${name}` : name)) return;
      this.isChanged = true;
      this.close();
    };
    try {
      this.watchers.push(watch(join(this.root, folder), { persistent: false }, onEvent).on('error', onEvent));
      if (this.watchers.length > MOST_FOLDERS) this.close();
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      this.close();
    }
  }

  async sawChange(): Promise<boolean> {
    // Between two turns the event loop polls once, and so hears of all that was written before this call.
    await setImmediate();
    await setImmediate();
    return this.isChanged;
  }

  close(): void {
    for (const watcher of this.watchers) watcher.close();
    this.watchers = [];
    this.isComplete = false;
  }
}
