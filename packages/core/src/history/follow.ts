import type { Located } from '../contracts/index.ts';
import { counterpartIn, definitionSuccession } from './definition-succession.ts';
import { fileSuccession, type Succession } from './file-succession.ts';
import type { Age, Step, Timeline } from './timeline.ts';

/** Where something is today and the steps that took it there, or where its trail ends. */
export type Trail<T> = { now: T; evidence: string[] } | { lost: string; candidates: string[] };

async function follow<T>(
  timeline: Timeline,
  start: T,
  since: Age,
  findAt: (thing: T, age: Age) => Promise<T | undefined>,
  succession: (step: Step, thing: T) => Promise<Succession<T>>,
  gapSince?: (thing: T, age: Age) => Age | undefined,
): Promise<Trail<T>> {
  const evidence: string[] = [];
  for (let [thing, age] = [start, since]; ; ) {
    const now = await findAt(thing, 0);
    // A place that it only passed through may have been taken by something else since.
    const gap = now !== undefined && evidence.length > 0 ? gapSince?.(thing, age) : undefined;
    if (now !== undefined && gap === undefined) return { now, evidence };
    const last = await timeline.lastHolding(age, gap ?? 0, async (at) => (await findAt(thing, at)) !== undefined);
    const outcome = await succession(timeline.stepFrom(last), (await findAt(thing, last)) ?? thing);
    if ('lost' in outcome) return { lost: [...evidence, outcome.lost].join('; '), candidates: outcome.candidates };
    evidence.push(outcome.evidence);
    if (last === 1) return { now: outcome.next, evidence };
    [thing, age] = [outcome.next, last - 1];
  }
}

export function followFile(timeline: Timeline, path: string, since: Age): Promise<Trail<string>> {
  const findAt = async (file: string, age: Age): Promise<string | undefined> => timeline.at(age).locate(file);
  const gapSince = (file: string, age: Age): Age | undefined =>
    age > 1 ? timeline.changesTo(file).findLast((at) => at < age && !timeline.at(at).locate(file)) : undefined;
  return timeline.working.memo(`trail:${since}:${path}`, () =>
    follow(timeline, path, since, findAt, fileSuccession, gapSince),
  );
}

export function followDefinition(timeline: Timeline, start: Located, since: Age): Promise<Trail<Located>> {
  const findAt = async (located: Located, age: Age): Promise<Located | undefined> => {
    const definition = await counterpartIn(timeline.at(age), located);
    return definition && { path: located.path, definition };
  };
  const key = `trail:${since}:${start.path}:${start.definition.line}:${start.definition.name}`;
  return timeline.working.memo(key, () => follow(timeline, start, since, findAt, definitionSuccession));
}
