import type { Located } from '../../contracts/index.ts';
import { offeredBy } from '../../graph/references.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import { extensionOf, folderOf } from '../../kit/paths.ts';
import type { Breakage } from '../detect/references.ts';
import type { Doubt } from '../finding.ts';
import type { Former } from './former.ts';
import { declarationsNamed } from './mapping.ts';

/** The shortest way to name a declaration and no other. */
export async function spelledIn(project: Snapshot, path: string, name: string): Promise<string> {
  const [only, second] = await declarationsNamed(project, { path: undefined, name });
  return only && !second ? name : `${path}:${name}`;
}

function pathMap({ files }: Former, candidate: string): string[] {
  const old = files.find((path) => extensionOf(path) === extensionOf(candidate)) ?? files[0];
  const isFolder =
    files.length > 1 &&
    files.every((path) => extensionOf(path) === extensionOf(candidate) && folderOf(path) === folderOf(old ?? ''));
  return old ? [isFolder ? `${folderOf(old)}/=${folderOf(candidate)}/` : `${old}=${candidate}`] : [];
}

async function nameMaps(
  project: Snapshot,
  former: Former,
  name: string,
  candidate: string,
  { heirs = [] }: Doubt,
): Promise<string[]> {
  const origin = former.declarations.get(name);
  const named = heirs
    .filter((heir) => heir.path === candidate && (heir.of ?? name) === name)
    .flatMap((heir) => heir.name ?? []);
  const namesake: Partial<Located> | undefined = await offeredBy(project, candidate, name);
  const own = namesake?.path === candidate && !namesake.definition?.anonymous ? (namesake.definition?.name ?? []) : [];
  const [expected] = former.files;
  const old = origin
    ? await spelledIn(origin.project, origin.located.path, origin.located.definition.name)
    : `${expected && extensionOf(expected) ? `${expected}:` : ''}${name}`;
  const maps = [];
  for (const heir of distinct([named, own].flat())) maps.push(`${old}=${await spelledIn(project, candidate, heir)}`);
  return maps;
}

/** One value for `--map` for each answer that a doubt leaves open. */
export async function mapsFor(project: Snapshot, breakage: Breakage, former: Former, doubt: Doubt): Promise<string[]> {
  const { reference, resolution, lacking } = breakage;
  const isGone = resolution.status !== 'found';
  const names = doubt.names ?? lacking;
  const maps = [];
  for (const candidate of doubt.candidates.filter((path) => project.locate(path))) {
    const offers = await Promise.all(lacking.map((name) => offeredBy(project, candidate, name)));
    const isWhole = reference.whole || lacking.length === 0;
    const byPath =
      isGone && (isWhole || offers.every(Boolean)) && !former.files.includes(candidate)
        ? pathMap(former, candidate)
        : [];
    maps.push(...byPath);
    for (const name of byPath.length > 0 || isWhole ? [] : names)
      maps.push(...(await nameMaps(project, former, name, candidate, doubt)));
  }
  return distinct(maps);
}
