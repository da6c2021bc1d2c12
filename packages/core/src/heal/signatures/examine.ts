import type { Context } from '../../context/context.ts';
import type { JsonSignature } from '../../contracts/index.ts';
import type { Entity } from '../../graph/graph.ts';
import type { Heir } from '../../history/follow.ts';
import { type Age, Timeline } from '../../history/timeline.ts';
import { distinct } from '../../kit/collections.ts';
import { admittedBy } from '../../search/file-path.ts';
import { showSignature } from '../../search/messages.ts';
import { type Answer, answerOf, decide } from '../../search/search.ts';
import { parseSignature, type Query } from '../../search/signature.ts';
import { explain } from '../finding.ts';
import { declarationsNamed, type Mapping } from '../maps/mapping.ts';
import { spelledIn } from '../maps/suggest.ts';
import type { Unresolved } from '../result.ts';
import { mappedHeir, mappedMember } from './mapped.ts';
import { lastMeaning, mayHaveChanged, meaningAt, meaningOf, type PastMeaning, renamedMember, trailOf } from './past.ts';
import { respellings } from './respell.ts';

export type Refusal = Pick<Unresolved, 'reason' | 'candidates' | 'maps'>;

/** Nothing where the signature means what it did. */
export type Finding = { old: Query; now: Query; heir: string; evidence: string } | Refusal | undefined;

const MOST_MAPS = 5;

/** It asks for a dependency or an ignored file, which this walk has left out. */
function asksForForeign({ project }: Context, { filePath }: Query): boolean {
  return (
    admittedBy(filePath)?.('node_modules', true) || (typeof filePath === 'string' && project.ignores(`${filePath}~`))
  );
}

function complaintOf(answer: Answer, today: Entity | undefined): string {
  if (today) return `it now means ${today.definition.name} in ${today.path}`;
  if (answer.status !== 'ambiguous') return 'nothing matches it';
  return `it is ambiguous; use one of ${answer.candidates.map(({ signature }) => showSignature(signature)).join(', ')}`;
}

/** A value for `--map` for each heir that some form of the signature could select. */
async function mapsFor(
  context: Context,
  query: Query,
  past: PastMeaning | undefined,
  heirs: readonly Omit<Heir, 'evidence'>[],
): Promise<string[]> {
  const { project } = context;
  const from = past?.entity.path;
  if (past?.entity.definition.wholeFile) return distinct(heirs.map(({ path }) => `${from}=${path}`));
  const old = past ? await spelledIn(past.project, past.entity.path, past.entity.definition.name) : query.name;
  const maps = [];
  for (const { path, name } of typeof old === 'string' ? heirs.slice(0, MOST_MAPS) : []) {
    const [heir] = name ? await declarationsNamed(project, { path, name }) : [];
    if (heir?.role !== 'source' || (await respellings(context, query, heir, from).next()).done) continue;
    maps.push(`${old}=${await spelledIn(project, path, heir.definition.name)}`);
  }
  return distinct(maps);
}

/** The signature with its renamed members under their new names. */
async function withMembers(
  mappings: readonly Mapping[],
  query: Query,
  past: PastMeaning | undefined,
): Promise<{ wanted: Query; evidence: string[] }> {
  const [wanted, evidence]: [Query, string[]] = [{ ...query }, []];
  for (const field of ['methods', 'properties'] as const) {
    const names = [];
    for (const member of query[field] ?? []) {
      const renamed =
        (await mappedMember(mappings, member, query, past)) ??
        (past && (await renamedMember(past, member, field === 'methods')));
      names.push(renamed?.now ?? member);
      evidence.push(...(renamed?.evidence ?? []));
    }
    if (names.length > 0) wanted[field] = names;
  }
  return { wanted, evidence };
}

/** Compares what a signature means now with what it meant at `age`, when its test was last changed. */
export async function examine(
  context: Context,
  { path, signature, age }: { path: string; signature: JsonSignature; age: Age | undefined },
  mappings: readonly Mapping[],
): Promise<Finding> {
  const query = parseSignature(signature);
  const outcome = await decide(context, query);
  const today = await meaningOf(context, outcome, query);
  if (!today && asksForForeign(context, query)) return undefined;
  if (outcome.unparsed.length > 0) {
    const files = outcome.unparsed.map((file) => `${file.path} (${file.message})`).join(', ');
    const reason = `it may mean code that cannot be parsed; fix ${files}, or rule that out with a filePath`;
    return { reason, candidates: outcome.unparsed.map((file) => file.path), maps: [] };
  }

  const timeline = await Timeline.of(context.project);
  if (today && !(timeline && age && mayHaveChanged(timeline, age, query, outcome))) return undefined;
  let past = timeline && age ? await meaningAt(context, timeline, age, query) : undefined;
  if (timeline && !today) past ??= await lastMeaning(context, timeline, path, query);
  const trail = past && (await trailOf(past));
  // What has the old name and place, with nothing to show that the code went elsewhere, is what an import would reach.
  const isInPlace = today?.path === past?.entity.path && today?.qualifiedName === past?.entity.qualifiedName;
  const isSame = today && (!trail || ('now' in trail ? trail.now.key === today.key : isInPlace));
  if (isSame && outcome.winner) return undefined;
  // A class that gets members at run time still answers to a signature whose member was renamed.
  const { wanted, evidence } = await withMembers(mappings, query, past);
  if (isSame && evidence.length === 0) return undefined;

  const guessed = !past && evidence.length > 0 ? (await decide(context, wanted)).winner?.entity : undefined;
  const heir =
    (await mappedHeir(context, mappings, wanted, past)) ??
    (trail && 'now' in trail ? trail : guessed && { now: guessed, evidence: [] });
  if (heir) {
    const why =
      distinct([...heir.evidence, ...evidence]).join('; ') ||
      `it meant ${heir.now.path} when the test was last changed`;
    // Where a --map only confirms today's winner, the signature must still change, or the next run would ask again.
    for await (const now of respellings(context, wanted, heir.now, past?.entity.path))
      if (JSON.stringify(now) !== JSON.stringify(query)) return { old: query, now, heir: heir.now.path, evidence: why };
    if (heir.now.key === today?.key) return undefined;
  }

  const answer = await answerOf(context, outcome, query);
  const others =
    answer.status === 'found' ? [answer.match] : answer.status === 'ambiguous' ? answer.candidates : answer.nearMisses;
  const lost = trail && 'lost' in trail && !heir ? trail : undefined;
  const heirs = [
    ...(heir ? [{ path: heir.now.path, name: heir.now.definition.name }] : (lost?.heirs ?? [])),
    ...others,
  ];
  const meant = past ? [`it meant ${past.entity.definition.name} in ${past.entity.path}`] : [];
  const fate = heir ? `${heir.now.definition.name} in ${heir.now.path} does not satisfy the rest of it` : lost?.lost;
  const reason = [complaintOf(answer, today), ...meant, fate ?? []].flat().join('; ');
  const candidates = distinct(heirs.map((one) => one.path));
  return {
    reason: explain({ reason, candidates, heirs: lost?.heirs }),
    candidates,
    maps: await mapsFor(context, wanted, past, heirs),
  };
}
