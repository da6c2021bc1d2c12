import type { Located } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { type Code, codeOfDefinition, plainText } from './code.ts';
import { counterpartIn, definitionSuccession } from './definition-succession.ts';
import { fileSuccession } from './file-succession.ts';
import { countShared, fingerprintOf } from './likeness.ts';
import { type Step, stepBetween } from './step.ts';
import type { Succession } from './succession.ts';
import type { Age, Timeline } from './timeline.ts';

/** Code that may succeed what is lost, as it stands today. Without `name` it is a file. */
export interface Heir {
  path: string;
  name?: string;
  evidence: string;
}

/** Where something is today and the steps that took it there, or where its trail ends, with the likeliest heirs first. */
export type Trail<T> = { now: T; evidence: string[] } | { lost: string; heirs: Heir[] };

/** How one kind of thing is followed. */
export interface Tracker<T> {
  findIn(project: Snapshot, thing: T): Promise<T | undefined>;
  succession(step: Step, thing: T): Promise<Succession<T>>;
  codeOf(project: Snapshot, thing: T): Promise<Pick<Code, 'text'>>;
  placeOf(thing: T): Omit<Heir, 'evidence'>;
  /** The files whose changes may take it away. Default: the one of its place. */
  filesOf?(thing: T): string[];
}

/** As a trail, at the end of one line of history. */
type Course<T> = { next: T; evidence: string[] } | Extract<Succession<T>, { lost: string }>;

const MOSTLY = 0.5;
const NEARLY_ALL = 0.9;

/** How much of a thing's text is in what has its place after a step. */
async function shareKept<T>({ before, after }: Step, thing: T, stayed: T, tracker: Tracker<T>): Promise<number> {
  const was = fingerprintOf((await tracker.codeOf(before, thing)).text);
  return was.size === 0 ? 1 : countShared(was, fingerprintOf((await tracker.codeOf(after, stayed)).text)) / was.size;
}

/** What is in the same place may be other code that has taken it, as the old code went elsewhere. */
async function acrossStep<T>(step: Step, thing: T, tracker: Tracker<T>): Promise<Course<T>> {
  const stayed = await tracker.findIn(step.after, thing);
  if (stayed !== undefined) {
    const kept = await shareKept(step, thing, stayed, tracker);
    if (kept === 1 || (kept >= MOSTLY && step.added.length === 0)) return { next: stayed, evidence: [] };
    const outcome = await tracker.succession(step, thing);
    const hasLeft = 'next' in outcome && (outcome.isSame || kept < MOSTLY);
    return hasLeft ? { next: outcome.next, evidence: [outcome.evidence] } : { next: stayed, evidence: [] };
  }
  const outcome = await tracker.succession(step, thing);
  return 'lost' in outcome ? outcome : { next: outcome.next, evidence: [outcome.evidence] };
}

/** A merge is its commits. Nothing where none of its branches took the thing from its place. */
async function insideMerge<T>(
  timeline: Timeline,
  age: Age,
  thing: T,
  tracker: Tracker<T>,
): Promise<Course<T> | undefined> {
  const branches = timeline.branchesAt(age);
  const stayed = branches.length > 0 ? await tracker.findIn(timeline.at(age), thing) : undefined;
  const isInMerge = stayed !== undefined;
  if (isInMerge && (await shareKept(timeline.stepFrom(age + 1), thing, stayed, tracker)) >= NEARLY_ALL)
    return undefined;
  for (const branch of branches) {
    if (((await tracker.findIn(branch.past(1), thing)) !== undefined) !== isInMerge) continue;
    // The first commit that took it away counts: other code may have had its place since.
    for (const change of branch.changesTo(tracker.placeOf(thing).path, Number.MAX_SAFE_INTEGER).reverse()) {
      if ((await tracker.findIn(branch.past(change), thing)) !== undefined) continue;
      const found = branch.has(change + 1) ? await tracker.findIn(branch.past(change + 1), thing) : undefined;
      if (found !== undefined) return toEnd(branch, found, change + 1, tracker);
    }
  }
  return undefined;
}

