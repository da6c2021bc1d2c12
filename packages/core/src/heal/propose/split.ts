import type { Located, Reference } from '../../contracts/index.ts';
import { membersThatIt } from '../../graph/demands.ts';
import { Evaluator } from '../../graph/evaluator.ts';
import type { Trail } from '../../history/follow.ts';
import { declarationsOf } from '../../history/follow-module.ts';
import type { Origin } from '../../history/past-meanings.ts';
import { asHeir, piecesOf } from '../../history/split.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import type { Finding } from '../finding.ts';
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

/** A load that takes no name, of a module with one declaration, goes where the file's use of that one goes. */
export async function proposeForLoads(findings: Map<Reference, Finding>): Promise<void> {
  for (const [reference, { repair, basis }] of findings) {
    if (reference.mock || typeof basis !== 'object' || Object.keys(repair?.names ?? {}).length > 0) continue;
    if (!reference.whole && reference.names.length > 0) continue;
    const meaning = await basis.last();
    const [only, second] = meaning ? await declarationsOf(meaning) : [];
    const name = only && !second ? only.definition.name : '';
    const use = [...findings.values()].find((other) => other.repair && Object.hasOwn(other.repair.names, name))?.repair;
    const module = use?.names[name]?.path;
    if (use && module && module !== repair?.module && reference.text !== use.reference.text)
      findings.set(reference, { repair: { reference, module, names: {}, evidence: use.evidence }, basis });
  }
}
