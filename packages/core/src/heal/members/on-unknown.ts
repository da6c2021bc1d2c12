import { filesWith, holdersOf } from '../../graph/holders.ts';
import { isTyped } from '../../graph/meaning.ts';
import { wordsOfFile } from '../../history/file-text.ts';
import { memberOf } from '../../history/follow-member.ts';
import { isOlderThan, type PastMember } from '../../history/past-member.ts';
import type { Timeline } from '../../history/timeline.ts';
import { distinct } from '../../kit/collections.ts';
import { spelledIn } from '../maps/suggest.ts';
import { isDistinctive } from './distinctive-name.ts';
import { type Fate, fateOf } from './fate.ts';
import { mentionsOf } from './on-type.ts';
import type { Subject, Verdict } from './subject.ts';

// A member on a receiver of which nothing is known, so that only its name can speak.

const MOST_HOLDERS = 40;
const LATEST_AGE = 3;

/** Whether the project still declares a name, or its source uses it on something that may be a dependency's. */
function isStillInUse({ evaluator, path: from, isHealed }: Subject, name: string): Promise<boolean> {
  const { project } = evaluator;
  return project.memo(`inUse:${project.kinOf(from)}:${name}`, async () => {
    if ((await holdersOf(project, from, name)).length > 0) return true;
    for (const path of await filesWith(project, from, name)) {
      const { members, values } = await project.uses(path);
      if (values.some((value) => value.kind === 'type' && value.slots.some((slot) => slot.name === name))) return true;
      for (const use of members.filter((one) => one.name === name)) {
        const receiver = await evaluator.receiverOf(path, use);
        const isSource = project.role(path) === 'source' && !use.testOnly && !isHealed(path);
        if (
          !isTyped(receiver) &&
          (isSource || use.effect === 'adds' || receiver.kind !== 'unknown' || receiver.isFromOutside)
        )
          return true;
      }
    }
    return false;
  });
}

/** Every member of a name that a commit had. Nothing where there are too many to follow. */
async function pastMembers(timeline: Timeline, age: number, from: string, name: string): Promise<PastMember[]> {
  const old = timeline.past(age);
  const holders = (await holdersOf(old, from, name)).filter(({ path }) => old.role(path) === 'source');
  const members = [];
  for (const { type } of holders.length > MOST_HOLDERS ? [] : holders) members.push(await memberOf(old, type, name));
  return members.flatMap((member) => (member ? [{ age, member }] : []));
}

export async function onUnknown(subject: Subject, name: string, isOptional: boolean): Promise<Verdict | undefined> {
  const { history, path } = subject;
  const lost = history?.losses.members.get(name) ?? [];
  const [loss] = lost;
  if (!history || !loss || !(await isOlderThan(history.timeline, loss.age, path, mentionsOf(name)))) return undefined;
  const { timeline } = history;
  const past = await pastMembers(timeline, loss.age, path, name);
  const fates: Fate[] = [];
  for (const one of past) fates.push(await fateOf(subject, timeline, one));
  const renames = fates.flatMap((fate, at) =>
    'to' in fate && fate.to !== name ? [{ ...fate, was: past[at]?.member.owner }] : [],
  );
  const isGone = !(await isStillInUse(subject, name));
  const [rename] = renames;
  const isAgreed = renames.length === fates.length && distinct(renames.map(({ to }) => to)).length === 1;
  if (rename && isAgreed && isGone && isDistinctive(name))
    return { to: rename.to, evidence: `${rename.evidence}, and nothing else in the project has had that name` };
  if (isOptional) return undefined;

  const isUndeclared = (await holdersOf(timeline.working, path, name)).length === 0;
  // A plain name that lives on elsewhere is worth a report only until the project has had time to run its tests.
  const isAtHand = loss.age <= LATEST_AGE && timeline.past(loss.age).read(path) === timeline.working.read(path);
  const words = wordsOfFile(timeline.working, path);
  const likely = renames.find(
    ({ was, owner }) =>
      isAtHand ||
      isUndeclared ||
      isDistinctive(name) ||
      [was, owner].some((type) => type && words.has(type.definition.name)),
  );
  if (likely?.owner) {
    const type = await spelledIn(timeline.working, likely.owner.path, likely.owner.definition.name);
    const reason = `${likely.evidence}, and nothing shows what this is: if it is a ${type}, write ${likely.to}, and if not, add the comment adaptive-tests-ignore`;
    return { reason, candidates: [likely.owner.path] };
  }
  if (!isGone || !lost.some(({ isTelling }) => isTelling)) return undefined;
  const [fate] = fates;
  const cause =
    fate && 'reason' in fate
      ? fate
      : { reason: `${loss.owner} had ${name} in commit ${timeline.past(loss.age).commit.slice(0, 7)}`, candidates: [] };
  return {
    ...cause,
    reason: `${cause.reason}, and nothing in the project has it now: if this is a ${loss.owner}, use what replaces it`,
  };
}
