import type { Uses } from '../../contracts/index.ts';
import { Evaluator, memberKey } from '../../graph/evaluator.ts';
import { isTyped, type Meaning } from '../../graph/meaning.ts';
import { wordOf } from '../../graph/names.ts';
import { wordsIn } from '../../history/likeness.ts';
import { recentLosses } from '../../history/losses.ts';
import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { assuming } from '../assumptions.ts';
import { ignoredLines } from '../detect/ignored.ts';
import { explain } from '../finding.ts';
import type { Mapping } from '../maps/mapping.ts';
import type { Plan } from '../plan.ts';
import type { Edit, Unresolved } from '../result.ts';
import { judgeCall } from './calls.ts';
import { renameMembers, spanFinder } from './edit.ts';
import { moveMembers } from './moved.ts';
import { onModule } from './on-module.ts';
import { type Asked, onType } from './on-type.ts';
import { onUnknown } from './on-unknown.ts';
import type { Site, Subject, Verdict } from './subject.ts';

/** What is to be done about the members that one file uses. */
export interface MemberPlan {
  /** With the file's references repaired too. */
  text: string;
  edits: Edit[];
  unresolved: Unresolved[];
  /** Why its bodies could not be read. */
  problem?: string | undefined;
}

type Surroundings = Omit<Subject, 'evaluator'>;

/** A rename may show what the next receiver in a chain is. */
const MOST_ROUNDS = 5;

/** Where all losses are known, a file is parsed only if it holds a word that was lost. */
function mayUseLostMember(project: Snapshot, { path, history, mappings }: Surroundings): boolean {
  const text = project.language(path)?.bodyReader ? project.read(path) : undefined;
  if (text === undefined) return false;
  if (mappings.some((mapping) => mapping.kind === 'member' && text.includes(wordOf(mapping.old.member)))) return true;
  if (!history) return false;
  const { members, words, signatures, ancestors, isAll } = history.losses;
  if (ancestors.size > 0 || !isAll) return true;
  const lost = project.memo(
    `lostWords:${project.kinOf(path)}`,
    () => new Set([...members.keys(), ...signatures.keys()].map(wordOf)),
  );
  return wordsIn(text).some((word) => lost.has(word) || words.has(word));
}

/** The members that a file uses, and those that its own types declare, which may override one that was renamed. */
function sitesIn({ members, values }: Uses): (Site & Asked & { receiver: number; testOnly?: boolean | undefined })[] {
  const used = members.map((use) => ({
    ...use,
    isCalled: use.isCalled === true,
    isOptional: use.effect !== undefined,
  }));
  const declared = values.flatMap((value, receiver) =>
    (value.kind === 'type' ? value.slots : []).flatMap(({ name, line, span }) =>
      span ? [{ receiver, name, line, span, isCalled: false, isOptional: true }] : [],
    ),
  );
  return [...used, ...declared];
}

/** `renamed` gets the renames that are found on known types. */
async function judgeFile(
  subject: Subject,
  plan: Plan,
  isAllTest: boolean,
  renamed: Map<string, string>,
): Promise<[Site, Verdict][]> {
  const { evaluator, path } = subject;
  const uses = await evaluator.uses(path);
  const ignored = ignoredLines(plan.file.text);
  const isChecked = ({ line, testOnly }: { line: number; testOnly?: boolean | undefined }): boolean =>
    (isAllTest || testOnly === true) && !ignored.has(line);
  const judge = async (receiver: Meaning, asked: Asked): Promise<Verdict | undefined> => {
    if (isTyped(receiver)) return onType(subject, receiver, asked);
    if (receiver.kind === 'module') return asked.isOptional ? undefined : onModule(subject, receiver.files, asked.name);
    return receiver.kind === 'unknown' && !receiver.isFromOutside
      ? onUnknown(subject, asked.name, asked.isOptional)
      : undefined;
  };
  const known = new Map<string, Verdict | undefined>();
  const verdicts = new Map<number, [Site, Verdict]>();
  for (const site of sitesIn(uses).filter(isChecked)) {
    const { name, isCalled, isOptional, span } = site;
    const receiver = await evaluator.receiverOf(path, site);
    const key = JSON.stringify([
      name,
      isCalled,
      isOptional,
      isTyped(receiver) ? [receiver.type.key, receiver.isExact] : receiver,
    ]);
    if (!known.has(key)) known.set(key, await judge(receiver, site));
    const verdict = known.get(key);
    if (verdict && !verdicts.has(span.start)) verdicts.set(span.start, [site, verdict]);
    if (verdict && 'to' in verdict && isTyped(receiver)) renamed.set(memberKey(receiver.type.key, name), verdict.to);
  }
  const all = [...verdicts.values()];
  for (const call of uses.calls.filter(isChecked))
    all.push(...(await judgeCall(subject, call)).filter(([{ span }]) => span.end === 0 || !verdicts.has(span.start)));
  return all.sort(([one], [other]) => one.line - other.line);
}