/** Follows a thing through each step that changes its file, to age 0 of one line of history. */
async function toEnd<T>(timeline: Timeline, start: T, since: Age, tracker: Tracker<T>): Promise<Course<T>> {
  const evidence: string[] = [];
  let thing = start;
  const changeAfter = (age: Age): Age | undefined =>
    (tracker.filesOf?.(thing) ?? [tracker.placeOf(thing).path])
      .flatMap((path) => timeline.nextChange(path, age) ?? [])
      .sort((a, b) => b - a)[0];
  for (let age = changeAfter(since); age !== undefined; age = changeAfter(age - 1)) {
    const step = timeline.stepFrom(age);
    const inside = await insideMerge(timeline, age - 1, thing, tracker);
    const course = inside ?? (await acrossStep(step, thing, tracker));
    if ('next' in course) {
      evidence.push(...course.evidence);
      thing = course.next;
      continue;
    }
    // No one commit shows a move whose halves were committed apart, so the code must have come back unchanged.
    const isLast =
      !inside && (age === 1 || course.likeliest.length > 0 || !step.deleted.includes(tracker.placeOf(thing).path));
    const whole = inside
      ? step
      : timeline.memo(`rest:${age}`, () => stepBetween(step.before, timeline.at(0), 'since then'));
    const back = isLast ? undefined : await tracker.succession(whole, thing);
    if (back && 'next' in back && back.isSame && tracker.placeOf(back.next).name === tracker.placeOf(thing).name) {
      evidence.push(inside ? back.evidence : `${course.lost}, and came back as ${tracker.placeOf(back.next).path}`);
      if (!inside) return { next: back.next, evidence };
      thing = back.next;
      continue;
    }
    const likeliest = [];
    for (const { heir, evidence: why } of course.likeliest) {
      const later = await toEnd(timeline, heir, age - 1, tracker);
      if ('next' in later) likeliest.push({ heir: later.next, evidence: why });
    }
    return { lost: [...evidence, course.lost].join('; '), likeliest };
  }
  return { next: (await tracker.findIn(timeline.at(0), thing)) ?? thing, evidence };
}

/** From a branch, the way leads on through the line that it was merged into. */
async function toToday<T>(timeline: Timeline, start: T, since: Age, tracker: Tracker<T>): Promise<Course<T>> {
  const course = await toEnd(timeline, start, since, tracker);
  if (!timeline.merge || 'lost' in course) return course;
  const rest = await toToday(timeline.merge.into, course.next, timeline.merge.age, tracker);
  return 'lost' in rest ? rest : { next: rest.next, evidence: [...course.evidence, ...rest.evidence] };
}

const ROLES = { test: 'test code', double: 'a test double', foreign: 'ignored' };

export async function follow<T>(timeline: Timeline, start: T, since: Age, tracker: Tracker<T>): Promise<Trail<T>> {
  const course = await toToday(timeline, start, since, tracker);
  const was = timeline.past(since).role(tracker.placeOf(start).path);
  // Code that has become a double, or a test's, is no longer the code that it was.
  const strayRole = (thing: T): keyof typeof ROLES | undefined => {
    const is = timeline.working.role(tracker.placeOf(thing).path);
    return is === was || is === 'source' || (is === 'test' && was === 'double') ? undefined : is;
  };
  if ('lost' in course) {
    const likeliest = course.likeliest.filter(({ heir }) => !strayRole(heir));
    return {
      lost: course.lost,
      heirs: likeliest.map(({ heir, evidence }) => ({ ...tracker.placeOf(heir), evidence })),
    };
  }
  const role = strayRole(course.next);
  if (role) return { lost: `${course.evidence.join('; ')}, which is ${ROLES[role]}`, heirs: [] };
  return { now: course.next, evidence: course.evidence };
}

const FILES: Tracker<string> = {
  findIn: async (project, path) => project.locate(path),
  succession: fileSuccession,
  codeOf: async (project, path) => ({ text: plainText(project, path) }),
  placeOf: (path) => ({ path }),
};

const DEFINITIONS: Tracker<Located> = {
  async findIn(project, located) {
    const definition = await counterpartIn(project, located);
    return definition && { path: located.path, definition };
  },
  succession: definitionSuccession,
  codeOf: codeOfDefinition,
  placeOf: ({ path, definition }) => ({ path, name: definition.name }),
};

export function followFile(timeline: Timeline, path: string, since: Age): Promise<Trail<string>> {
  return timeline.memo(`trail:${since}:${path}`, () => follow(timeline, path, since, FILES));
}

export function followDefinition(timeline: Timeline, start: Located, since: Age): Promise<Trail<Located>> {
  const key = `trail:${since}:${start.path}:${start.definition.line}:${start.definition.name}`;
  return timeline.memo(key, () => follow(timeline, start, since, DEFINITIONS));
}
