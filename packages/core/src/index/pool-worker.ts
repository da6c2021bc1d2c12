import { Worker } from 'node:worker_threads';
import type { Plugin } from '../contracts/index.ts';
import { messageOf } from '../errors.ts';
import { loadModule, pluginIn } from '../plugins/load.ts';
import { type Job, type Part, type PartReader, readerOf, runReader } from './job.ts';

export interface Batch {
  part: Part;
  /** The module of the plugin that gives the jobs' language. */
  pluginFile: string;
  jobs: Job[];
}

/** `unloadable` fails the whole job, since a parser that cannot be loaded is not the fault of one file. */
export type Outcome = { results: string[] } | { unloadable: string };

new Worker(new URL('./watchdog.cjs', import.meta.url), {
  execArgv: [],
  resourceLimits: { codeRangeSizeMb: 8 },
}).unref();

const readers = new Map<string, PartReader>();

async function readerFor(name: string, part: Part, pluginFile: string): Promise<PartReader> {
  const plugin = pluginIn(await loadModule(pluginFile)) as Plugin;
  const language = plugin.languages?.find((candidate) => candidate.name === name);
  if (!language) throw new Error(`${pluginFile} has no language ${name}`);
  const reader = readers.get(`${name}:${part}`) ?? (await readerOf(language, part));
  readers.set(`${name}:${part}`, reader);
  return reader;
}

export default async function parseBatch({ part, pluginFile, jobs }: Batch): Promise<Outcome> {
  try {
    const results = [];
    for (const job of jobs) results.push(runReader(await readerFor(job.language, part, pluginFile), part, job));
    return { results };
  } catch (error) {
    return { unloadable: messageOf(error) };
  }
}
