import { Worker } from 'node:worker_threads';
import type { Plugin, Reader } from '../contracts/index.ts';
import { messageOf } from '../errors.ts';
import { loadModule, pluginIn } from '../plugins/load.ts';
import { type Job, type Part, runReader } from './job.ts';

export interface Batch {
  part: Part;
  /** The module of the plugin that gives the jobs' language. */
  pluginFile: string;
  jobs: Job[];
}

/** A parser that cannot be loaded is no fault of one file. */
export type Outcome = { results: string[] } | { unloadable: string };

new Worker(new URL('./watchdog.cjs', import.meta.url), {
  execArgv: [],
  resourceLimits: { codeRangeSizeMb: 8 },
}).unref();

const readers = new Map<string, Reader>();

async function readerFor(name: string, pluginFile: string): Promise<Reader> {
  const plugin = pluginIn(await loadModule(pluginFile)) as Plugin;
  const reader = readers.get(name) ?? (await plugin.languages?.find((language) => language.name === name)?.reader());
  if (!reader) throw new Error(`${pluginFile} has no language ${name}`);
  readers.set(name, reader);
  return reader;
}

export default async function parseBatch({ part, pluginFile, jobs }: Batch): Promise<Outcome> {
  try {
    const results = [];
    for (const job of jobs) results.push(runReader(await readerFor(job.language, pluginFile), part, job));
    return { results };
  } catch (error) {
    return { unloadable: messageOf(error) };
  }
}
