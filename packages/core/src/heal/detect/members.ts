import type { MemberUse } from '../../contracts/index.ts';
import type { Evaluator } from '../../graph/evaluator.ts';
import { filesWith, holdersOf, mayGetElsewhere } from '../../graph/holders.ts';
import { isTyped, type Meaning, nameOf, type TypeMeaning } from '../../graph/meaning.ts';
import { presenceOf } from '../../graph/members.ts';
import { wordOf } from '../../graph/names.ts';
import { formerPlace } from '../../history/former-place.ts';
import { wordsIn } from '../../history/likeness.ts';
import { type Losses, recentLosses } from '../../history/losses.ts';
import { pastOwnerOf } from '../../history/past-member.ts';
import { piecesOf } from '../../history/split.ts';
import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import type { Doubt } from '../finding.ts';
import type { Plan } from '../plan.ts';
import type { Unresolved } from '../result.ts';
import { ignoredLines } from './ignored.ts';

// Finds the uses of members that a type had and no longer has.

interface Subject {
  timeline: Timeline;
  evaluator: Evaluator;
  losses: Losses;
  path: string;
}

/** A test that was changed lately is parsed only if it holds a word that was lost lately. */
async function mayUseLostMember(timeline: Timeline, path: string): Promise<boolean> {
  const { working } = timeline;
  if (!working.language(path)?.bodyReader) return false;
  const { members, words, hasLostAncestor, isRecent } = await recentLosses(timeline, path);
  if (hasLostAncestor || !isRecent(path)) return true;
  const lost = working.memo(`lostWords:${working.kinOf(path)}`, () => new Set([...members.keys()].map(wordOf)));
  return wordsIn(working.read(path) ?? '').some((word) => lost.has(word) || words.has(word));
}

async function onKnownType(
  { timeline, evaluator, losses, path }: Subject,
  receiver: TypeMeaning,
  name: string,
): Promise<Doubt | undefined> {
  const { type } = receiver;
  if ((await presenceOf(evaluator, type, name)).status !== 'lacks') return undefined;
  const lostAt = [
    ...(losses.members.get(name) ?? []).map(({ age }) => age),
    losses.words.get(wordOf(name)) ?? [],
  ].flat();
  const changedAt = timeline.changesTo(path, 2);
  const past = await pastOwnerOf(timeline, evaluator, { file: path, type, name }, [...lostAt, ...changedAt]);
  if (!past || (await mayGetElsewhere(evaluator, path, receiver, name))) return undefined;
  const pieces = await piecesOf(past.project, past.type, timeline.working);
  const commit = past.project.commit.slice(0, 7);
  return {
    reason: `${nameOf(type)} no longer has ${name}, which ${past.type.definition.name} had in commit ${commit}: use what replaces it`,
    candidates: distinct(pieces.filter(({ taken }) => taken.includes(name)).map((piece) => piece.type.path)),
  };
}

/** Whether any code but tests still declares or uses a name as a member. A dependency's type may then have it too. */
function isStillInUse(project: Snapshot, from: string, name: string): Promise<boolean> {
  return project.memo(`inUse:${project.kinOf(from)}:${name}`, async () => {
    if ((await holdersOf(project, from, name)).length > 0) return true;
    for (const path of await filesWith(project, from, name)) {
      const { members, values, globals } = await project.uses(path);
      const slots = [...globals, ...values.flatMap((value) => (value.kind === 'type' ? value.slots : []))];
      const isSource = project.role(path) === 'source';
      if (slots.some((slot) => slot.name === name)) return true;
      if (members.some((use) => use.name === name && (use.effect === 'adds' || (isSource && !use.testOnly))))
        return true;
    }
    return false;
  });
}

/** Nothing shows what the receiver is, so the name must have left the whole project, and the test not have followed. */
async function onUnknown({ timeline, losses, path }: Subject, name: string): Promise<Doubt | undefined> {
  const { working } = timeline;
  const loss = losses.members.get(name)?.find(({ isTelling }) => isTelling);
  if (!loss || !timeline.has(loss.age) || (await isStillInUse(working, path, name))) return undefined;
  const old = timeline.past(loss.age);
  const countIn = async (project: Snapshot, file: string): Promise<number> =>
    project.isListed(file) ? (await project.uses(file)).members.filter((use) => use.name === name).length : 0;
  if ((await countIn(old, formerPlace(working, old, path) ?? path)) !== (await countIn(working, path)))
    return undefined;
  const had = `${loss.owner} had ${name} in commit ${old.commit.slice(0, 7)}, and nothing in the project has it now`;
  return { reason: `${had}: if this is a ${loss.owner}, use what replaces it`, candidates: [] };
}

async function lostMembersIn(subject: Subject, uses: readonly MemberUse[]): Promise<Unresolved[]> {
  const { evaluator, path } = subject;
  const doubts = new Map<string, Doubt | undefined>();
  const found = new Map<string, Unresolved>();
  const judge = (receiver: Meaning, name: string): Promise<Doubt | undefined> | undefined =>
    isTyped(receiver)
      ? onKnownType(subject, receiver, name)
      : receiver.kind === 'unknown' && !receiver.isFromOutside
        ? onUnknown(subject, name)
        : undefined;
  for (const { receiver: id, name, line } of uses) {
    const receiver = await evaluator.receiverOf(path, { receiver: id, name });
    const key = JSON.stringify([name, isTyped(receiver) ? [receiver.type.key, receiver.isExact] : receiver]);
    if (!doubts.has(key)) doubts.set(key, await judge(receiver, name));
    const doubt = doubts.get(key);
    if (doubt) found.set(`${line}:${name}`, { path, line, from: name, maps: [], ...doubt });
  }
  return [...found.values()].sort((a, b) => a.line - b.line);
}

/** `files` says of each whether it is all test code. Without history, nothing shows what a type had. */
export async function detectLostMembers(
  evaluator: Evaluator,
  files: ReadonlyMap<string, boolean>,
  plans: ReadonlyMap<string, Plan>,
): Promise<Map<string, { unresolved: Unresolved[]; problem?: string | undefined }>> {
  const { project } = evaluator;
  const timeline = await Timeline.of(project);
  const found = new Map<string, { unresolved: Unresolved[]; problem?: string | undefined }>();
  if (!timeline) return found;
  const suspects = [];
  for (const path of files.keys()) if (await mayUseLostMember(timeline, path)) suspects.push(path);
  await project.preload('uses', suspects);
  for (const path of suspects) {
    const { members, problem } = await project.uses(path);
    const ignored = ignoredLines(project.read(path) ?? '');
    // A member that is imported by its name is a broken reference first.
    const imported = new Set(plans.get(path)?.broken.flatMap(({ lacking }) => lacking));
    const uses = members.filter(
      ({ effect, testOnly, line, name }) =>
        !effect && (testOnly || files.get(path)) && !ignored.has(line) && !imported.has(name),
    );
    const unresolved = await lostMembersIn(
      { timeline, evaluator, losses: await recentLosses(timeline, path), path },
      uses,
    );
    found.set(path, { unresolved, problem });
  }
  return found;
}
