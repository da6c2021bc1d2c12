import type { Located } from '../contracts/index.ts';
import { counterpartIn, definitionSuccession } from './definition-succession.ts';
import { fileSuccession, type Succession } from './file-succession.ts';
import { restoredFile } from './restored-file.ts';
import type { Age, Step, Timeline } from './timeline.ts';

/** Where something is today and the steps that took it there, or where its trail ends. */
export type Trail<T> = { now: T; evidence: string[] } | { lost: string; candidates: string[] };

/** How one kind of thing is followed. */
interface Quarry<T> {
  findAt(thing: T, age: Age): Promise<T | undefined>;
  succession(step: Step, thing: T): Promise<Succession<T>>;
  fileOf(thing: T): string;
  inFile(thing: T, path: string): T;
  gapSince?(thing: T, age: Age): Age | undefined;
}

async function trace<T>(timeline: Timeline, start: T, since: Age, quarry: Quarry<T>): Promise<Trail<T>> {
  const { findAt, succession, fileOf, inFile, gapSince } = quarry;
  const evidence: string[] = [];
  for (let [thing, age] = [start, since]; ; ) {
    const now = await findAt(thing, 0);
    // A place that it only passed through may have been taken by something else since.
    const gap = now !== undefined && evidence.length > 0 ? gapSince?.(thing, age) : undefined;
    if (now !== undefined && gap === undefined) return { now, evidence };
    const last = await timeline.lastHolding(age, gap ?? 0, async (at) => (await findAt(thing, at)) !== undefined);
    const step = timeline.stepFrom(last);
    const outcome = await succession(step, (await findAt(thing, last)) ?? thing);
    if ('lost' in outcome) {
      const mayBeBack = last > 1 && outcome.candidates.length === 0 && step.deleted.includes(fileOf(thing));
      const back = mayBeBack ? await restoredFile(step.before, timeline.working, fileOf(thing)) : undefined;
      const found = back && (await findAt(inFile(thing, back.next), 0));
      if (back && found) return { now: found, evidence: [...evidence, `${outcome.lost}, and ${back.evidence}`] };
      return { lost: [...evidence, outcome.lost].join('; '), candidates: outcome.candidates };
    }
    evidence.push(outcome.evidence);
    if (last === 1) return { now: outcome.next, evidence };
    [thing, age] = [outcome.next, last - 1];
  }
}

const ROLES = { test: 'test code', double: 'a test double', foreign: 'ignored' };

/** Code that has become a double, or a test's, is no longer the code that it was. */
async function follow<T>(timeline: Timeline, start: T, since: Age, quarry: Quarry<T>): Promise<Trail<T>> {
  const trail = await trace(timeline, start, since, quarry);
  if ('lost' in trail) return trail;
  const was = timeline.past(since).role(quarry.fileOf(start));
  const is = timeline.working.role(quarry.fileOf(trail.now));
  if (is === was || is === 'source' || (is === 'test' && was === 'double')) return trail;
  return { lost: `${trail.evidence.join('; ')}, which is ${ROLES[is]}`, candidates: [] };
}

export function followFile(timeline: Timeline, path: string, since: Age): Promise<Trail<string>> {
  const quarry: Quarry<string> = {
    findAt: async (file, age) => timeline.at(age).locate(file),
    succession: fileSuccession,
    fileOf: (file) => file,
    inFile: (_, file) => file,
    gapSince: (file, age) =>
      age > 1 ? timeline.changesTo(file).findLast((at) => at < age && !timeline.at(at).locate(file)) : undefined,
  };
  return timeline.working.memo(`trail:${since}:${path}`, () => follow(timeline, path, since, quarry));
}

export function followDefinition(timeline: Timeline, start: Located, since: Age): Promise<Trail<Located>> {
  const quarry: Quarry<Located> = {
    async findAt(located, age) {
      const definition = await counterpartIn(timeline.at(age), located);
      return definition && { path: located.path, definition };
    },
    succession: definitionSuccession,
    fileOf: ({ path }) => path,
    inFile: ({ definition }, path) => ({ path, definition }),
  };
  const key = `trail:${since}:${start.path}:${start.definition.line}:${start.definition.name}`;
  return timeline.working.memo(key, () => follow(timeline, start, since, quarry));
}
