import type { Reference, Repair, Resolution, SourceFile } from '../contracts/index.ts';
import { resolveIn, targetOf } from '../graph/references.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { folderOf } from '../kit/paths.ts';
import { breakageIn } from './detect/references.ts';

export async function sourceFileOf(project: Snapshot, path: string, text: string): Promise<SourceFile> {
  const job = { path, text, language: project.languageOf(path) ?? '' };
  const usage = (await project.readOptions.reading.parse('usage', [job], false)).get(path);
  return { path, text, usage: usage ?? { references: [], tests: [] } };
}

function leadsAstray(
  reference: Reference,
  resolution: Resolution,
  repairs: readonly Repair[],
  spellings: readonly string[],
): boolean {
  if (resolution.status !== 'found') return false;
  return repairs.some((repair, index) => {
    if (reference.text !== spellings[index]) return false;
    const { module, names } = repair;
    if (module && Object.keys(names).length === 0 && resolution.files.length > 0) {
      return !resolution.files.some((path) => folderOf(path) === folderOf(module));
    }
    return Object.entries(names).some(([name, destination]) => {
      const target = targetOf(resolution, destination.renamedTo ?? name);
      // Parts of one declaration may stand in several files, so its scope will do where the path differs.
      const isSame =
        target?.path === destination.path ||
        (target?.definition?.scope !== undefined && target.definition.scope === destination.definition?.scope);
      return target?.definition !== undefined && destination.definition !== undefined && !isSame;
    });
  });
}

/** Why an edited text cannot be trusted, if it cannot: it is read again, and must reach what the repairs meant. */
export async function verify(
  project: Snapshot,
  before: SourceFile,
  text: string,
  repairs: readonly Repair[],
  spellings: readonly string[],
): Promise<string | undefined> {
  if (text === before.text) return 'no other spelling reaches it';
  const { usage } = await sourceFileOf(project, before.path, text);
  if (usage.problem && !before.usage.problem) return `the edit would leave a ${usage.problem}`;
  const known = new Set(before.usage.references.map((reference) => reference.text));
  const repaired = new Set(
    repairs.flatMap(({ reference, names }) =>
      reference.whole ? Object.values(names).flatMap(({ renamedTo }) => renamedTo ?? []) : [],
    ),
  );
  const unseen = new Set(repairs.flatMap(({ names }) => Object.keys(names).filter((name) => !names[name]?.definition)));
  for (const reference of usage.references) {
    if (known.has(reference.text) && !spellings.includes(reference.text)) continue;
    const resolution = await resolveIn(project, reference, before.path);
    const breakage = breakageIn(project, before.path, reference, resolution);
    const isOld =
      known.has(reference.text) &&
      !repairs.some(
        (repair) =>
          repair.reference.text === reference.text &&
          Object.keys(repair.names).some((name) => breakage?.lacking.includes(name)),
      );
    const lacking = breakage?.lacking.filter((name) => !unseen.has(name)) ?? [];
    if (breakage && !isOld && resolution.status === 'missing') return `${reference.text} would not resolve either`;
    if (breakage && !isOld && resolution.status === 'found' && lacking.length > 0)
      return `${reference.text} does not offer ${lacking.join(', ')}`;
    const stale =
      resolution.status === 'found' &&
      reference.namesThrough?.find((name) => repaired.has(name) && !targetOf(resolution, name));
    if (stale) return `${reference.text} does not offer ${stale}`;
    if (leadsAstray(reference, resolution, repairs, spellings)) return `${reference.text} would mean other code`;
  }
  return undefined;
}
