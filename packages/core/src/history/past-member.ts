import type { Located } from '../contracts/index.ts';
import type { Evaluator } from '../graph/evaluator.ts';
import { Graph } from '../graph/graph.ts';
import { impliedInterfaces } from '../graph/lineage.ts';
import { isTyped, type Type } from '../graph/meaning.ts';
import { familyOf } from '../graph/members.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { distinct } from '../kit/collections.ts';
import { counterpartIn } from './definition-succession.ts';
import { evaluatorOf, followMember, memberOf, type PlacedMember } from './follow-member.ts';
import { formerPlace } from './former-place.ts';
import type { Age, Timeline } from './timeline.ts';

/** A member as a commit had it. */
export interface PastMember {
  age: Age;
  member: PlacedMember;
}

/** A member that a file asks of one of today's types. */
export interface Wanted {
  file: string;
  type: Type;
  name: string;
  isMethod: boolean;
  /** The type that declares it today, as an override of what is looked for. */
  overrider?: Type | undefined;
}

/** One of today's declarations, as it stood in the same file or the one that this was moved from. */
export async function sameThen(
  old: Snapshot,
  working: Snapshot,
  { path, definition }: Located,
): Promise<Located | undefined> {
  const former = formerPlace(working, old, path) ?? path;
  const then = await counterpartIn(old, { path: former, definition });
  return then && { path: former, definition: then };
}

/** What a type extended or implemented, also where it did so without a word. */
async function ancestorsOf(project: Snapshot, located: Located): Promise<Located[]> {
  const graph = Graph.of(project);
  const entity = await graph.entity(located);
  const named = (await graph.parents(await graph.bodies(entity))).flatMap((parent) => parent.located ?? []);
  return [...named, ...(await impliedInterfaces(graph, entity))];
}

async function onSameType(
  old: Snapshot,
  today: Evaluator,
  { type, name, isMethod, overrider }: Wanted,
): Promise<PlacedMember | undefined> {
  for (const one of (await familyOf(today, type)).types) {
    const then = 'local' in one ? undefined : await sameThen(old, today.project, one);
    for (const holder of !then ? [] : one.key === overrider?.key ? await ancestorsOf(old, then) : [then]) {
      const member = await memberOf(old, holder, name, isMethod);
      if (member && (member.owner.path !== overrider?.path || one.key === overrider.key)) return member;
    }
  }
  return undefined;
}

/** The members of that name that the file itself used then, whose types may have been renamed since. */
async function usedThen(old: Snapshot, working: Snapshot, { file, name, isMethod }: Wanted): Promise<PlacedMember[]> {
  const evaluator = evaluatorOf(old);
  const path = formerPlace(working, old, file) ?? file;
  const types = [];
  for (const use of old.isListed(path) ? (await old.uses(path)).members : []) {
    const receiver = use.name === name && (await evaluator.receiverOf(path, use));
    if (receiver && isTyped(receiver)) types.push(...(await familyOf(evaluator, receiver.type)).types);
  }
  const members = [];
  for (const type of distinct(types))
    members.push('local' in type ? undefined : await memberOf(old, type, name, isMethod));
  return members.filter((member) => member !== undefined);
}

/** The youngest of some commits in which a type had a member that it lacks today. */
export async function pastMemberOf(
  timeline: Timeline,
  today: Evaluator,
  wanted: Wanted,
  ages: readonly Age[],
): Promise<PastMember | undefined> {
  const family = new Set((await familyOf(today, wanted.type)).types.map(({ key }) => key));
  for (const age of distinct(ages).sort((a, b) => a - b)) {
    const old = timeline.has(age) ? timeline.past(age) : undefined;
    const same = old && (await onSameType(old, today, wanted));
    if (same) return { age, member: same };
    let lost: PlacedMember | undefined;
    for (const member of old ? await usedThen(old, timeline.working, wanted) : []) {
      const trail = await followMember(timeline, member, age);
      if ('lost' in trail) lost ??= member;
      else if (trail.now.name !== wanted.name && family.has((await today.graph.entity(trail.now.owner)).key))
        return { age, member };
    }
    if (lost && !wanted.overrider) return { age, member: lost };
  }
  return undefined;
}

/** Whether a file has not taken up a change that came after an age: it uses a name as often as it did then. */
export async function isOlderThan(
  timeline: Timeline,
  age: Age,
  path: string,
  countIn: (project: Snapshot, path: string) => Promise<number>,
): Promise<boolean> {
  const { working } = timeline;
  const count = async (project: Snapshot): Promise<number> => {
    const file = project === working ? path : (formerPlace(working, project, path) ?? path);
    return project.isListed(file) ? countIn(project, file) : -1;
  };
  const then = timeline.has(age) ? await count(timeline.past(age)) : -1;
  // What is not yet committed may be half a repair.
  return then > 0 && (then === (await count(working)) || (age > 1 && then === (await count(timeline.past(1)))));
}

/**
 * Those of some ages at which some files may have said more of a word than they do today. Opening an old commit
 * takes time, and in a healthy project most of what a type seems to lack was never there.
 */
export function agesWithMore(timeline: Timeline, ages: readonly Age[], paths: readonly string[], word: string): Age[] {
  const countIn = (text: string): number => text.split(word).length;
  return ages.filter(
    (age) =>
      timeline.has(age) &&
      paths.some((path) => {
        const then = timeline.textAt(path, age);
        if (then === undefined) return timeline.memo(`hasArrived:${path}`, () => hasArrivedByMove(timeline, path));
        return then !== 'same' && countIn(then.text) > countIn(timeline.working.read(path) ?? '');
      }),
  );
}

/** Whether something was deleted in the step that added a file. */
function hasArrivedByMove(timeline: Timeline, path: string): boolean {
  const age = timeline.changesTo(path, Infinity).at(-1);
  return age === undefined || timeline.changesAt(age).some(({ isDeleted }) => isDeleted);
}
