import { createInterface } from 'node:readline';
import type { HealResult } from '@adaptive-tests/core/internal';
import { byDoubt, doubtText, type Unresolved } from './heal-report.ts';

/** The answer that the user picks. Nothing where they skip the question, or end the input. */
async function choose(group: readonly Unresolved[], lines: AsyncIterator<string>): Promise<string | undefined> {
  const maps = group[0]?.maps ?? [];
  process.stderr.write(
    `\n${doubtText(
      group,
      maps.map((map, at) => `${at + 1}) ${map}`),
    )}\n`,
  );
  for (;;) {
    process.stderr.write(`Which is right? 1${maps.length > 1 ? `-${maps.length}` : ''}, or Enter for none: `);
    const { done, value } = await lines.next();
    if (done || value.trim() === '') return undefined;
    const chosen = maps[Number(value) - 1];
    if (chosen) return chosen;
  }
}

/** Asks about each doubt once, however many tests share it, and gives the answers as values for `--map`. */
export async function askForMaps(dryRun: (maps: readonly string[]) => Promise<HealResult>): Promise<string[]> {
  const input = createInterface({ input: process.stdin });
  const lines = input[Symbol.asyncIterator]();
  const oldSide = (map: string): string => map.slice(0, map.lastIndexOf('='));
  const asked = new Set<string>();
  const answers: string[] = [];
  try {
    // An answer may bring up a new doubt, such as a member that the chosen successor lacks.
    for (let known = -1; answers.length > known; ) {
      known = answers.length;
      for (const group of byDoubt((await dryRun(answers)).unresolved)) {
        const maps = group[0]?.maps ?? [];
        if (maps.every((map) => asked.has(oldSide(map)))) continue;
        const answer = await choose(group, lines);
        for (const map of answer ? [answer] : maps) asked.add(oldSide(map));
        if (answer) answers.push(answer);
      }
    }
  } finally {
    input.close();
  }
  return answers;
}
