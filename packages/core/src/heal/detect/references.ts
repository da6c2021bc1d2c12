import type { Reference, Resolution } from '../../contracts/index.ts';
import { resolveIn, targetOf } from '../../graph/references.ts';
import { PastMeanings } from '../../history/past-meanings.ts';
import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { ignoredLines } from './ignored.ts';

/** A reference that does not reach all that it takes, or may not. */
export interface Breakage {
  /** The file that holds it. */
  path: string;
  reference: Reference;
  resolution: Resolution;
  /** The names that it does not reach. */
  lacking: string[];
}

export function breakageIn(
  project: Snapshot,
  path: string,
  reference: Reference,
  resolution: Resolution,
): Breakage | undefined {
  if (resolution.status === 'external') return undefined;
  const lacking = reference.names.filter((name) => !targetOf(resolution, name));
  if (resolution.status === 'found' && lacking.length === 0) return undefined;
  return resolution.status === 'missing' && isNotBuilt(project, resolution.expected)
    ? undefined
    : { path, reference, resolution, lacking };
}

/** Where the reference leads, or would if its module were there. */
export function placesExpected({ resolution }: Breakage): readonly string[] {
  if (resolution.status === 'found') return resolution.files;
  return (resolution.status === 'missing' && resolution.expected) || [];
}

/**
 * A missing file that git would ignore has not been built yet. A rule for an ending, such as `*.js`, shows that only
 * where it covers every place that the module may be in.
 */
function isNotBuilt(project: Snapshot, expected: readonly string[] = []): boolean {
  const ignored = expected.filter((path) => project.ignores(path));
  const isRuleForEnding = (path: string): boolean =>
    project.ignores(path.replace(/[^/.]+((\.d)?\.[^/.]+)$/, '~$1')) && !project.ignores(path.replace(/[^/]+$/, '~'));
  return ignored.length > 0 && (ignored.length === expected.length || ignored.some((path) => !isRuleForEnding(path)));
}

/** Of the names that a reference can do without, those that were declared when its file was last changed, and are gone. */
async function namesLost(project: Snapshot, path: string, reference: Reference, now: Resolution): Promise<string[]> {
  const absent = reference.namesThrough?.filter((name) => !reference.names.includes(name) && !targetOf(now, name));
  const isOurs = now.status === 'found' || (now.status === 'missing' && !isNotBuilt(project, now.expected));
  const timeline = isOurs && absent?.length ? await Timeline.of(project) : undefined;
  if (!timeline || !absent) return [];
  const thens: Resolution[] = [];
  for (const age of new Set([1, ...timeline.changesTo(path, 1)])) {
    const meaning = await new PastMeanings(timeline, path, reference, age).last();
    if (meaning) thens.push(meaning.resolution);
  }
  return absent.filter((name) => thens.some((then) => targetOf(then, name)?.definition));
}

/** A file's references, by whether they reach what they take. */
export interface Detected {
  references: Reference[];
  broken: Breakage[];
  /** The others that reach the project, with the files of their modules. */
  sound: Map<Reference, readonly string[]>;
}

/** In a source file with tests inside, only the tests' references count. */
export async function testReferences(project: Snapshot, path: string, isAllTest: boolean): Promise<Reference[]> {
  return (await project.usage(path)).references.filter(({ testOnly }) => isAllTest || testOnly);
}

/** With `keepsWhole`, a reference to a whole module is not looked at name by name. */
export async function detectReferences(
  project: Snapshot,
  path: string,
  isAllTest: boolean,
  keepsWhole = false,
): Promise<Detected> {
  const ignored = ignoredLines(project.read(path) ?? '');
  const references = (await testReferences(project, path, isAllTest))
    .filter(({ line }) => !ignored.has(line))
    .map((reference) => (keepsWhole ? { ...reference, namesThrough: [] } : reference));
  const detected: Detected = { references, broken: [], sound: new Map() };
  for (const reference of references) {
    const resolution = await resolveIn(project, reference, path);
    const breakage = breakageIn(project, path, reference, resolution);
    const lacking = [...(breakage?.lacking ?? []), ...(await namesLost(project, path, reference, resolution))];
    if (breakage || lacking.length > 0) detected.broken.push({ path, reference, resolution, lacking });
    if (!breakage && resolution.status === 'found') detected.sound.set(reference, resolution.files);
  }
  return detected;
}
