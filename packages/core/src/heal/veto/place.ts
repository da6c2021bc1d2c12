import { DEFAULT_CONFIG } from '../../config/defaults.ts';
import { Timeline } from '../../history/timeline.ts';
import { distinct } from '../../kit/collections.ts';
import { isInside } from '../../kit/paths.ts';
import { pathDetails } from '../../search/score.ts';
import { placesExpected } from '../detect/references.ts';
import { type Doubt, heirsOf } from '../finding.ts';
import { namesakes } from '../propose/candidates.ts';
import type { Proposal } from './proposal.ts';

// A repair that rests on a name may lead to unrelated code that had that name all along. Its place can give it away.

/** In a folder of examples or the like, which `discover` scores down. */
function isAside(path: string): boolean {
  return pathDetails(path, DEFAULT_CONFIG.discovery.scoring.paths).some(({ score }) => score < 0);
}

export async function isAmongTests({ project, breakage, repair, basis }: Proposal): Promise<Doubt | undefined> {
  const places = basis === 'name' ? placesExpected(breakage) : [];
  const isProduct = (path: string): boolean => project.role(path) === 'source' && !isAside(path);
  // Some languages look in the test's own folder too, so the reference meant the product only if every place is in it.
  const stray = places.length > 0 && places.every(isProduct) && heirsOf(repair).find((path) => !isProduct(path));
  if (!stray) return undefined;
  const reason = `only ${stray} fits, which stands among tests or examples, and no history shows a move there`;
  return { reason, candidates: heirsOf(repair) };
}

export async function replacesDouble({ project, breakage, repair, basis }: Proposal): Promise<Doubt | undefined> {
  const places = basis === 'name' ? placesExpected(breakage) : [];
  const wasDouble = places.length > 0 && places.every((path) => project.role(path) === 'double');
  if (!wasDouble || !heirsOf(repair).some((path) => project.role(path) === 'source')) return undefined;
  return { reason: 'it named a test double, and only the real code fits', candidates: heirsOf(repair) };
}

export async function isStillDeclared({ project, breakage, repair, basis }: Proposal): Promise<Doubt | undefined> {
  const { resolution, lacking } = breakage;
  const heirs = heirsOf(repair);
  for (const path of basis === 'name' && resolution.status === 'found' ? resolution.files : []) {
    const kept = (await project.facts(path)).definitions.find(
      ({ name, exported, scope }) => !exported && !scope && lacking.includes(name),
    );
    if (kept && !heirs.includes(path))
      return { reason: `${path} still declares ${kept.name}, but does not export it`, candidates: [path, ...heirs] };
  }
  return undefined;
}

/** The repair leaves a package that declares the name itself. */
export async function hasNamesakeNearer({ project, breakage, repair, basis }: Proposal): Promise<Doubt | undefined> {
  const heirs = heirsOf(repair);
  const [home] = project.packagesAround(placesExpected(breakage)[0] ?? breakage.path);
  if (basis !== 'name' || !home || heirs.some((path) => isInside(path, home))) return undefined;
  for (const name of breakage.lacking) {
    const own = (await namesakes(project, breakage.path, name, true)).filter(({ path }) => isInside(path, home));
    if (own.length === 0) continue;
    const reason = `${name} is declared in ${home} and in another package, and no history tells them apart`;
    return { reason, candidates: distinct([...own.map(({ path }) => path), ...heirs]) };
  }
  return undefined;
}

/** Where the whole history never had the old place, only code that was never committed can have come from there. */
export async function neverResolved({ project, repair, basis }: Proposal): Promise<Doubt | undefined> {
  const timeline = basis === 'name' ? await Timeline.of(project) : undefined;
  const candidates = heirsOf(repair);
  if (!timeline?.isComplete || !candidates.some((path) => timeline.past(1).isListed(path))) return undefined;
  return { reason: 'no commit shows that it ever resolved, so nothing shows what it means', candidates };
}
