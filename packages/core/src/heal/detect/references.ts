import type { Reference, Resolution } from '../../contracts/index.ts';
import { targetOf } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';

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

/** Git must ignore the likeliest place: a rule for `*.d.ts` or `*.js` says nothing of a module that may be `.ts`. */
function isNotBuilt(project: Snapshot, expected: readonly string[] = []): boolean {
  const ignored = expected.filter((path) => project.ignores(path));
  const isRuleForEnding = (path: string): boolean =>
    project.ignores(path.replace(/[^/.]+((\.d)?\.[^/.]+)$/, '~$1')) && !project.ignores(path.replace(/[^/]+$/, '~'));
  return ignored.length > 0 && (ignored.length === expected.length || ignored.some((path) => !isRuleForEnding(path)));
}

/** The references of a file that are a test's: all of them, unless it is a source file with tests inside. */
export async function testReferences(project: Snapshot, path: string, isWhole: boolean): Promise<Reference[]> {
  const { references } = await project.usage(path);
  return isWhole ? references : references.filter(({ testOnly }) => testOnly);
}
