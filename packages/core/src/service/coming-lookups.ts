import { join } from 'node:path';
import { findConfig } from '../config/load.ts';
import type { Context } from '../context/context.ts';
import type { JsonSignature } from '../contracts/index.ts';
import { folderOf } from '../kit/paths.ts';
import { isRepeatable } from '../search/extensions.ts';

// The engine is idle for most of a test run. It uses that time to answer in advance the `discover()` calls in other
// test files.

// How many test files are read ahead after each uncached lookup. The limit keeps a run of one test file from wasting
// much.
const FILES_AHEAD = 40;

export interface Lookup {
  /** The absolute folder of the test. */
  from: string;
  signature: JsonSignature;
}

async function usersOfLibrary({ project }: Context): Promise<string[]> {
  const lists = await Promise.all(project.languages.map(({ name }) => project.mentioning('adaptive-tests', name)));
  return lists.flat().filter((path) => project.role(path) === 'test');
}

/** The lookups of some more test files, besides those that are in `seen`. */
export async function comingLookups(context: Context, seen: Set<string>): Promise<{ lookups: Lookup[] }> {
  const { project, configFile } = context;
  const lookups: Lookup[] = [];
  // A user's scorer or hook must not run for a lookup that may never be made.
  const users = isRepeatable(context) ? await usersOfLibrary(context) : [];
  for (const path of users.filter((user) => !seen.has(user)).slice(0, FILES_AHEAD)) {
    seen.add(path);
    const from = join(project.root, folderOf(path));
    if (findConfig(project.root, from)?.file !== configFile?.file) continue;
    for (const { signature } of (await project.usage(path)).signatures ?? []) lookups.push({ from, signature });
  }
  return { lookups };
}
