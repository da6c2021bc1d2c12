import type { Located } from '../contracts/index.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { codeOfDefinition } from './code.ts';
import { followDefinition } from './follow.ts';
import { tokensOf } from './likeness.ts';
import type { PastMeaning } from './past-meanings.ts';

async function exportsOf(project: Snapshot, path: string): Promise<Located[]> {
  const { definitions } = await project.facts(path);
  return definitions.flatMap((definition) =>
    definition.exported && !definition.anonymous && !definition.wholeFile ? { path, definition } : [],
  );
}

/**
 * The named export that a file's nameless main export became: the one new export that has all of its code.
 * `heir` is the file today.
 */
export async function namedExportFor(
  { timeline, age, project }: PastMeaning,
  old: Located,
  heir: string,
): Promise<{ now: Located; evidence: string[] } | undefined> {
  const main = project.language(old.path)?.mainExport ?? '';
  const statement = tokensOf((await codeOfDefinition(project, old)).text);
  const tokens = statement.slice(statement.indexOf(main) + 1);
  const known = (await exportsOf(project, old.path)).map(({ definition }) => definition.name);
  const step = timeline.stepFrom(age);
  const [after, path] = step.after.isListed(old.path) ? [step.after, old.path] : [timeline.working, heir];
  const fitting = [];
  for (const located of tokens.length > 0 ? await exportsOf(after, path) : []) {
    const written = tokensOf((await codeOfDefinition(after, located)).text);
    if (!known.includes(located.definition.name) && tokens.every((token) => written.includes(token)))
      fitting.push(located);
  }
  const [only, second] = fitting;
  if (!only || second) return undefined;
  const trail =
    after === timeline.working ? { now: only, evidence: [] } : await followDefinition(timeline, only, age - 1);
  const evidence = `the ${main} export of ${old.path} became ${only.definition.name} ${step.when} (the same code)`;
  return 'lost' in trail ? undefined : { now: trail.now, evidence: [evidence, ...trail.evidence] };
}
