import { addTo } from '../kit/collections.ts';
import { guarded } from '../plugins/guard.ts';
import type { Provided } from '../plugins/registry.ts';
import { checksum } from './checksum.ts';
import type { FactCache } from './fact-cache.ts';
import { type Job, type Part, type PartReader, type Parts, readerOf, runReader, type Task } from './job.ts';
import type { Pool } from './pool.ts';

export type { Part, Parts };

export type Progress = (done: number, total: number) => void;

// Characters of text. Below these, starting the workers or reaching them costs more than it saves.
const LARGE_JOB = 2_000_000;
const LARGE_FOR_RUNNING_POOL = 100_000;

/** Turns texts into facts: from the index where it has them, else by the language's reader. */
export class Reading {
  private readonly readers = new Map<string, Promise<PartReader>>();
  private pool: Promise<Pool> | undefined;

  constructor(
    private readonly languages: ReadonlyMap<string, Provided>,
    private readonly cache: FactCache,
    private readonly onProgress: Progress | undefined,
  ) {}

  /** Gives a function that counts the finished files of a job. */
  track(total: number): (files: number) => void {
    let done = 0;
    return (files) => {
      done += files;
      this.onProgress?.(done, total);
    };
  }

  async parse<P extends Part>(
    part: P,
    jobs: readonly Job[],
    isKept: boolean,
    progress?: (files: number) => void,
  ): Promise<Map<string, Parts[P]>> {
    const results = new Map<string, Parts[P]>();
    const unread = new Map<Provided, Task[]>();
    for (const job of jobs) {
      const provided = this.languages.get(job.language);
      if (!provided) continue;
      const key = checksum(provided.by.stamp, job.language, job.text);
      const finish = (json: string, isLasting: boolean): void => {
        if (isKept && isLasting) this.cache.set(part, job.path, key, json);
        results.set(job.path, JSON.parse(json));
        progress?.(1);
      };
      const known = this.cache.get(part, job.path, key);
      if (known === undefined) addTo(unread, provided, { job, finish });
      else finish(known, false);
    }
    const size = [...unread.values()].flat().reduce((sum, { job }) => sum + job.text.length, 0);
    const isLarge = size > (this.pool ? LARGE_FOR_RUNNING_POOL : LARGE_JOB);
    await Promise.all([...unread].map(([provided, tasks]) => this.read(part, tasks, provided, isLarge)));
    return results;
  }

  private async read(part: Part, tasks: readonly Task[], provided: Provided, isLarge: boolean): Promise<void> {
    const pluginFile = provided.by.file;
    const pooled = pluginFile && isLarge ? [...tasks] : [];
    for (const task of pooled.length > 0 ? [] : tasks) {
      const reader = await this.readerOf(provided, part);
      if (pluginFile && reader.isHazardous?.(task.job.text)) pooled.push(task);
      else task.finish(runReader(reader, part, task.job), true);
    }
    if (!pluginFile || pooled.length === 0) return;
    this.pool ??= import('./pool.ts').then(({ Pool }) => new Pool());
    const pool = await this.pool;
    await guarded(`The parser of ${provided.by.plugin.name}`, () => pool.run(part, pluginFile, pooled));
  }

  private readerOf({ language, by }: Provided, part: Part): Promise<PartReader> {
    const key = `${language.name}:${part}`;
    const loading = this.readers.get(key) ?? guarded(`The parser of ${by.plugin.name}`, () => readerOf(language, part));
    this.readers.set(key, loading);
    return loading;
  }

  async rest(): Promise<void> {
    const pool = await this.pool;
    this.pool = undefined;
    await pool?.close();
  }
}
