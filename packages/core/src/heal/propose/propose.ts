import type { Reference } from '../../contracts/index.ts';
import { resolveIn } from '../../graph/references.ts';
import { PastMeanings } from '../../history/past-meanings.ts';
import { type Age, Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { fold } from '../../spelling.ts';
import { type Breakage, breakageIn, placesExpected } from '../detect/references.ts';
import type { Finding } from '../finding.ts';
import { notCheckedOut } from '../veto/checkout.ts';
import { possibleFiles } from './candidates.ts';
import { fromHistory } from './from-history.ts';
import { guess, guessIfOurs } from './guess.ts';
import { withoutContents } from './partial-clone.ts';

const COMMITS_WITH_GONE_FILES = 1000;

const withParents = (ages: readonly Age[]): Age[] => ages.flatMap((age) => [age, age + 1]);

/** A renamed class has no namesake today, but the log has a deleted file of its name. */
function isNamedAsGoneFile(timeline: Timeline, { path, reference }: Breakage): boolean {
  const { working } = timeline;
  const stems = working.memo(`goneStems:${working.languageOf(path)}`, () => {
    const gone = timeline
      .changesSince(COMMITS_WITH_GONE_FILES)
      .flatMap((change) => (change.isDeleted ? change.path : []));
    const kin = gone.filter((file) => working.kinOf(path).includes(working.languageOf(file) ?? ''));
    return new Set(kin.map((file) => fold(working.moduleStem(file))));
  });
  return stems.has(fold(reference.text.replace(/^.*[/.:\\]/, '')));
}

/** Whether another broken reference of the file names the project's code. A glob import has no name to look for. */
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
async function proposeIfOurs(
  timeline: Timeline,
  breakage: Breakage,
  siblings: readonly Reference[],
): Promise<Finding | undefined> {
  const { working } = timeline;
  const suppliers = breakage.resolution.status === 'unknown' ? (breakage.resolution.suppliers ?? []) : [];
  // A doc test takes names from its own file, so a change to that file does not show that the test was looked at.
  if (suppliers.includes(breakage.path)) {
    const changes = (): Age[] => withParents(timeline.changesTo(breakage.path));
    return fromHistory(new PastMeanings(timeline, breakage.path, breakage.reference, [changes]), breakage);
  }
  const hasNamesake =
    (await possibleFiles(working, breakage, true)).length > 0 || (await hasLostName(working, breakage.path, siblings));
  const lastChange = (): Age => timeline.changesTo(breakage.path, 1)[0] ?? 1;
  const isSuspect = (): boolean =>
    hasNamesake ||
    isNamedAsGoneFile(timeline, breakage) ||
    timeline.changesToAny(suppliers).some((age) => age < lastChange());
  const probes = (): Age[] => (isSuspect() ? withParents([lastChange()]) : []);
  const past = new PastMeanings(timeline, breakage.path, breakage.reference, [probes]);
  const meaning = await past.last();
  const merge = meaning?.timeline.merge;
  const finding = meaning && (!merge || merge.age === lastChange()) ? await fromHistory(past, breakage) : undefined;
  // Code that went in the very commit that last changed the file was likely swapped for a dependency.
  return meaning && (finding?.repair || (!merge && meaning.age <= lastChange())) ? finding : undefined;
}

/** Where to look for the last commit in which a reference worked, the likeliest places first. */
export function pastOf(timeline: Timeline, breakage: Breakage): PastMeanings {
  const { path, reference } = breakage;
  const probes = [
    (): Age[] => withParents(timeline.changesToAny(placesExpected(breakage))),
    (): Age[] => withParents(timeline.changesTo(path)),
    (): Age[] => timeline.spread(),
  ];
  return timeline.memo(
    `past:${path}:${reference.span.start}:${reference.names}`,
    () => new PastMeanings(timeline, path, reference, probes),
  );
}

/** Says what a broken reference should mean, or why that is not known. Nothing where it is a dependency after all. */
export async function propose(
  project: Snapshot,
  breakage: Breakage,
  siblings: readonly Reference[],
): Promise<Finding | undefined> {
  const { resolution, reference } = breakage;
  if (resolution.status === 'missing' && resolution.evident) {
    return { repair: { reference, names: {}, evidence: resolution.evident } };
  }
  const absence = await notCheckedOut(project, breakage);
  if (absence) return { doubt: absence };
  const timeline = await Timeline.of(project);
  if (resolution.status === 'unknown') {
    const finding = timeline && (await proposeIfOurs(timeline, breakage, siblings));
    return finding ?? (timeline?.isComplete ? undefined : guessIfOurs(project, breakage));
  }
  if (!timeline) return guess(project, breakage, siblings);

  const past = pastOf(timeline, breakage);
  const byName = (): Promise<Finding> => guess(project, breakage, siblings);
  const finding = await fromHistory(past, breakage);
  return finding?.repair ? finding : ((await withoutContents(past, breakage, byName)) ?? finding ?? byName());
}
