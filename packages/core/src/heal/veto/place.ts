import { DEFAULT_CONFIG } from '../../config/defaults.ts';
import type { Repair } from '../../contracts/index.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { isInside } from '../../kit/paths.ts';
import { pathDetails } from '../../search/score.ts';
import type { Breakage } from '../detect/references.ts';
import { type Doubt, distinct } from '../finding.ts';
import { namesakes } from '../propose/candidates.ts';

// Code of the right name may have been there all along. Without history, its place is all that can show it.

function isAside(path: string): boolean {
  return pathDetails(path, DEFAULT_CONFIG.discovery.scoring.paths).some(({ score }) => score < 0);
}

/** Where the reference led, or would have. */
function oldPlaces({ resolution }: Breakage): readonly string[] {
  if (resolution.status === 'found') return resolution.files;
  return (resolution.status === 'missing' && resolution.expected) || [];
}

async function stillDeclared(
  project: Snapshot,
  breakage: Breakage,
  heirs: readonly string[],
): Promise<Doubt | undefined> {
  for (const path of breakage.resolution.status === 'found' ? breakage.resolution.files : []) {
    const kept = (await project.facts(path)).definitions.find(
      ({ name, exported, scope }) => !exported && !scope && breakage.lacking.includes(name),
    );
    if (kept && !heirs.includes(path))
      return { reason: `${path} still declares ${kept.name}, but does not export it`, candidates: [path, ...heirs] };
  }
  return undefined;
}

async function nearerHome(project: Snapshot, breakage: Breakage, heirs: readonly string[]): Promise<Doubt | undefined> {
  const [home] = project.packagesAround(oldPlaces(breakage)[0] ?? breakage.path);
  if (!home || heirs.some((path) => isInside(path, home))) return undefined;
  for (const name of breakage.lacking) {
    const own = (await namesakes(project, breakage.path, name, true)).filter(({ path }) => isInside(path, home));
    if (own.length === 0) continue;
    const reason = `${name} is declared in ${home} and in another package, and no history tells them apart`;
    return { reason, candidates: distinct([...own.map(({ path }) => path), ...heirs]) };
  }
  return undefined;
}

/** Why a repair that rests on names alone is likely to lead to a namesake. */
export async function bystander(project: Snapshot, breakage: Breakage, repair: Repair): Promise<Doubt | undefined> {
  const heirs = distinct([repair.module ?? [], Object.values(repair.names).map(({ path }) => path)].flat());
  const places = oldPlaces(breakage);
  const isProduct = (path: string): boolean => project.role(path) === 'source' && !isAside(path);
  // A language may look for a module in the test's own folder too, so the plain places decide only where all agree.
  const stray = places.length > 0 && places.every(isProduct) && heirs.find((path) => !isProduct(path));
  if (stray) {
    const reason = `only ${stray} fits, which stands among tests or examples, and no history shows a move there`;
    return { reason, candidates: heirs };
  }
  const wasDouble = places.length > 0 && places.every((path) => project.role(path) === 'double');
  if (wasDouble && heirs.some((path) => project.role(path) === 'source')) {
    return { reason: 'it named a test double, and only the real code fits', candidates: heirs };
  }
  return (await stillDeclared(project, breakage, heirs)) ?? nearerHome(project, breakage, heirs);
}
