import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import { messageOf } from '../errors.ts';
import { failure, type Part, type Task } from './job.ts';
import type { Batch, Outcome } from './pool-worker.ts';

const MEMORY_LIMIT_MB = Number(process.env.ADAPTIVE_TESTS_PARSE_LIMIT_MB) || 1536;
const TIME_LIMIT_MS = Number(process.env.ADAPTIVE_TESTS_PARSE_LIMIT_MS) || 30_000;
// Of the user's options, a worker needs only the one that lets WebAssembly start under `ulimit -v`.
const WASM_OPTION = process.env.NODE_OPTIONS?.match(/--disable-wasm-trap-handler/)?.[0] ?? '';
// With a young generation this large, V8 frees a file's syntax tree before it has to copy it.
const ROOM_FOR_A_TREE = '--min-semi-space-size=16';
const BATCH_CHARACTERS = 300_000;

function inBatches(tasks: readonly Task[]): Task[][] {
  const batches: Task[][] = [];
  let size = Infinity;
  for (const task of tasks) {
    if (size > BATCH_CHARACTERS) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)?.push(task);
    size += task.job.text.length;
  }
  return batches;
}

/** Parsers in processes of their own, since a thread does not survive a crash in native code. */
export class Pool {
  private readonly size = Math.min(availableParallelism(), 8);
  private readonly workers = new Tinypool({
    filename: new URL('./pool-worker.cjs', import.meta.url).href,
    runtime: 'child_process',
    serialization: 'advanced',
    minThreads: 0,
    maxThreads: this.size,
    idleTimeout: 5000,
    // V8's limit is set above the watchdog's, since V8 prints a stack trace when it meets its own.
    execArgv: [`--max-old-space-size=${2 * MEMORY_LIMIT_MB}`, ROOM_FOR_A_TREE],
    env: { NODE_OPTIONS: WASM_OPTION, POOL_OWNER: String(process.pid), POOL_LIMIT_MB: String(MEMORY_LIMIT_MB) },
  });
  private turn: Promise<unknown> = Promise.resolve();

  /** Jobs take turns, and no batch waits in the pool, so that the time limit counts only a batch's own time. */
  run(part: Part, pluginFile: string, tasks: readonly Task[]): Promise<unknown> {
    const batches = inBatches(tasks);
    const work = async (): Promise<void> => {
      for (let batch = batches.shift(); batch; batch = batches.shift()) await this.runBatch(part, pluginFile, batch);
    };
    this.turn = this.turn.then(() => Promise.all(Array.from({ length: this.size }, work)));
    return this.turn;
  }

  /** A batch that fails is run again file by file, so that the failure costs one file. */
  private async runBatch(part: Part, pluginFile: string, tasks: readonly Task[]): Promise<void> {
    const signal = AbortSignal.timeout(TIME_LIMIT_MS);
    const batch: Batch = { part, pluginFile, jobs: tasks.map(({ job }) => job) };
    let outcome: Outcome;
    try {
      outcome = await this.workers.run(batch, { signal });
    } catch (error) {
      const why = signal.aborted
        ? `took more than ${TIME_LIMIT_MS / 1000} seconds`
        : `crashed or ran out of memory (${messageOf(error)})`;
      if (tasks.length === 1) tasks[0]?.finish(failure(part, `the parser ${why}`), false);
      else for (const task of tasks) await this.runBatch(part, pluginFile, [task]);
      return;
    }
    if ('unloadable' in outcome) throw new Error(outcome.unloadable);
    for (const [index, json] of outcome.results.entries()) tasks[index]?.finish(json, true);
  }

  close(): Promise<void> {
    return this.workers.destroy();
  }
}
