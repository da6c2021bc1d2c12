import type { Context } from '../context/context.ts';
import type { Candidate } from '../contracts/index.ts';
import { declarationOf } from '../graph/declaration.ts';
import { Graph } from '../graph/graph.ts';
import { isInside, joinPath } from '../kit/paths.ts';
import { applyFilters, customDetails } from './extensions.ts';
import type { Judged } from './match.ts';
import { MENTION_TYPES, rounded, scoreDetails, total } from './score.ts';
import type { Query } from './signature.ts';

const WINNING_LEAD = 10;

export interface Contestant extends Judged {
  candidate: Candidate;
}

export interface Contest {
  /** Those that competed to the end, the best first. */
  finalists: Contestant[];
  /** Those that satisfy the signature, but stand in another package or were filtered out. */
  setAside: Contestant[];
  /** Those of `setAside` that a filter removed. */
  filtered: Contestant[];
  winner: Contestant | undefined;
  rivals: Contestant[];
}

function decisiveScore({ candidate }: Contestant): number {
  return total(candidate.details.filter(({ type }) => !MENTION_TYPES.has(type)));
}

function byMerit(a: Contestant, b: Contestant): number {
  const [one, other] = [a.candidate, b.candidate];
  const byPlace = one.path === other.path ? one.line - other.line : one.path < other.path ? -1 : 1;
  return decisiveScore(b) - decisiveScore(a) || other.score - one.score || byPlace;
}

/** Scores declarations, the best first. */
export async function rank(context: Context, judged: readonly Judged[], query: Query): Promise<Contestant[]> {
  const graph = Graph.of(context.project);
  const declarations = [];
  for (const { entity } of judged) declarations.push(await declarationOf(graph, entity));
  const custom = await customDetails(context, declarations, query);
  const contestants = declarations.flatMap((declaration, index) => {
    const entry = judged[index];
    if (!entry) return [];
    const details = [
      ...scoreDetails(context.project, entry, query, context.config.discovery.scoring),
      ...(custom[index] ?? []),
    ];
    const reasons = entry.shortfalls.map(({ reason }) => reason);
    const candidate = { ...declaration, rank: 0, score: total(details), valid: reasons.length === 0, reasons, details };
    return [{ ...entry, candidate }];
  });
  return contestants.sort(byMerit);
}

/** The nearest package around the caller's folder that has a match. */
export function homePackage({ project, home }: Context, matches: readonly Judged[]): string {
  const packages = project.packagesAround(joinPath(home, '~'));
  return packages.find((folder) => matches.some(({ entity }) => isInside(entity.path, folder))) ?? '';
}

/** Decides among the declarations that satisfy a signature, and notes on each loser why it lost. */
export async function hold(context: Context, matches: readonly Judged[], query: Query): Promise<Contest> {
  const folder = homePackage(context, matches);
  const isHome = ({ entity }: Judged): boolean => isInside(entity.path, folder);
  const competitors = await rank(context, matches.filter(isHome), query);
  const away = await rank(
    context,
    matches.filter((match) => !isHome(match)),
    query,
  );
  for (const { candidate } of away)
    candidate.reasons.push(`is outside ${folder}, the package that asks, which has a match`);

  await applyFilters(
    context,
    competitors.map(({ candidate }) => candidate),
    query,
  );
  const finalists = competitors.filter(({ candidate }) => candidate.valid).sort(byMerit);
  const filtered = competitors.filter(({ candidate }) => !candidate.valid);
  const setAside = [...filtered, ...away];
  const [best, ...others] = finalists;
  if (!best) return { finalists, setAside, filtered, winner: undefined, rivals: [] };

  const leadOver = (other: Contestant): number => rounded(decisiveScore(best) - decisiveScore(other));
  const hasWon = others.every((other) => leadOver(other) >= WINNING_LEAD);
  for (const other of others) {
    const gap = `${leadOver(other)} points behind ${best.candidate.path}, mention counts aside`;
    other.candidate.reasons.push(leadOver(other) >= WINNING_LEAD ? `is ${gap}` : `is too close to call: ${gap}`);
  }
  if (!hasWon) best.candidate.reasons.push(`does not lead by ${WINNING_LEAD} points`);
  const isRival = ({ candidate }: Contestant): boolean =>
    candidate.exported && !candidate.details.some(({ type, score }) => type === 'path' && score < 0);
  return {
    finalists,
    setAside,
    filtered,
    winner: hasWon ? best : undefined,
    rivals: hasWon ? others.filter(isRival) : [],
  };
}
