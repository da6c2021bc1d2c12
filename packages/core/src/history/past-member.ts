import type { Located } from '../contracts/index.ts';
import { membersThatIt } from '../graph/demands.ts';
import { Evaluator } from '../graph/evaluator.ts';
import { isTyped, type Type } from '../graph/meaning.ts';
import { familyOf, presenceOf } from '../graph/members.ts';
import type { CommitTree } from './commit-tree.ts';
import { counterpartIn } from './definition-succession.ts';
import { followDefinition } from './follow.ts';
import { formerPlace } from './former-place.ts';
import type { Age, Timeline } from './timeline.ts';

/** A type as it was when it had a member. */
export interface PastOwner {
  project: CommitTree;
  type: Located;
}

const evaluatorOf = (project: CommitTree): Evaluator => project.memo('evaluator', () => new Evaluator(project));

/** One of today's types, as it stood in the same file or the one that this was moved from. */
async function sameTypeThen(old: CommitTree, today: Evaluator, type: Type, name: string): Promise<Located | undefined> {
  for (const one of (await familyOf(today, type)).types) {
    if ('local' in one) continue;
    const path = formerPlace(today.project, old, one.path) ?? one.path;
    const definition = await counterpartIn(old, { path, definition: one.definition });
    if (definition && (await membersThatIt('has', evaluatorOf(old), { path, definition }, [name])).length > 0)
      return { path, definition };
  }
  return undefined;
}

/** The type on which the file itself used the member then, unless that still has it. It may have been renamed since. */
async function receiverThen(
  timeline: Timeline,
  age: Age,
  today: Evaluator,
  file: string,
  name: string,
): Promise<Located | undefined> {
  const old = timeline.past(age);
  const evaluator = evaluatorOf(old);
  const path = formerPlace(timeline.working, old, file) ?? file;
  for (const use of old.isListed(path) ? (await old.uses(path)).members : []) {
    const receiver = use.name === name && (await evaluator.receiverOf(path, use));
    if (!receiver || !isTyped(receiver)) continue;
    const presence = await presenceOf(evaluator, receiver.type, name);
    if (presence.status !== 'has' || 'local' in presence.owner) continue;
    const trail = await followDefinition(timeline, presence.owner, age);
    if ('lost' in trail || (await membersThatIt('lacks', today, trail.now, [name])).length > 0) return presence.owner;
  }
  return undefined;
}

/** The youngest of some commits in which a type had a member that `file` uses on it, and that it lacks today. */
export async function pastOwnerOf(
  timeline: Timeline,
  today: Evaluator,
  { file, type, name }: { file: string; type: Type; name: string },
  ages: readonly Age[],
): Promise<PastOwner | undefined> {
  for (const age of [...new Set(ages)].filter((one) => timeline.has(one)).sort((a, b) => a - b)) {
    const project = timeline.past(age);
    const owner =
      (await sameTypeThen(project, today, type, name)) ?? (await receiverThen(timeline, age, today, file, name));
    if (owner) return { project, type: owner };
  }
  return undefined;
}
