import type { Context } from '../context/context.ts';
import type { SignatureUse, SourceFile } from '../contracts/index.ts';
import { isOurs } from '../errors.ts';
import { followDefinition } from '../history/follow.ts';
import { type Age, Timeline } from '../history/timeline.ts';
import { distinct } from '../kit/collections.ts';
import { folderOf, isInside } from '../kit/paths.ts';
import { applyEdits, type TextEdit } from '../kit/text.ts';
import { openCandidate } from '../search/binding.ts';
import type { Contestant } from '../search/contest.ts';
import { admittedBy } from '../search/file-path.ts';
import { showSignature } from '../search/messages.ts';
import { answerOf, decide } from '../search/search.ts';
import { parseSignature, type Query } from '../search/signature.ts';
import type { Doubt } from './finding.ts';
import type { Edit, Unresolved } from './result.ts';

type Finding = { newName: string; evidence: string } | Doubt | undefined;

/** A namesake that wins in such a place got no warning while the test's real subject had the name. */
function isOutsider({ project }: Context, path: string, { candidate }: Contestant): boolean {
  const isPenalised = candidate.details.some(({ type, score }) => type === 'path' && score < 0);
  return isPenalised || !isInside(candidate.path, project.packagesAround(path)[0] ?? '');
}

/** `today` is the file whose declaration wins now, if one does. */
async function renamed(context: Context, path: string, query: Query, today?: string): Promise<Finding> {
  const timeline = await Timeline.of(context.project);
  const { name } = query;
  if (!timeline || typeof name !== 'string') return undefined;
  const winnerAt = async (age: Age) => (await decide({ ...context, project: timeline.at(age) }, query)).winner?.entity;
  const probes = (): Age[] => [2, ...timeline.changesTo(path).flatMap((age) => [age, age + 1])];
  const age = await timeline.search([probes], async (at) => ((await winnerAt(at))?.path ?? today) !== today);
  const old = age && (await winnerAt(age));
  const trail = age && old && old.definition.name === name ? await followDefinition(timeline, old, age) : undefined;
  if (!trail || 'lost' in trail) return undefined;
  const newName = trail.now.definition.name;
  if (newName === name) return undefined;
  const { winner } = await decide(context, { ...query, name: newName });
  return winner?.entity.path === trail.now.path ? { newName, evidence: trail.evidence.join('; ') } : undefined;
}

async function examine(context: Context, path: string, { signature }: SignatureUse): Promise<Finding> {
  try {
    const query = parseSignature(signature);
    const outcome = await decide(context, query);
    const { winner } = outcome;
    if (winner) {
      const mayHaveSlipped = !query.filePath && isOutsider(context, path, winner);
      return mayHaveSlipped ? await renamed(context, path, query, winner.entity.path) : undefined;
    }
    if (outcome.status === 'not-found' && (await openCandidate(context, outcome.judged, query))) return undefined;
    // It may ask for a dependency or an ignored file, which this walk has left out.
    const admits = admittedBy(query.filePath);
    if (
      admits?.('node_modules', true) ||
      (typeof query.filePath === 'string' && context.project.ignores(`${query.filePath}~`))
    )
      return undefined;
    const answer = await answerOf(context, outcome, query);
    if (answer.status === 'ambiguous') {
      const reason = `it is ambiguous; use one of ${answer.candidates.map((candidate) => showSignature(candidate.signature)).join(', ')}`;
      return { reason, candidates: distinct(answer.candidates.map((candidate) => candidate.path)) };
    }
    const misses = answer.status === 'not-found' ? answer.nearMisses : [];
    return (
      (await renamed(context, path, query)) ?? {
        reason: 'nothing matches it',
        candidates: distinct(misses.map((miss) => miss.path)),
      }
    );
  } catch (error) {
    if (isOurs(error) && error.code === 'INVALID_SIGNATURE') return { reason: error.summary, candidates: [] };
    throw error;
  }
}

/** Checks a file's literal `discover` signatures, as the library would resolve them from there. */
export async function healSignatures(
  context: Context,
  file: SourceFile,
  lines: readonly number[],
): Promise<{ text: string; edits: Edit[]; unresolved: Unresolved[] }> {
  const { project } = context;
  const { path } = file;
  const asked = { ...context, home: folderOf(path), only: project.kinOf(path) };
  const textEdits: TextEdit[] = [];
  const edits: Edit[] = [];
  const unresolved: Unresolved[] = [];
  for (const [index, use] of (file.usage.signatures ?? []).entries()) {
    const key = `signature:${project.packagesAround(path)[0]}:${JSON.stringify(use.signature)}`;
    const finding = await project.memo(key, () => examine(asked, path, use));
    const line = lines[index] ?? use.line;
    if (finding && 'newName' in finding && use.nameSpan) {
      textEdits.push({ ...use.nameSpan, text: finding.newName });
      edits.push({ path, line, from: use.signature.name ?? '', to: finding.newName, evidence: finding.evidence });
    } else if (finding) {
      const doubt = 'reason' in finding ? finding : { reason: finding.evidence, candidates: [] };
      unresolved.push({
        path,
        line,
        from: JSON.stringify(use.signature),
        reason: doubt.reason,
        candidates: doubt.candidates,
        maps: [],
      });
    }
  }
  return { text: applyEdits(file.text, textEdits), edits, unresolved };
}
