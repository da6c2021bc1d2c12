import type { Located, Member } from '../contracts/index.ts';
import { Evaluator } from '../graph/evaluator.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { presenceOf } from '../graph/members.ts';
import { wordOf } from '../graph/names.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { distinct } from '../kit/collections.ts';
import { counterpartIn, definitionSuccession, typeRenames } from './definition-succession.ts';
import { follow, type Tracker, type Trail } from './follow.ts';
import { wordsIn } from './likeness.ts';
import { type MemberProof, memberProof, type Turnover } from './member-proof.ts';
import { type OwnMember, ownMembers } from './own-members.ts';
import { differingWords, isReordered, spellParameters } from './parameters.ts';
import type { Step } from './step.ts';
import type { Succession } from './succession.ts';
import type { Age, Timeline } from './timeline.ts';

/** A member, with the type that declares it and the file that holds it. */
export interface PlacedMember {
  owner: Located;
  name: string;
  path: string;
  /** Set where a field may have the name of a method. */
  isMethod: boolean;
}

const LIKELIEST = 3;

/** For questions about one state of the project as it is written. */
export const evaluatorOf = (project: Snapshot): Evaluator => project.memo('evaluator', () => new Evaluator(project));

/** The member that a type has under a name, itself or through an ancestor. */
export async function memberOf(
  project: Snapshot,
  type: Located,
  name: string,
  isMethod = false,
): Promise<PlacedMember | undefined> {
  const presence = await presenceOf(evaluatorOf(project), await Graph.of(project).entity(type), name, isMethod);
  if (presence.status !== 'has' || 'local' in presence.owner) return undefined;
  const isApart = isMethod && project.language(type.path)?.keepsFieldsApart === true;
  return { owner: presence.owner, name: presence.member?.name ?? name, path: presence.path, isMethod: isApart };
}

export async function writtenAs(project: Snapshot, { owner, name, isMethod }: PlacedMember): Promise<OwnMember[]> {
  const members = await ownMembers(project, await Graph.of(project).entity(owner));
  return members.filter(
    (one) => one.name === name && (!isMethod || one.kind === 'method' || one.forms.some((form) => form.static)),
  );
}

async function turnoverOf(step: Step, old: Entity, heir: Entity, name: string): Promise<Turnover> {
  const [before, after] = [await ownMembers(step.before, old), await ownMembers(step.after, heir)];
  const isAmong = (members: readonly OwnMember[], one: OwnMember): boolean =>
    members.some((other) => other.name === one.name && other.kind === one.kind);
  // The name that is followed may have been taken by another member since.
  const gone = before.filter((one) => one.name === name || !isAmong(after, one));
  const come = after.filter((one) => !isAmong(before, one));
  const types = await typeRenames(step, distinct(gone.flatMap(({ text }) => wordsIn(text))), old.path);
  const [had, has] = [before, after].map(
    (members) =>
      new Set(
        members.flatMap(({ forms }) => forms.flatMap(({ parameters = [] }) => parameters.map((one) => one.name))),
      ),
  );
  const parameters = [...(had ?? []), ...(has ?? [])].filter((one) => had?.has(one) !== has?.has(one));
  const names = [...[...gone, ...come].map((one) => wordOf(one.name)), ...parameters];
  return {
    step,
    before,
    after,
    gone,
    come,
    hidden: new Set([...names, ...[...types].flat(), old.definition.name, heir.definition.name]),
  };
}

/** Whether every call of an old form is still right for a new one. */
function keepsParameters(
  { parameters: old = [] }: Member,
  { parameters: now = [] }: Member,
  hidden: ReadonlySet<string>,
): boolean {
  const isSameType = (one: string | undefined, other: string | undefined): boolean =>
    differingWords(one, other)?.every((words) => words.every((word) => hidden.has(word))) ?? false;
  return (
    now.length >= old.length &&
    !isReordered(old, now) &&
    now.every((one, at) => (at < old.length ? isSameType(old[at]?.type, one.type) : one.optional || one.variadic))
  );
}

/** A setter succeeds only a setter, and a static member a static one. */
function isSameSort(old: OwnMember, heir: OwnMember): boolean {
  const isStatic = ({ forms }: OwnMember): boolean => forms.some((form) => form.static);
  return (
    old.kind === heir.kind && isStatic(old) === isStatic(heir) && old.name.endsWith('=') === heir.name.endsWith('=')
  );
}

