import type { Runner, Runners } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { guarded } from '../plugins/guard.ts';

/** Each of the project's test runners, with the part of its language that knows it. */
export async function detectRunners(project: Snapshot): Promise<Map<Runner, Runners>> {
  const found = new Map<Runner, Runners>();
  // JavaScript and TypeScript share one `Runners`, which must be asked only once.
  const asked = new Set<Runners>();
  for (const language of project.languages) {
    await guarded(`The search for ${language.name} test runners`, async () => {
      const runners = await language.runners?.();
      if (!runners || asked.has(runners)) return;
      asked.add(runners);
      for (const runner of await runners.detect(project)) found.set(runner, runners);
    });
  }
  return found;
}

export async function runnersOf(project: Snapshot): Promise<Runner[]> {
  return [...(await detectRunners(project)).keys()];
}
