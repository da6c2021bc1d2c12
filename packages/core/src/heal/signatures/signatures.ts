import type { Context } from '../../context/context.ts';
import type { SignatureUse, SourceFile } from '../../contracts/index.ts';
import { isOurs } from '../../errors.ts';
import { Timeline } from '../../history/timeline.ts';
import { folderOf } from '../../kit/paths.ts';
import { applyEdits, type TextEdit } from '../../kit/text.ts';
import { ignoredLines } from '../detect/ignored.ts';
import type { Mapping } from '../maps/mapping.ts';
import type { Edit, Unresolved } from '../result.ts';
import { examine, type Finding } from './examine.ts';
import { lastChangeOf } from './past.ts';
import { fieldEdits } from './respell.ts';

/** Examines a signature as the library would resolve it from a test, once for all the tests that it is the same to. */
async function findingFor(
  context: Context,
  path: string,
  { signature }: SignatureUse,
  mappings: readonly Mapping[],
): Promise<Finding> {
  const { project } = context;
  const timeline = await Timeline.of(project);
  const age = timeline && (await lastChangeOf(timeline, path, signature));
  const asked = { ...context, home: folderOf(path), only: project.kinOf(path) };
  const key = `signature:${project.packagesAround(path)[0]}:${asked.only}:${age}:${JSON.stringify(signature)}`;
  try {
    return await project.memo(key, () => examine(asked, { path, signature, age }, mappings));
  } catch (error) {
    if (isOurs(error) && error.code === 'INVALID_SIGNATURE') return { reason: error.summary, candidates: [], maps: [] };
    throw error;
  }
}

/** Checks and repairs a file's literal `discover` signatures. `lines` are theirs on disk, before any other repair. */
export async function healSignatures(
  context: Context,
  { path, text, usage }: SourceFile,
  lines: readonly number[],
  mappings: readonly Mapping[],
): Promise<{ text: string; edits: Edit[]; unresolved: Unresolved[] }> {
  const ignored = ignoredLines(text);
  const textEdits: TextEdit[] = [];
  const edits: Edit[] = [];
  const unresolved: Unresolved[] = [];
  for (const [index, use] of (usage.signatures ?? []).entries()) {
    const finding = ignored.has(use.line) ? undefined : await findingFor(context, path, use, mappings);
    if (!finding) continue;
    const place = { path, line: lines[index] ?? use.line, from: JSON.stringify(use.signature) };
    if ('reason' in finding) {
      unresolved.push({ ...place, ...finding });
      continue;
    }
    const { old, now, heir, evidence } = finding;
    const changes = fieldEdits(use, old, now);
    if (!changes)
      unresolved.push({ ...place, reason: `it must be edited by hand: ${evidence}`, candidates: [heir], maps: [] });
    for (const { from, to, edits: spelled } of changes ?? []) {
      textEdits.push(...spelled);
      edits.push({ ...place, from, to, evidence });
    }
  }
  return { text: applyEdits(text, textEdits), edits, unresolved };
}
