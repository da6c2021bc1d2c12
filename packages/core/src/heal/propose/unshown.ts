import type { Reference } from '../../contracts/index.ts';
import { resolveIn, targetOf } from '../../graph/references.ts';
import { wordsOfFile } from '../../history/file-text.ts';
import { recentLosses } from '../../history/losses.ts';
import { PastMeanings } from '../../history/past-meanings.ts';
import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import type { Breakage } from '../detect/references.ts';
import type { Finding } from '../finding.ts';
import { fromHistory } from './from-history.ts';

/**
 * A module that passes on a dependency's names, or computes some, seems to have any name. Where it declared one until
 * lately, and history shows that under a new name, the reference is broken all the same.
 */
export async function renamedInOpenModules(
  project: Snapshot,
  path: string,
  references: Iterable<Reference>,
): Promise<Map<Breakage, Finding>> {
  const findings = new Map<Breakage, Finding>();
  const timeline = await Timeline.of(project);
  for (const reference of timeline ? references : []) {
    const resolution = await resolveIn(project, reference, path);
    const unshown = reference.names.filter((name) => {
      const target = targetOf(resolution, name);
      return (
        target && !target.definition && project.language(target.path) && !wordsOfFile(project, target.path).has(name)
      );
    });
    const lost = timeline && unshown.length > 0 ? (await recentLosses(timeline, path)).words : undefined;
    const lacking = unshown.filter((name) => lost?.has(name));
    const age = lost?.get(lacking[0] ?? '');
    if (!timeline || age === undefined || !timeline.has(age)) continue;
    const breakage = { path, reference, resolution, lacking };
    const { repair, basis } = (await fromHistory(new PastMeanings(timeline, path, reference, age), breakage)) ?? {};
    if (repair && basis && Object.values(repair.names).every(({ renamedTo }) => renamedTo))
      findings.set(breakage, { repair, basis });
  }
  return findings;
}
