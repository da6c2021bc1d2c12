import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Scans } from '../engine.ts';
import type { ReadOptions } from '../index/snapshot.ts';
import type { WorkingTree } from '../index/working-tree.ts';
import { baseNameOf } from '../kit/paths.ts';
import { CLOCK_TICK_MS } from '../project/disk.ts';
import type { ScanOptions } from '../project/disk-files.ts';
import { FolderWatch } from './folder-watch.ts';

// How long a scan serves, as a multiple of what it cost. A watch misses only what is changed from another machine, or
// outside the folders that were listed.
const WATCHED_LIFE = 200;
const UNWATCHED_LIFE = 10;
const SHORTEST_WATCHED_LIFE_MS = 1000;
// Without a watch, a project this small is scanned for every question.
const FEW_FILES = 1000;

const OUR_FOLDERS = new Set(['.adaptive-tests', 'node_modules']);

/** One scan of the files, for as many questions as it stays true. */
export class SharedScan implements Scans {
  private readonly watch: FolderWatch;
  private readonly startedAt = Date.now();
  private first: WorkingTree | undefined;
  private latest: WorkingTree | undefined;
  private cost = 0;
  private isClosed = false;

  constructor(private readonly root: string) {
    const isIgnored = (path: string): boolean => this.first?.ignores(path) ?? false;
    const matters = (path: string): boolean => {
      const name = baseNameOf(path);
      return !OUR_FOLDERS.has(name) && (/^\.gitignore$|^adaptive-tests\./.test(name) || !isIgnored(path));
    };
    this.watch = new FolderWatch(root, matters);
  }

  async treeFor(readOptions: ReadOptions, scan: (options: ScanOptions) => Promise<WorkingTree>): Promise<WorkingTree> {
    // A folder with a configuration of its own may read other files.
    if (this.first) this.latest = this.first.readOptions === readOptions ? this.first.again() : await scan({});
    else {
      this.first = await scan({ onFolder: (folder) => this.watch.add(folder) });
      this.latest = this.first;
      this.cost = Date.now() - this.startedAt;
    }
    return this.latest;
  }

  get isWatched(): boolean {
    return this.watch.isComplete;
  }

  async isCurrent(): Promise<boolean> {
    if (!this.first || this.isClosed || (await this.watch.sawChange())) return false;
    const age = Date.now() - this.startedAt;
    if (this.watch.isComplete) return age < Math.max(SHORTEST_WATCHED_LIFE_MS, this.cost * WATCHED_LIFE);
    return this.first.paths().length > FEW_FILES && age < this.cost * UNWATCHED_LIFE;
  }

  /** Whether the files that the latest question read are as they were at the scan. */
  vouchesForLatest(): boolean {
    return this.predates(this.latest?.newestChange);
  }

  vouchesFor(path: string): boolean {
    return this.predates(statSync(join(this.root, path), { throwIfNoEntry: false })?.ctimeMs);
  }

  private predates(changedAt = Infinity): boolean {
    return changedAt <= this.startedAt + (this.watch.isComplete ? 1 : -CLOCK_TICK_MS);
  }

  close(): void {
    this.isClosed = true;
    this.watch.close();
  }
}
