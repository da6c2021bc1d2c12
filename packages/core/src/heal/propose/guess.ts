import type { Reference, Repair, Suspects } from '../../contracts/index.ts';
import { askHealer, offeredBy } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { folderOf, stemOf } from '../../kit/paths.ts';
import type { Breakage } from '../detect/references.ts';
import { distinct, type Finding } from '../finding.ts';
import { bystander } from '../veto/place.ts';
import { misfit } from '../veto/uses.ts';
import { looksGenerated, withoutHistory } from './by-name.ts';
import { namesakes } from './candidates.ts';

// What can be said of a fault that history does not explain.

async function vetted(project: Snapshot, breakage: Breakage, finding: Finding): Promise<Finding> {
  const { repair } = finding;
  const doubt =
    repair && ((await misfit(project, breakage.path, repair)) ?? (await bystander(project, breakage, repair)));
  return doubt ? { doubt } : finding;
}

async function findingFrom(
  project: Snapshot,
  breakage: Breakage,
  suspects: Suspects,
  reason: string,
): Promise<Finding> {
  const { reference, resolution, lacking } = breakage;
  const { files, evidence } = suspects;
  const [heir] = files;
  if (!heir || !evidence) return { doubt: { reason, candidates: files } };
  const names: Repair['names'] = {};
  for (const name of reference.whole ? [] : lacking)
    names[name] = { path: heir, ...(await offeredBy(project, heir, name)), via: heir };
  const module = resolution.status !== 'found' && { module: heir };
  return vetted(project, breakage, { repair: { reference, ...module, names, evidence } });
}

function suspectsOf(project: Snapshot, { path, reference }: Breakage): Promise<Suspects | undefined> {
  return askHealer(project, path, (healer) => healer.suspects?.(reference, path, project));
}

/** A module that was renamed where it stood is known by what the file takes through it, as in `cart.Cart`. */
async function renamedInPlace(project: Snapshot, breakage: Breakage): Promise<Suspects | undefined> {
  const { path: from, reference, resolution, lacking } = breakage;
  const local = lacking.length > 1 ? undefined : (lacking[0] ?? /\w+$/.exec(reference.text)?.[0]);
  const places =
    resolution.status === 'found' ? resolution.files : resolution.status === 'missing' ? resolution.expected : [];
  if (!local || !/^[a-z]\w*$/.test(local) || reference.mock) return undefined;
  const uses = (project.read(from) ?? '').matchAll(new RegExp(`(?<![\\w"'/])${local}(?:\\.|::)(\\w+)`, 'g'));
  const taken = distinct(Array.from(uses, ([, name = '']) => name));
  const files = [];
  for (const { path } of taken[0] ? await namesakes(project, from, taken[0]) : []) {
    const offers = await Promise.all(taken.map((name) => offeredBy(project, path, name)));
    if (offers.every(Boolean)) files.push(path);
  }
  const [only, second] = files;
  const isBeside = only && !second && places?.some((path) => path !== only && folderOf(path) === folderOf(only));
  // A name that a package has lost may have been an object, whose methods say nothing of modules.
  const wasModule =
    resolution.status !== 'found' || stemOf(from).includes(local) || taken.some((name) => /^[A-Z][a-z]/.test(name));
  return { files, ...(isBeside && wasModule && { evidence: `${only} is the only module with ${taken.join(', ')}` }) };
}

/** For what may be a dependency. Only its language knows whether it looks like the project's own. */
export async function guessStranger(project: Snapshot, breakage: Breakage): Promise<Finding | undefined> {
  const suspects = await suspectsOf(project, breakage);
  const reason =
    'it is neither in the project nor a declared dependency: declare it, or point it at the code that moved';
  return suspects?.files.length ? findingFrom(project, breakage, suspects, reason) : undefined;
}

export async function guess(project: Snapshot, breakage: Breakage, siblings: readonly Reference[]): Promise<Finding> {
  const finding = await withoutHistory(project, breakage, siblings);
  if (finding.repair || finding.doubt?.candidates.length !== 0 || looksGenerated(breakage))
    return vetted(project, breakage, finding);
  const suspects = (await suspectsOf(project, breakage)) ?? (await renamedInPlace(project, breakage));
  const reason = 'it is gone, and no history shows what succeeds it';
  return suspects?.files.length ? findingFrom(project, breakage, suspects, reason) : finding;
}
