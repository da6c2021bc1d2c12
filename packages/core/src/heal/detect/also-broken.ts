import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import { heirsOf } from '../finding.ts';
import type { Plan } from '../plan.ts';
import { type Breakage, detectReferences, placesExpected } from './references.ts';

/** What the refactor took away: what the tests lack, and the code that was deleted in the last commit or since. */
async function lossesOf(
  project: Snapshot,
  broken: readonly Breakage[],
): Promise<{ paths: Set<string>; names: Set<string>; moved: string[] }> {
  const timeline = await Timeline.of(project);
  const changed = timeline ? [...timeline.past(1).differing, ...timeline.changesAt(1).map(({ path }) => path)] : [];
  const deleted = changed.filter((path) => project.language(path) && !project.isListed(path));
  const missing = broken.filter(({ resolution }) => resolution.status !== 'found').flatMap(placesExpected);
  const stems = new Set(deleted.map((file) => project.moduleStem(file)));
  const isNew = (path: string): boolean => !timeline?.past(1).isListed(path) || changed.includes(path);
  return {
    paths: new Set([...deleted, ...missing]),
    names: new Set(broken.flatMap(({ lacking }) => lacking)),
    moved: project
      .paths()
      .filter((path) => stems.has(project.moduleStem(path)) && project.language(path) && isNew(path)),
  };
}

/** The source files that refer to what the tests lost, or that moved and left their own imports behind. */
export async function alsoBroken(project: Snapshot, plans: readonly Plan[]): Promise<string[]> {
  const broken = plans.flatMap((plan) => plan.broken);
  const { paths, names, moved } = await lossesOf(project, broken);
  const texts = new Set(broken.map(({ reference }) => reference.text));
  const heirs = new Set([...moved, ...plans.flatMap(({ repairs }) => repairs.flatMap(heirsOf))]);
  const suspects = new Set(heirs);
  for (const word of distinct([...[...paths].map((file) => project.moduleStem(file)), ...names]).filter(Boolean))
    for (const { name } of project.languages)
      for (const path of await project.mentioning(word, name)) suspects.add(path);
  const sources = [...suspects].filter((path) => project.language(path) && project.role(path) === 'source').sort();
  await project.preload('usage', sources);

  const found = [];
  for (const path of sources) {
    const isByRefactor = (breakage: Breakage): boolean => {
      const { reference, resolution, lacking } = breakage;
      if (reference.testOnly) return false;
      if (resolution.status === 'unknown') return texts.has(reference.text);
      const isGone =
        resolution.status === 'missing' &&
        (heirs.has(path) || placesExpected(breakage).some((place) => paths.has(place)));
      return isGone || lacking.some((name) => names.has(name));
    };
    if ((await detectReferences(project, path, true)).broken.some(isByRefactor)) found.push(path);
  }
  return found;
}
