import type { Reference, Repair, Suspects, Value } from '../../contracts/index.ts';
import { lastSegment, segmentsOf } from '../../graph/names.ts';
import { askHealer, offeredBy } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import { folderOf, stemOf } from '../../kit/paths.ts';
import { type Breakage, placesExpected } from '../detect/references.ts';
import type { Finding } from '../finding.ts';
import { byName, looksGenerated } from './by-name.ts';
import { namesakes } from './candidates.ts';

// What can be said of a broken reference that history does not explain.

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
  return { repair: { reference, ...module, names, evidence }, basis: 'name' };
}

function suspectsOf(project: Snapshot, { path, reference }: Breakage): Promise<Suspects | undefined> {
  return askHealer(project, path, (healer) => healer.suspects?.(reference, path, project));
}

/** The members that a file takes through a reference that has no name but the module's, as in `cart.Cart`. */
async function takenThrough(project: Snapshot, { path, reference }: Breakage, local: string): Promise<string[]> {
  const { values, members } = await project.uses(path);
  const isModule = (value: Value | undefined): boolean =>
    value?.kind === 'import'
      ? value.from === reference.text && (value.name ?? local) === local
      : value?.kind === 'name' && lastSegment(value.name) === local;
  const written = (await project.usage(path)).references.map(({ text }) => text);
  const qualified = [...written, ...values.flatMap((value) => (value.kind === 'name' ? value.name : []))].map(
    segmentsOf,
  );
  return distinct([
    ...members.filter(({ receiver }) => isModule(values[receiver])).map(({ name }) => name),
    ...qualified.flatMap((parts) => (parts.includes(local) ? (parts[parts.indexOf(local) + 1] ?? []) : [])),
  ]);
}

/** A module that was renamed where it stood is known by what the file takes through it. */
async function renamedInPlace(project: Snapshot, breakage: Breakage): Promise<Suspects | undefined> {
  const { path: from, reference, resolution, lacking } = breakage;
  const local = lacking.length > 1 ? undefined : (lacking[0] ?? /\w+$/.exec(reference.text)?.[0]);
  if (!local || !/^[a-z]\w*$/.test(local) || reference.mock) return undefined;
  const places = placesExpected(breakage);
  const taken = await takenThrough(project, breakage, local);
  const files = [];
  for (const { path } of taken[0] ? await namesakes(project, from, taken[0]) : []) {
    const offers = await Promise.all(taken.map((name) => offeredBy(project, path, name)));
    if (offers.every(Boolean)) files.push(path);
  }
  const [only, second] = files;
  const isBeside = only && !second && places.some((path) => path !== only && folderOf(path) === folderOf(only));
  // A name that a package has lost may have been an object, whose methods say nothing of modules.
  const wasModule =
    resolution.status !== 'found' || stemOf(from).includes(local) || taken.some((name) => /^[A-Z][a-z]/.test(name));
  return { files, ...(isBeside && wasModule && { evidence: `${only} is the only module with ${taken.join(', ')}` }) };
}

/** For what may be a dependency. Only its language knows whether it looks like the project's own. */
export async function guessIfOurs(project: Snapshot, breakage: Breakage): Promise<Finding | undefined> {
  const suspects = await suspectsOf(project, breakage);
  const reason =
    'it is neither in the project nor a declared dependency: declare it, or point it at the code that moved';
  return suspects?.files.length ? findingFrom(project, breakage, suspects, reason) : undefined;
}

export async function guess(project: Snapshot, breakage: Breakage, siblings: readonly Reference[]): Promise<Finding> {
  const finding = await byName(project, breakage, siblings);
  if (finding.repair || finding.doubt?.candidates.length !== 0 || looksGenerated(breakage))
    return { ...finding, basis: 'name' };
  const suspects = (await suspectsOf(project, breakage)) ?? (await renamedInPlace(project, breakage));
  const reason = 'it is gone, and no history shows what succeeds it';
  return suspects?.files.length ? findingFrom(project, breakage, suspects, reason) : finding;
}
