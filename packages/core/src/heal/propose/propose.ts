import type { Reference } from '../../contracts/index.ts';
import { resolveIn } from '../../graph/references.ts';
import { moduleStem } from '../../history/file-succession.ts';
import { type Age, Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { fold } from '../../spelling.ts';
import { type Breakage, breakageIn } from '../detect/references.ts';
import type { Finding } from '../finding.ts';
import { possibleFiles } from './candidates.ts';
import { Investigation } from './from-history.ts';
import { guess, guessStranger } from './guess.ts';

const withParents = (ages: readonly Age[]): Age[] => ages.flatMap((age) => [age, age + 1]);

/** What was renamed leaves no namesake today, but the file that was named for it is in the log. */
function isNamedAsGoneFile(timeline: Timeline, { path, reference }: Breakage): boolean {
  const { working } = timeline;
  const stems = working.memo(`goneStems:${working.languageOf(path)}`, () => {
    const gone = working.memo('recentlyGone', () => timeline.recentlyGone());
    const kin = gone.filter((file) => working.kinOf(path).includes(working.languageOf(file) ?? ''));
    return new Set(kin.map((file) => fold(moduleStem(file))));
  });
  return stems.has(fold(reference.text.replace(/^.*[/.:\\]/, '')));
}

/** A glob or a macro has no namesake, but seldom breaks alone: another reference of its file will have one. */
function hasLostName(project: Snapshot, path: string, references: readonly Reference[]): Promise<boolean> {
  return project.memo(`hasLostName:${path}`, async () => {
    for (const reference of references.filter(({ names }) => names.length > 0)) {
      const breakage = breakageIn(project, path, reference, await resolveIn(project, reference, path));
      if (breakage && (await possibleFiles(project, breakage, true)).length > 0) return true;
    }
    return false;
  });
}

/** What may be a dependency is broken only if it was the project's own when its file was last changed, or since. */
async function diagnoseStranger(
  timeline: Timeline,
  breakage: Breakage,
  siblings: readonly Reference[],
): Promise<Finding | undefined> {
  const { working } = timeline;
  const hasNamesake =
    (await possibleFiles(working, breakage, true)).length > 0 || (await hasLostName(working, breakage.path, siblings));
  const lastChange = (): Age => timeline.changesTo(breakage.path)[0] ?? 1;
  const suppliers = breakage.resolution.status === 'unknown' ? (breakage.resolution.suppliers ?? []) : [];
  const isSuspect = (): boolean =>
    hasNamesake ||
    isNamedAsGoneFile(timeline, breakage) ||
    timeline.changesToAny(suppliers).some((age) => age < lastChange());
  const probes = (): Age[] => (isSuspect() ? withParents([lastChange()]) : []);
  const investigation = new Investigation(timeline, breakage, probes);
  const meaning = await investigation.lastMeaning();
  const finding = meaning && (await investigation.conclude());
  // Code that went in the very commit that last changed the file was likely swapped for a dependency.
  return meaning && (finding?.repair || meaning.age <= lastChange()) ? finding : undefined;
}

/** Decides what is to be done about a fault. Nothing where it is no fault after all. */
export async function diagnose(
  project: Snapshot,
  breakage: Breakage,
  siblings: readonly Reference[],
): Promise<Finding | undefined> {
  const { resolution, reference, path } = breakage;
  if (resolution.status === 'missing' && resolution.evident) {
    return { repair: { reference, names: {}, evidence: resolution.evident } };
  }
  const timeline = await Timeline.of(project);
  if (resolution.status === 'unknown') {
    const finding = timeline && (await diagnoseStranger(timeline, breakage, siblings));
    return finding ?? (timeline?.isComplete ? undefined : guessStranger(project, breakage));
  }
  if (!timeline) return guess(project, breakage, siblings);

  const places =
    resolution.status === 'found' ? resolution.files : resolution.status === 'missing' ? resolution.expected : [];
  const probes = (): Age[] => [
    ...withParents([...timeline.changesTo(path), ...timeline.changesToAny(places ?? [])]),
    ...timeline.spread(),
  ];
  const finding = await new Investigation(timeline, breakage, probes).conclude();
  if (finding) return finding;

  const guessed = await guess(project, breakage, siblings);
  if (!guessed.repair || !timeline.isComplete) return guessed;
  // A whole history that never held the old place leaves only code that has never been committed to have come from it.
  const { module, names } = guessed.repair;
  const candidates = [...new Set([module ?? [], Object.values(names).map((destination) => destination.path)].flat())];
  if (candidates.every((candidate) => !timeline.past(1).isListed(candidate))) return guessed;
  return { doubt: { reason: 'no commit shows that it ever resolved, so nothing shows what it means', candidates } };
}
