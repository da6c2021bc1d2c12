import type { Context } from '../context/context.ts';
import { Timeline } from '../history/timeline.ts';
import { alsoBroken } from './detect/also-broken.ts';
import { problemOf, type Selection, selectFiles } from './detect/files.ts';
import { checkMappings, type Mapping, readMappings } from './maps/mapping.ts';
import { stillUnresolved } from './members/imported.ts';
import { planMembers } from './members/plan.ts';
import { type Plan, planFile } from './plan.ts';
import type { Edit, HealResult } from './result.ts';
import { type Change, save } from './save.ts';
import { healSignatures } from './signatures/signatures.ts';
import { sourceFileOf } from './verify.ts';

export interface HealOptions {
  /** Default: every test file and helper. */
  paths?: readonly string[];
  /** The values of `--map`. */
  maps?: readonly string[];
  write?: boolean;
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

/** With `withHelpers`, the test data that a test imports is added to the files, as one of its helpers. */
async function planAll(
  { project }: Context,
  { files, isIgnored }: Selection,
  mappings: readonly Mapping[],
  withHelpers: boolean,
): Promise<Map<string, Plan>> {
  const progress = project.readOptions.reading.track(files.size);
  const plans = new Map<string, Plan>();
  for (const [path, isAllTest] of files) {
    const plan = await planFile(project, path, isAllTest, mappings);
    plans.set(path, plan);
    for (const helper of withHelpers ? plan.reached : [])
      if (project.language(helper) && project.role(helper) === 'double' && !isIgnored(helper)) files.set(helper, true);
    progress(1);
  }
  return plans;
}

/** Repairs what a refactor broke. All is planned before anything is written. */
export async function heal(
  context: Context,
  { paths = [], maps = [], write = false }: HealOptions,
): Promise<HealResult> {
  const { project, timings } = context;
  const timeline = await Timeline.of(project);
  const mappings = await readMappings(context, maps);
  const selection = await selectFiles(context, paths);
  const { files, unchecked } = selection;
  await timings.measure('read and parse', () => project.preload('usage', [...files.keys()]));
  const plans = await timings.measure('plan', () => planAll(context, selection, mappings, paths.length === 0));
  const members = await timings.measure('members', () => planMembers(project, files, plans, mappings));

  const history = timeline?.extent ?? 'none';
  const result: HealResult = {
    edits: [],
    unresolved: [],
    unchecked,
    alsoBroken: [],
    history,
    diff: '',
    written: false,
    checked: 0,
  };
  const changes: Change[] = [];
  for (const [path, plan] of plans) {
    const { file } = plan;
    const {
      text = plan.text,
      edits: renames = [],
      unresolved = [],
      problem = await problemOf(context, path),
    } = members.get(path) ?? {};
    const lines = file.usage.signatures?.map(({ line }) => line) ?? [];
    const edited = lines.length > 0 && text !== file.text ? await sourceFileOf(project, path, text) : file;
    const signatures = await healSignatures(context, { ...edited, text }, lines, mappings);
    const edits = [...editsOf(plan), ...renames, ...signatures.edits].sort((a, b) => a.line - b.line);
    if (edits.length > 0) changes.push({ path, before: file.text, after: signatures.text, edits });
    result.unresolved.push(
      ...(await stillUnresolved(project, plan, text, renames)).map(({ reference: _, ...entry }) => entry),
      ...signatures.unresolved,
      ...unresolved,
    );
    if (problem) unchecked.push({ path, reason: /^(has|is|cannot) /.test(problem) ? `it ${problem}` : problem });
    else result.checked++;
  }
  if (result.history === 'full' && timeline?.blobs.wasMissed) result.history = 'partial';
  await checkMappings(project, mappings);
  if (paths.length === 0)
    result.alsoBroken = (await alsoBroken(project, [...plans.values()])).filter((path) => !selection.isIgnored(path));
  if (changes.length > 0) await save(project, changes, result, write);
  return result;
}
