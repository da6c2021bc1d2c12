import type { Located } from '../../contracts/index.ts';
import { membersThatIt } from '../../graph/demands.ts';
import { Evaluator } from '../../graph/evaluator.ts';
import type { Trail } from '../../history/follow.ts';
import type { Origin } from '../../history/past-meanings.ts';
import { asHeir, piecesOf } from '../../history/split.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { hasShrunk, isAbstract, pastDemands } from '../past-demands.ts';

/** A type that was split goes to the piece that has all that the file uses, wherever most of its text went. */
export async function acrossSplit(
  working: Snapshot,
  path: string,
  origin: Origin,
  trail: Trail<Located>,
): Promise<Trail<Located>> {
  const heir = 'now' in trail ? trail.now : undefined;
  if (heir && !(await hasShrunk(working, origin, heir))) return trail;
  const pieces = await piecesOf(origin.meaning.project, origin.located, working);
  const isHeir = ({ path: place, definition }: Located): boolean =>
    place === heir?.path && definition.name === heir.definition.name;
  const others = pieces.filter(({ type }) => !isHeir(type));
  if (others.length === 0) return trail;

  const { members, calls } = await pastDemands(working, path, origin);
  if (heir && (await membersThatIt('lacks', new Evaluator(working), heir, members)).length === 0) return trail;
  const [only, second] = others.filter(({ taken }) => members.some((name) => taken.includes(name)));
  const isSplit = others.length > (heir ? 0 : 1);
  const offered = only && !second && isSplit && only.isWhole && !(calls.length > 0 && isAbstract(only.type));
  if (offered && (await membersThatIt('has', new Evaluator(working), only.type, members)).length === members.length) {
    const { name } = origin.located.definition;
    const evidence = `${name} was split, and ${only.type.definition.name} in ${only.type.path} has ${members.join(', ')}`;
    return { now: only.type, evidence: [evidence] };
  }
  if ('now' in trail || !isSplit) return trail;
  const holders = others.map(asHeir);
  const rest = trail.heirs.filter(
    (one) => !holders.some((holder) => holder.path === one.path && holder.name === one.name),
  );
  return { lost: trail.lost, heirs: [...holders, ...rest] };
}
