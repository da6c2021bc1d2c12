import type { Located } from '../../contracts/index.ts';
import { type Demands, demandsOn, membersThatIt } from '../../graph/demands.ts';
import { Evaluator } from '../../graph/evaluator.ts';
import { offeredBy } from '../../graph/references.ts';
import { followMember, memberOf } from '../../history/follow-member.ts';
import type { Origin } from '../../history/past-meanings.ts';
import { asHeir, type Piece, piecesOf } from '../../history/split.ts';
import { distinct } from '../../kit/collections.ts';
import { assuming } from '../assumptions.ts';
import type { Doubt } from '../finding.ts';
import { hasShrunk, isAbstract, pastDemands } from '../past-demands.ts';
import type { Proposal } from './proposal.ts';

// A successor is no answer where the test could not run against it.

interface Successor {
  heir: Located;
  demands: Demands;
  /** Where history shows it. */
  origin?: Origin;
}

/** The declarations that a repair leads to, by the names under which the file takes them. */
async function heirsByName({ project, repair: { reference, module, names } }: Proposal): Promise<Map<string, Located>> {
  const heirs = new Map<string, Located>();
  const main = reference.whole && module ? project.language(module)?.mainExport : undefined;
  for (const name of reference.mock ? [] : distinct([...reference.names, ...(main ? [main] : [])])) {
    const target = Object.hasOwn(names, name)
      ? names[name]
      : module
        ? await offeredBy(project, module, name)
        : undefined;
    if (target?.definition) heirs.set(name, { path: target.path, definition: target.definition });
  }
  return heirs;
}

/** Those that may not do for the test, with what it asks of each. */
function successorsOf(proposal: Proposal): Promise<Successor[]> {
  const { project, breakage, repair, basis } = proposal;
  const { path, reference } = breakage;
  return project.memo(`successors:${path}:${reference.span.start}:${reference.names}`, async () => {
    const evaluator = new Evaluator(project, { assumed: assuming((file) => (file === path ? [repair] : [])) });
    const successors: Successor[] = [];
    for (const [name, heir] of await heirsByName(proposal)) {
      const origin = typeof basis === 'object' ? await basis.originOf(name) : undefined;
      if (origin && (await hasShrunk(project, origin, heir)))
        successors.push({ heir, origin, demands: await pastDemands(project, path, origin) });
      if (basis === 'name') successors.push({ heir, demands: await demandsOn(evaluator, path, heir) });
    }
    return successors;
  });
}

const describe = ({ path, definition }: Located): string => `the ${definition.name} in ${path}`;

function among(pieces: readonly Piece[], heir: Located): Omit<Doubt, 'reason'> {
  return { candidates: distinct([...pieces.map(({ type }) => type.path), heir.path]), heirs: pieces.map(asHeir) };
}

/** Only where a name is all the evidence: a function that history has followed is the same one with new parameters. */
export async function takesOtherArguments(proposal: Proposal): Promise<Doubt | undefined> {
  for (const { heir, demands, origin } of await successorsOf(proposal)) {
    const { type, parameters = [], attributes = [] } = heir.definition;
    // Where parameters have no types, the language may well accept any number of arguments.
    const isStrict = parameters.length > 0 && parameters.every((one) => one.type) && attributes.length === 0;
    if (origin || type !== 'function' || !isStrict) continue;
    const required = parameters.filter(({ optional, variadic }) => !optional && !variadic).length;
    const most = parameters.some(({ variadic }) => variadic) ? Infinity : parameters.length;
    const counts = demands.calls.flatMap(({ positional, named = [] }) =>
      positional === undefined ? [] : [positional + named.length],
    );
    if (counts.length > 0 && counts.every((count) => count < required || count > most))
      return { reason: `${describe(heir)} takes other arguments than the test passes`, candidates: [heir.path] };
  }
  return undefined;
}

async function isRenamed({ meaning: { timeline, project, age }, located }: Origin, name: string): Promise<boolean> {
  const member = await memberOf(project, located, name);
  const trail = member && (await followMember(timeline, member, age));
  return trail !== undefined && 'now' in trail && trail.now.name !== name;
}

/**
 * A type that history has followed and that has merely lost a member is still the successor, and the member is reported
 * by itself. It is not where another piece of the old type has the member, or where neither name nor member is left.
 */
export async function lacksWhatIsUsed(proposal: Proposal): Promise<Doubt | undefined> {
  const { project } = proposal;
  for (const { heir, demands, origin } of await successorsOf(proposal)) {
    const lacking: string[] = [];
    for (const name of await membersThatIt('lacks', new Evaluator(project), heir, demands.members))
      if (!origin || !(await isRenamed(origin, name))) lacking.push(name);
    if (lacking.length === 0) continue;
    const pieces = origin ? await piecesOf(origin.meaning.project, origin.located, project) : [];
    const holders = pieces.filter(({ taken }) => lacking.some((name) => taken.includes(name)));
    const keepsSomething =
      origin?.located.definition.name === heir.definition.name || lacking.length < demands.members.length;
    if (origin && holders.length === 0 && keepsSomething) continue;
    return {
      reason: `${describe(heir)} lacks what the test uses: ${lacking.join(', ')}`,
      ...among(holders, heir),
    };
  }
  return undefined;
}

export async function cannotBeMade(proposal: Proposal): Promise<Doubt | undefined> {
  const { project } = proposal;
  for (const { heir, demands, origin } of await successorsOf(proposal)) {
    if (demands.calls.length === 0 || !isAbstract(heir) || (origin && isAbstract(origin.located))) continue;
    const pieces = origin ? await piecesOf(origin.meaning.project, origin.located, project) : [];
    return {
      reason: `the test makes an instance, and ${describe(heir)} is abstract`,
      ...among(
        pieces.filter(({ type }) => !isAbstract(type)),
        heir,
      ),
    };
  }
  return undefined;
}
