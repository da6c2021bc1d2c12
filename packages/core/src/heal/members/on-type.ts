import { mayGetElsewhere } from '../../graph/holders.ts';
import { nameOf, type TypeMeaning } from '../../graph/meaning.ts';
import { familyOf, presenceOf } from '../../graph/members.ts';
import { wordOf } from '../../graph/names.ts';
import { newHomeOf } from '../../history/member-succession.ts';
import { isOlderThan, pastMemberOf } from '../../history/past-member.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { isNamed } from '../maps/mapping.ts';
import { fateOf } from './fate.ts';
import type { Subject, Verdict } from './subject.ts';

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
  const lostAt = [
    ...(losses.members.get(name) ?? []).map(({ age }) => age),
    losses.words.get(wordOf(name)) ?? [],
  ].flat();
  const overrider = presence.status === 'has' ? presence.owner : undefined;
  // An override in a file that is not being healed keeps its name, and so do its uses.
  if (presence.status === 'has' && !(isHealed(presence.path) && losses.members.has(name))) return undefined;
  const isRequired = presence.status === 'lacks' && !isOptional;
  if (!isRequired && lostAt.length === 0) return undefined;
  const wanted = { file: path, type, name, isMethod: isCalled, overrider };
  const past = await pastMemberOf(timeline, evaluator, wanted, [
    ...lostAt,
    ...(isRequired ? timeline.changesTo(path, 2) : []),
  ]);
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
