import { filesAt, typedPath } from '../context/arguments.ts';
import type { Context } from '../context/context.ts';
import type { Repair } from '../contracts/index.ts';
import { AdaptiveTestsError } from '../errors.ts';
import { Evaluator } from '../graph/evaluator.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { decode } from '../project/encoding.ts';
import { isTestData } from '../project/roles.ts';
import { writeInRoot } from '../project/write.ts';
import { assuming } from './assumptions.ts';
import { detectLostMembers } from './detect/members.ts';
import { testFiles } from './detect/test-files.ts';
import { type Plan, planFile } from './plan.ts';
import type { Edit, HealResult, Unresolved } from './result.ts';
import { healSignatures } from './signatures.ts';
import { sourceFileOf } from './verify.ts';

export interface HealOptions {
  /** Default: every test file and helper. */
  paths?: readonly string[];
  write?: boolean;
}

interface Change {
  path: string;
  before: string;
  after: string;
  edits: Edit[];
}

async function filesToHeal(context: Context, paths: readonly string[]): Promise<Map<string, boolean>> {
  if (paths.length === 0) return testFiles(context.project);
  const chosen = paths.flatMap((typed) => {
    const { files, isFolder } = filesAt(context, typed);
    return files.filter((path) => !isFolder || !isTestData(path) || isTestData(`${typedPath(context, typed)}/`));
  });
  return new Map(chosen.map((path) => [path, true]));
}

/** A use that follows its repaired import, with its own line as it was, is no edit of its own. */
function editsOf({ file, text, repairs }: Plan): Edit[] {
  if (repairs.length === 0) return [];
  const [before, after] = [file.text.split('\n'), new Set(text.split('\n'))];
  const edits = repairs.map(({ edit }) => edit);
  const isVisible = ({ line }: Edit): boolean => !after.has(before[line - 1] ?? '');
  const shown = new Set(edits.filter(isVisible).map(({ to }) => to));
  const follows = ({ from, to }: Edit): boolean => shown.has(to) || (to === from && shown.size > 0);
  return edits.filter((edit) => isVisible(edit) || !follows(edit));
}

/** Saves the changes that can be saved as their files were, and reports the others. */
async function save(project: Snapshot, changes: readonly Change[], result: HealResult, write: boolean): Promise<void> {
  const [{ resave }, { createTwoFilesPatch }] = await Promise.all([import('../project/resave.ts'), import('diff')]);
  const ready = changes.flatMap(({ path, before, after, edits }) => {
    const bytes = project.bytes(path);
    // Another process may just have made the same repair.
    if (!bytes || ![before, after].includes(decode(bytes).text)) {
      throw new AdaptiveTestsError(
        'WRITE_FAILED',
        `${path} changed while it was being healed.`,
        'Nothing was written. Run the command again.',
      );
    }
    const content = resave(bytes, after);
    if (!content) {
      const reason = (to: string): string =>
        `it should be ${to}, but the file's encoding cannot be kept: save it as UTF-8`;
      result.unresolved.push(
        ...edits.map(({ line, from, to }) => ({ path, line, from, reason: reason(to), candidates: [] })),
      );
      return [];
    }
    result.edits.push(...edits);
    result.diff += createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, {
      context: 2,
    }).replace(/^=+\n/, '');
    return [{ path, content }];
  });
  for (const { path, content } of write ? ready : []) writeInRoot(project.root, path, content);
}

/** Repairs the references that a refactor broke. All is planned before anything is written. */
export async function heal(context: Context, { paths = [], write = false }: HealOptions): Promise<HealResult> {
  const { project, timings } = context;
  const files = await filesToHeal(context, paths);
  await timings.measure('read and parse', () => project.preload('usage', [...files.keys()]));
  const progress = project.readOptions.reading.track(files.size);
  const changes: Change[] = [];
  const unresolved: Unresolved[] = [];
  const repairs = new Map<string, Repair[]>();

  for (const [path, isAllTest] of files) {
    const plan = await timings.measure('plan', () => planFile(project, path, isAllTest));
    const { file } = plan;
    repairs.set(path, plan.repairs);
    const lines = file.usage.signatures?.map(({ line }) => line) ?? [];
    const edited = lines.length > 0 && plan.text !== file.text ? await sourceFileOf(project, path, plan.text) : file;
    const signatures = await healSignatures(context, { ...edited, text: plan.text }, lines);
    const edits = [...editsOf(plan), ...signatures.edits].sort((a, b) => a.line - b.line);
    if (edits.length > 0) changes.push({ path, before: file.text, after: signatures.text, edits });
    unresolved.push(...plan.unresolved.map(({ reference: _, ...entry }) => entry), ...signatures.unresolved);
    // Test data that a test imports is one of its helpers.
    for (const helper of paths.length === 0 ? plan.reached : [])
      if (project.language(helper) && project.role(helper) === 'double') files.set(helper, true);
    progress(1);
  }

  const evaluator = new Evaluator(project, { assumed: assuming((path) => repairs.get(path)) });
  unresolved.push(...(await timings.measure('members', () => detectLostMembers(evaluator, files))));

  const result: HealResult = {
    edits: [],
    unresolved,
    diff: '',
    written: write && changes.length > 0,
    checked: files.size,
  };
  if (changes.length > 0) await save(project, changes, result, write);
  return result;
}
