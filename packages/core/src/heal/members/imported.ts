import { resolveIn } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { breakageIn } from '../detect/references.ts';
import type { Plan } from '../plan.ts';
import type { Edit } from '../result.ts';
import { sourceFileOf } from '../verify.ts';

/**
 * A member that is imported by its name makes a broken reference too. These are the plan's reports that still hold in
 * `text`, in which members have been repaired.
 */
export async function stillUnresolved(
  project: Snapshot,
  plan: Plan,
  text: string,
  renames: readonly Edit[],
): Promise<Plan['unresolved']> {
  const { path } = plan.file;
  const renamed = renames.map(({ from }) => from);
  const lackingOf = ({ reference }: Plan['unresolved'][number]): string[] =>
    plan.broken.find((breakage) => breakage.reference === reference)?.lacking ?? [];
  const mayBeRepaired = plan.unresolved.filter(
    (entry) => lackingOf(entry).length > 0 && lackingOf(entry).every((name) => renamed.includes(name)),
  );
  const lacking: string[] = [];
  for (const reference of mayBeRepaired.length > 0 ? (await sourceFileOf(project, path, text)).usage.references : [])
    lacking.push(...(breakageIn(project, path, reference, await resolveIn(project, reference, path))?.lacking ?? []));
  const isLacking = (name: string): boolean =>
    lacking.includes(name) || renames.some(({ from, to }) => from === name && lacking.includes(to));
  return plan.unresolved.filter(
    (entry) =>
      !mayBeRepaired.includes(entry) ||
      lackingOf(entry).some((name) => isLacking(name) || !entry.reference.names.includes(name)),
  );
}
