import { checksum } from '../cache/checksum.ts';
import type { FactCache } from '../cache/fact-cache.ts';
import type { Reader } from '../contracts/index.ts';
import { guarded } from '../plugins/guard.ts';
import type { Provided } from '../plugins/registry.ts';
import { type Job, type Part, type Parts, runReader } from './job.ts';
import type { Pool } from './pool.ts';

export type { Part, Parts };

export type Progress = (done: number, total: number) => void;

/** Turns texts into facts: from the index where it has them, else by the language's reader. */
export class Reading {
  private readonly readers = new Map<string, Promise<Reader>>();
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
    for (const job of jobs) {
      const provided = this.languages.get(job.language);
      if (!provided) continue;
      const key = checksum(provided.by.stamp, job.language, job.text);
      let json = this.cache.get(part, job.path, key);
      if (json === undefined) {
        json = await this.read(part, job, provided);
        if (isKept) this.cache.set(part, job.path, key, json);
      }
      results.set(job.path, JSON.parse(json));
      progress?.(1);
    }
    return results;
  }

  private async read(part: Part, job: Job, { language, by }: Provided): Promise<string> {
    const loading =
      this.readers.get(language.name) ?? guarded(`The parser of ${by.plugin.name}`, () => language.reader());
    this.readers.set(language.name, loading);
    const reader = await loading;
    if (!by.file || !reader.isHazardous?.(job.text)) return runReader(reader, part, job);
    this.pool ??= import('./pool.ts').then(({ Pool }) => new Pool());
    const [json = ''] = await (await this.pool).run({ part, pluginFile: by.file, jobs: [job] });
    return json;
  }

  async rest(): Promise<void> {
    const pool = await this.pool;
    this.pool = undefined;
    await pool?.close();
  }
}
