import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import { messageOf } from '../errors.ts';
import { failure } from './job.ts';
import type { Batch } from './pool-worker.ts';

const HEAP_MB = 1024;
const TIME_LIMIT_MS = 30_000;

/** Parsers in processes of their own, since a thread does not survive a crash in native code. */
export class Pool {
  readonly size: number = Math.min(availableParallelism(), 8);
  private readonly workers = new Tinypool({
    filename: new URL('./pool-worker.mjs', import.meta.url).href,
    runtime: 'child_process',
    minThreads: 0,
    maxThreads: this.size,
    idleTimeout: 5000,
    execArgv: [`--max-old-space-size=${HEAP_MB}`],
    env: { NODE_OPTIONS: '' },
  });

  /** A batch that fails is run again file by file, so that the failure costs one file. */
  async run(batch: Batch): Promise<string[]> {
    const signal = AbortSignal.timeout(TIME_LIMIT_MS);
    try {
      return await this.workers.run(batch, { signal });
    } catch (error) {
      if (batch.jobs.length === 1) {
        const why = signal.aborted ? `took more than ${TIME_LIMIT_MS / 1000} seconds` : `crashed (${messageOf(error)})`;
        return [failure(batch.part, `the parser ${why}`)];
      }
      const results = [];
      for (const job of batch.jobs) results.push(...(await this.run({ ...batch, jobs: [job] })));
      return results;
    }
  }

  close(): Promise<void> {
    return this.workers.destroy();
  }
}
