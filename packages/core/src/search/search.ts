import type { Context } from '../context/context.ts';
import type { Candidate, Declaration, JsonSignature, Verdict, Warning } from '../contracts/index.ts';
import { declarationOf } from '../graph/declaration.ts';
import { type Entity, Graph } from '../graph/graph.ts';
import { isInside } from '../kit/paths.ts';
import { type Contest, type Contestant, hold, homePackage, rank } from './contest.ts';
import { notify } from './extensions.ts';
import { placeTest } from './file-path.ts';
import { gather } from './gather.ts';
import { type Judged, judge } from './match.ts';
import { nearMisses, unreadNotes } from './near-misses.ts';
import { checkLanguage, type Query, toJsonSignature } from './signature.ts';
import { selectingSignature } from './suggest.ts';
import { unparsedFiles } from './unparsed.ts';

/** A verdict, with what else the user should know: a filter's work, or files that were not read. */
export type Answer = Verdict & { signature: JsonSignature; notes: string[]; unparsed: Warning[] };

export interface Explanation {
  status: Verdict['status'];
  signature: JsonSignature;
  candidates: Candidate[];
  rivals: Declaration[];
  suggestedSignature: JsonSignature | null;
  notes: string[];
  unparsed: Warning[];
}

export interface Outcome extends Contest {
  status: Verdict['status'];
  /** All that answer to the name, whether they satisfy the rest or not. */
  judged: Judged[];
  /** The files that could not be parsed and may hold the winner. While there is one, nothing wins. */
  unparsed: Warning[];
}

const isMatch = ({ shortfalls }: Judged): boolean => shortfalls.length === 0;

async function judgeAll(context: Context, query: Query, sourceOnly: boolean): Promise<Judged[]> {
  checkLanguage(query.language, context);
  const graph = Graph.of(context.project);
  const gathered = await context.timings.measure('read and parse', () =>
    gather(graph, query, sourceOnly && !query.filePath),
  );
  const eligible = gathered.filter(({ entity }) => context.only?.includes(entity.language.name) ?? true);
  return context.timings.measure('link and match', () => judge(graph, eligible, query));
}

export async function declarationsOf(context: Context, entities: readonly Entity[]): Promise<Declaration[]> {
  const declarations = [];
  for (const entity of entities) declarations.push(await declarationOf(Graph.of(context.project), entity));
  return declarations;
}

const entitiesOf = (judged: readonly Judged[]): Entity[] => judged.map(({ entity }) => entity);

/** The one way from a signature to a verdict. */
export async function decide(context: Context, query: Query): Promise<Outcome> {
  await notify(context, 'walk', () => ({ signature: query, candidates: [] }));
  const judged = await judgeAll(context, query, true);
  const matches = judged.filter(isMatch);
  await notify(context, 'match', async () => ({
    signature: query,
    candidates: await declarationsOf(context, entitiesOf(matches)),
  }));
  const contest = await context.timings.measure('score', () => hold(context, matches, query));
  const candidates = contest.finalists.map(({ candidate }) => candidate);
  await notify(context, 'score', () => ({ signature: query, candidates }));
  const isRefused = context.config.discovery.strict && contest.rivals.length > 0;
  const folder = homePackage(context, matches);
  const unparsed = (await unparsedFiles(Graph.of(context.project), query, judged)).filter(
    ({ path }) => isInside(path, folder) && (context.only?.includes(context.project.languageOf(path) ?? '') ?? true),
  );
  const winner = isRefused || unparsed.length > 0 ? undefined : contest.winner;
  for (const { path } of unparsed)
    contest.winner?.candidate.reasons.push(`may lose to ${path}, which cannot be parsed`);
  if (isRefused) contest.winner?.candidate.reasons.push('has a rival, which strict mode does not allow');
  const status = winner ? 'found' : candidates.length > 0 ? 'ambiguous' : 'not-found';
  await notify(context, 'verdict', () => ({ signature: query, candidates, status }));
  return { ...contest, winner, status, judged, unparsed };
}

