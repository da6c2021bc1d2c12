import { mayGetElsewhere } from '../../graph/holders.ts';
import { nameOf, type Type, type TypeMeaning } from '../../graph/meaning.ts';
import { familyOf, presenceOf } from '../../graph/members.ts';
import { wordOf } from '../../graph/names.ts';
import { newHomeOf } from '../../history/member-succession.ts';
import { agesWithMore, isOlderThan, pastMemberOf } from '../../history/past-member.ts';
import type { Age } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import { isNamed } from '../maps/mapping.ts';
import { fateOf } from './fate.ts';
import type { History, Subject, Verdict } from './subject.ts';

// A member on a receiver whose type is known.

export interface Asked {
  name: string;
  isCalled: boolean;
  /** It need not be there: the file adds it, probes for it, or overrides it. So it follows a rename, and is never reported. */
  isOptional: boolean;
}

/** How often a file uses or declares a member of a name. */
export function mentionsOf(name: string): (project: Snapshot, path: string) => Promise<number> {
  return async (project, path) => {
    const { members, values } = await project.uses(path);
    const slots = values.flatMap((value) => (value.kind === 'type' ? value.slots : []));
    return [...members, ...slots].filter((one) => one.name === name).length;
  };
}

/** A `--map` whose old side names the type as it is called today needs no history. */
async function mapped(
  { evaluator, mappings }: Subject,
  { type }: TypeMeaning,
  name: string,
): Promise<Verdict | undefined> {
  for (const mapping of mappings) {
    if (mapping.kind !== 'member' || mapping.old.member !== name) continue;
    for (const one of (await familyOf(evaluator, type)).types) {
      if ('local' in one || !(await isNamed(mapping.old, evaluator.project, one))) continue;
      mapping.matched.add(`${one.path}:${one.definition.name}.${name}`);
      if ((await presenceOf(evaluator, type, mapping.now.member)).status === 'has')
        return { to: mapping.now.member, evidence: `--map ${mapping.text}` };
    }
  }
  return undefined;
}

/** The commits in which a type may have had a member: before a loss of that name, or when the file was last changed. */
async function agesToTry(
  { evaluator, path }: Subject,
  { timeline, losses }: History,
  type: Type,
  name: string,
  isRequired: boolean,
): Promise<Age[]> {
  const lost = (losses.members.get(name) ?? []).map(({ age }) => age);
  const others = [losses.words.get(wordOf(name)) ?? [], isRequired ? timeline.changesTo(path, 2) : []].flat();
  if (others.length === 0 || (isRequired && losses.isAll)) return [...lost, ...others];
  const paths = [];
  for (const one of (await familyOf(evaluator, type)).types)
    paths.push(...('local' in one ? [] : await evaluator.graph.bodies(one)).map((placed) => placed.path));
  const beforeAncestorLeft = isRequired ? paths.flatMap((file) => losses.ancestors.get(file) ?? []) : [];
  return [...lost, ...beforeAncestorLeft, ...agesWithMore(timeline, others, distinct(paths), wordOf(name))];
}

export async function onType(
  subject: Subject,
  receiver: TypeMeaning,
  { name, isCalled, isOptional }: Asked,
): Promise<Verdict | undefined> {
  const { evaluator, history, path, isHealed } = subject;
  const { type } = receiver;
  const presence = await presenceOf(evaluator, type, name, isCalled);
  const byMap = presence.status === 'has' ? undefined : await mapped(subject, receiver, name);
  if (byMap || !history) return byMap;

  const { timeline, losses } = history;
  const overrider = presence.status === 'has' ? presence.owner : undefined;
  // An override in a file that is not being healed keeps its name, and so do its uses.
  if (presence.status === 'has' && !(isHealed(presence.path) && losses.members.has(name))) return undefined;
  const isRequired = presence.status === 'lacks' && !isOptional;
  const ages = await agesToTry(subject, history, type, name, isRequired);
  const wanted = { file: path, type, name, isMethod: isCalled, overrider };
  const past = ages.length > 0 ? await pastMemberOf(timeline, evaluator, wanted, ages) : undefined;
  if (!past) return undefined;

  const isMissing = isRequired && !(await mayGetElsewhere(evaluator, path, receiver, name));
  const fate = await fateOf(subject, timeline, past);
  const home = receiver.kind === 'type' && !overrider ? await newHomeOf(timeline, past.member, past.age) : undefined;
  const hasMoved = home && !('to' in fate && (await presenceOf(evaluator, type, fate.to, isCalled)).status === 'has');
  if (hasMoved && (isMissing || (await isOlderThan(timeline, past.age, path, mentionsOf(name)))))
    return { reason: home.evidence.join('; '), candidates: [home.holder.path], home };
  if (!('to' in fate)) return isMissing ? fate : undefined;
  const heir = await presenceOf(evaluator, type, fate.to, isCalled);
  const isThere = overrider ? heir.status !== 'has' || heir.owner.key !== overrider.key : heir.status === 'has';
  if (fate.to !== name && isThere) {
    const declaring = presence.status === 'has' ? presence.path : path;
    return isMissing || (await isOlderThan(timeline, past.age, declaring, mentionsOf(name))) ? fate : undefined;
  }
  if (!isMissing) return undefined;
  const { definition, path: holder = '' } = fate.owner ?? {};
  return {
    reason: `${nameOf(type)} no longer has ${name}: ${definition?.name} has it now, as ${fate.to}`,
    candidates: [holder],
  };
}
