import type { Located } from '../../contracts/index.ts';
import { followMember } from '../../history/follow-member.ts';
import type { PastMember } from '../../history/past-member.ts';
import { piecesOf } from '../../history/split.ts';
import type { Timeline } from '../../history/timeline.ts';
import { distinct } from '../../kit/collections.ts';
import { isNamed } from '../maps/mapping.ts';
import { spelledIn } from '../maps/suggest.ts';
import type { Subject, Verdict } from './subject.ts';

/** A rename also says which type has the new name. */
export type Fate = Verdict & { owner?: Located };

/** What became of a member: the user's word, or else history's. */
export async function fateOf({ mappings }: Subject, timeline: Timeline, { age, member }: PastMember): Promise<Fate> {
  const { owner, name } = member;
  const [old, { working }] = [timeline.past(age), timeline];
  for (const mapping of mappings) {
    if (mapping.kind !== 'member' || mapping.old.member !== name || !(await isNamed(mapping.old, old, owner))) continue;
    mapping.matched.add(`${owner.path}:${owner.definition.name}.${name}`);
    return { to: mapping.now.member, owner: mapping.now, evidence: `--map ${mapping.text}` };
  }
  const trail = await followMember(timeline, member, age);
  if ('now' in trail) return { to: trail.now.name, owner: trail.now.owner, evidence: trail.evidence.join('; ') };

  const pieces = (await piecesOf(old, owner, working)).filter(({ taken }) => taken.includes(name));
  const moved = pieces.map(({ type }) => ({
    path: type.path,
    name: `${type.definition.name}.${name}`,
    evidence: 'the same code',
  }));
  const maps = [];
  for (const heir of trail.heirs) {
    const [type = '', ...rest] = heir.name?.split('.') ?? [];
    maps.push(
      `${await spelledIn(old, owner.path, owner.definition.name)}.${name}=${await spelledIn(working, heir.path, type)}.${rest.join('.')}`,
    );
  }
  const heirs = [...trail.heirs, ...moved];
  return { reason: trail.lost, heirs, candidates: distinct(heirs.map(({ path }) => path)), maps };
}