function notesOn(context: Context, outcome: Outcome, query: Query): string[] {
  const filtered = outcome.filtered.map(
    ({ candidate }) => `${candidate.path}:${candidate.line} ${candidate.reasons.at(-1)}.`,
  );
  if (outcome.status === 'not-found') return [...filtered, ...unreadNotes(context, query)];
  const unparsed = outcome.unparsed.map(
    ({ path, message }) => `The winner may be in ${path}, which cannot be parsed: ${message}.`,
  );
  const isStrict = context.config.discovery.strict && outcome.rivals.length > 0;
  return [...unparsed, ...(isStrict ? ['The first one leads, but strict mode allows no rival.'] : []), ...filtered];
}

/** Those that fall short. Tests and doubles are parsed only here, where the user is to be told of them. */
async function losers(context: Context, outcome: Outcome, query: Query): Promise<Judged[]> {
  const failed = (await judgeAll(context, query, false)).filter((judged) => !isMatch(judged));
  if (outcome.status === 'not-found') return nearMisses(Graph.of(context.project), failed, query);
  // Without a name, every declaration of the project would be listed.
  return query.name === undefined ? [] : failed;
}

export async function answerOf(context: Context, outcome: Outcome, query: Query): Promise<Answer> {
  const graph = Graph.of(context.project);
  const common = {
    signature: toJsonSignature(query),
    notes: notesOn(context, outcome, query),
    unparsed: outcome.unparsed,
  };
  if (outcome.winner) {
    const match = { ...(await declarationOf(graph, outcome.winner.entity)), score: outcome.winner.candidate.score };
    return { status: 'found', match, rivals: await declarationsOf(context, entitiesOf(outcome.rivals)), ...common };
  }
  if (outcome.status === 'ambiguous') {
    const candidates = [];
    for (const { entity } of outcome.finalists) {
      candidates.push({
        ...(await declarationOf(graph, entity)),
        signature: await selectingSignature(graph, entity, query),
      });
    }
    return { status: 'ambiguous', candidates, ...common };
  }
  const misses = [];
  for (const { entity, candidate } of outcome.filtered)
    misses.push({ ...(await declarationOf(graph, entity)), reasons: candidate.reasons });
  for (const { entity, shortfalls } of await losers(context, outcome, query)) {
    misses.push({ ...(await declarationOf(graph, entity)), reasons: shortfalls.map(({ reason }) => reason) });
  }
  return { status: 'not-found', nearMisses: misses, ...common };
}

export async function discover(context: Context, query: Query): Promise<Answer> {
  return answerOf(context, await decide(context, query), query);
}

export async function explain(context: Context, query: Query): Promise<Explanation> {
  const outcome = await decide(context, query);
  const failed = await rank(context, await losers(context, outcome, query), query);
  const byCloseness = (a: Contestant, b: Contestant): number => a.shortfalls.length - b.shortfalls.length;
  const ranked = [...outcome.finalists, ...outcome.setAside, ...failed.sort(byCloseness)];
  const best = outcome.finalists[0] ?? ranked.find(({ entity }) => entity.role === 'source');
  const base =
    best &&
    (outcome.finalists[0]
      ? { ...query, type: query.type ?? best.entity.definition.type }
      : { type: best.entity.definition.type });
  return {
    status: outcome.status,
    signature: toJsonSignature(query),
    candidates: ranked.map(({ candidate }, index) => ({ ...candidate, rank: index + 1 })),
    rivals: await declarationsOf(context, entitiesOf(outcome.rivals)),
    suggestedSignature: best && base ? await selectingSignature(Graph.of(context.project), best.entity, base) : null,
    notes: notesOn(context, outcome, query),
    unparsed: outcome.unparsed,
  };
}

/** Every declaration that satisfies a signature, in the order of paths and lines. */
export async function matching(context: Context, query: Query): Promise<Entity[]> {
  const entities = (await judgeAll(context, query, true)).filter(isMatch).map(({ entity }) => entity);
  return entities.sort((a, b) =>
    a.path === b.path ? a.definition.line - b.definition.line : a.path < b.path ? -1 : 1,
  );
}

export async function find(
  context: Context,
  query: Query,
  within: readonly (readonly string[])[] = [],
): Promise<{ declarations: Declaration[] }> {
  const tests = within.map((places) => placeTest(places, context.config.scopes));
  const entities = (await matching(context, query)).filter(({ path }) => tests.every((isThere) => isThere(path)));
  return { declarations: await context.timings.measure('link and match', () => declarationsOf(context, entities)) };
}
