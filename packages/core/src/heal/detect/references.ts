import type { Reference, Resolution } from '../../contracts/index.ts';
import { resolveIn, targetOf } from '../../graph/references.ts';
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

export async function detectReferences(project: Snapshot, path: string, isAllTest: boolean): Promise<Detected> {
  const ignored = ignoredLines(project.read(path) ?? '');
  const references = (await testReferences(project, path, isAllTest)).filter(({ line }) => !ignored.has(line));
  const detected: Detected = { references, broken: [], sound: new Map() };
  for (const reference of references) {
    const resolution = await resolveIn(project, reference, path);
    const breakage = breakageIn(project, path, reference, resolution);
    if (breakage) detected.broken.push(breakage);
    else if (resolution.status === 'found') detected.sound.set(reference, resolution.files);
  }
  return detected;
}