async function renameIn(step: Step, thing: PlacedMember, owner: Located): Promise<Succession<PlacedMember>> {
  const { name } = thing;
  const heirType = await Graph.of(step.after).entity(owner);
  const turnover = await turnoverOf(step, await Graph.of(step.before).entity(thing.owner), heirType, name);
  const own = await writtenAs(step.before, thing);
  const proofs = own.flatMap((old) =>
    turnover.come.filter((heir) => isSameSort(old, heir)).map((heir) => memberProof(turnover, old, heir)),
  );
  const isAnothers = ({ old, heir, rank }: MemberProof): boolean =>
    turnover.gone.some((other) => {
      const rival = other.name !== old.name && isSameSort(other, heir) && memberProof(turnover, other, heir);
      return rival !== false && rival.isProven && rival.rank >= rank;
    });
  const [best, ...rest] = proofs
    .filter((proof) => proof.isProven && !isAnothers(proof))
    .sort((a, b) => b.rank - a.rank);
  const placed = ({ heir }: MemberProof): PlacedMember => ({
    ...thing,
    owner: heirType,
    name: heir.name,
    path: heir.path,
  });
  const label = `${thing.owner.definition.name}.${name}`;
  const likeliest = proofs
    .filter(({ alike, rank }) => alike >= 0.4 || rank >= 1)
    .sort((a, b) => b.rank + b.alike - a.rank - a.alike);
  const heirs = likeliest.slice(0, LIKELIEST).map((proof) => ({ heir: placed(proof), evidence: proof.evidence }));
  if (!best || rest.some(({ rank, heir }) => rank === best.rank && heir.name !== best.heir.name))
    return { lost: `${label} was deleted ${step.when}`, likeliest: heirs };

  const renamed = `${label} was renamed to ${best.heir.name} ${step.when}`;
  // A leading underscore only asks to be left alone.
  const isPublic = ({ forms, name: own }: OwnMember): boolean =>
    own.startsWith('_') || forms.every(({ visibility }) => visibility === 'public');
  if (isPublic(best.old) && !best.old.name.startsWith('_') && !isPublic(best.heir))
    return { lost: `${renamed}, which is not public`, likeliest: heirs };
  const unfit = best.old.forms.find(
    (form) => !best.heir.forms.some((other) => keepsParameters(form, other, turnover.hidden)),
  );
  if (!unfit?.parameters) return { next: placed(best), evidence: `${renamed} (${best.evidence})`, isSame: best.isSame };
  const now = best.heir.forms.map(({ parameters = [] }) => spellParameters(parameters)).join(' or ');
  return {
    lost: `${renamed}, and its parameters changed from ${spellParameters(unfit.parameters)} to ${now}`,
    likeliest: heirs,
  };
}

const MEMBERS: Tracker<PlacedMember> = {
  async findIn(project, { owner, name, isMethod }) {
    const definition = await counterpartIn(project, owner);
    return definition && memberOf(project, { path: owner.path, definition }, name, isMethod);
  },
  async succession(step, thing) {
    const definition = await counterpartIn(step.after, thing.owner);
    if (definition) return renameIn(step, thing, { path: thing.owner.path, definition });
    const owner = await definitionSuccession(step, thing.owner);
    if ('lost' in owner) return { lost: owner.lost, likeliest: [] };
    const kept = await memberOf(step.after, owner.next, thing.name, thing.isMethod);
    return kept ? { ...owner, next: kept } : renameIn(step, thing, owner.next);
  },
  codeOf: async (project, thing) => ({ text: (await writtenAs(project, thing)).map(({ text }) => text).join('\n') }),
  placeOf: ({ path, owner, name }) => ({ path, name: `${owner.definition.name}.${name}` }),
  filesOf: ({ path, owner }) => [path, owner.path],
};

/** What a member that a type had in a commit is today. An heir's name is `Type.member`. */
export function followMember(timeline: Timeline, start: PlacedMember, since: Age): Promise<Trail<PlacedMember>> {
  const { owner, name, isMethod } = start;
  const key = `trail:${since}:${owner.path}:${owner.definition.line}:${owner.definition.name}:${name}:${isMethod}`;
  return timeline.memo(key, () => follow(timeline, start, since, MEMBERS));
}