async function planOf(project: Snapshot, plan: Plan, found: readonly [Site, Verdict][]): Promise<MemberPlan> {
  const { path } = plan.file;
  const { text, edits: moves, rest } = await moveMembers(project, plan, found);
  // A member that is imported by its name may have been reported, or repaired, as a reference.
  const imported = new Set(plan.broken.flatMap(({ lacking }) => lacking));
  const repaired = new Set(plan.repairs.flatMap(({ names }) => Object.keys(names)));
  const spanOf = rest.some(([{ name }]) => repaired.has(name)) ? await spanFinder(project, path, text) : undefined;
  const verdicts = rest.filter(([site, verdict]) =>
    'to' in verdict ? !repaired.has(site.name) || spanOf?.(site, verdict.to) : !imported.has(site.name),
  );
  const renames = verdicts.flatMap(([site, verdict]) => ('to' in verdict ? [{ site, ...verdict }] : []));
  const renamed = renames.length > 0 ? await renameMembers(project, path, text, renames) : text;
  const entries = new Map<string, Edit | Unresolved>();
  for (const [{ name: from, line }, verdict] of verdicts) {
    const place = { path, line, from };
    const entry = !('to' in verdict)
      ? { ...place, reason: explain(verdict), candidates: verdict.candidates, maps: verdict.maps ?? [] }
      : renamed === undefined
        ? {
            ...place,
            reason: `${verdict.evidence}, but this use cannot be rewritten: write ${verdict.to}`,
            candidates: [],
            maps: [],
          }
        : { ...place, to: verdict.to, evidence: verdict.evidence };
    entries.set(JSON.stringify(entry), entry);
  }
  const all = [...entries.values()];
  const { problem } = await project.uses(path);
  return {
    text: renamed ?? text,
    edits: [...moves, ...all.filter((one) => 'to' in one)],
    unresolved: all.filter((one) => 'reason' in one),
    problem,
  };
}

/** Checks the members and arguments that files use, as if their references were repaired. `files` says which are all test code. */
export async function planMembers(
  project: Snapshot,
  files: ReadonlyMap<string, boolean>,
  plans: ReadonlyMap<string, Plan>,
  mappings: readonly Mapping[],
): Promise<Map<string, MemberPlan>> {
  const timeline = await Timeline.of(project);
  const suspects: [Plan, Surroundings][] = [];
  for (const [path, plan] of plans) {
    const history =
      timeline && project.language(path)?.bodyReader
        ? { timeline, losses: await recentLosses(timeline, path) }
        : undefined;
    const surroundings = { path, history, mappings, isHealed: (other: string): boolean => files.get(other) === true };
    if (mayUseLostMember(project, surroundings)) suspects.push([plan, surroundings]);
  }
  await project.preload(
    'uses',
    suspects.map(([, { path }]) => path),
  );

  const assumed = assuming((path) => plans.get(path)?.repairs);
  const renamed = new Map<string, string>();
  const verdicts = new Map<Plan, [Site, Verdict][]>();
  let pending = suspects;
  for (let round = 0, known = -1; round < MOST_ROUNDS && renamed.size > known; round++) {
    known = renamed.size;
    const evaluator = new Evaluator(project, { assumed, renamed: new Map(renamed) });
    for (const [plan, surroundings] of pending)
      verdicts.set(
        plan,
        await judgeFile({ ...surroundings, evaluator }, plan, files.get(surroundings.path) === true, renamed),
      );
    pending = pending.filter(([plan]) => verdicts.get(plan)?.some(([, verdict]) => 'to' in verdict));
  }
  const result = new Map<string, MemberPlan>();
  for (const [plan, found] of verdicts) result.set(plan.file.path, await planOf(project, plan, found));
  return result;
}
