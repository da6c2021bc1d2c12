import { Timeline } from '../../history/timeline.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { isInside } from '../../kit/paths.ts';
import { absentSubmodules, submoduleAround } from '../../project/submodules.ts';
import { type Breakage, placesExpected } from '../detect/references.ts';
import { type Doubt, heirsOf } from '../finding.ts';
import type { Proposal } from './proposal.ts';

// A checkout may lack code that is not gone, and hold code whose history is another repository's.

const CHECK_OUT = 'is not checked out: run git submodule update --init --recursive';

/** Where a reference leads to a place that git has left empty, there is nothing to repair. */
export async function notCheckedOut(project: Snapshot, breakage: Breakage): Promise<Doubt | undefined> {
  const places = breakage.resolution.status === 'missing' ? placesExpected(breakage) : [];
  const submodule = absentSubmodules(project).find((folder) => places.some((path) => isInside(path, folder)));
  if (submodule) return { reason: `it leads into the submodule ${submodule}, which ${CHECK_OUT}`, candidates: [] };
  // Git calls a file unchanged, though it is not on disk, only where a sparse checkout leaves it out.
  const head = (await Timeline.of(project))?.past(1);
  const skipped = places.find((path) => head?.ids.has(path) && !head.differing.has(path) && !project.locate(path));
  if (!skipped) return undefined;
  return { reason: `the sparse checkout leaves out ${skipped}: widen it with git sparse-checkout add`, candidates: [] };
}

/** Only a relative path shows by itself that it never led into a submodule. */
export async function mayBeInAbsentSubmodule({
  project,
  breakage,
  repair,
  basis,
}: Proposal): Promise<Doubt | undefined> {
  const isRelative = breakage.resolution.status === 'missing' && breakage.reference.text.startsWith('.');
  const [submodule] = basis === 'name' && !isRelative ? absentSubmodules(project) : [];
  if (!submodule) return undefined;
  return { reason: `it may mean code in the submodule ${submodule}, which ${CHECK_OUT}`, candidates: heirsOf(repair) };
}

export async function isNamesakeInSubmodule({ project, repair, basis }: Proposal): Promise<Doubt | undefined> {
  const candidates = basis === 'name' ? heirsOf(repair) : [];
  const [submodule] = candidates.flatMap((path) => submoduleAround(project, path) ?? []);
  if (!submodule) return undefined;
  return { reason: `only a name leads to the submodule ${submodule}, whose history is not read`, candidates };
}
