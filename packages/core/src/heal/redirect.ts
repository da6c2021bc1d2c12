import { join } from 'node:path';
import type { Reference } from '../contracts/index.ts';
import type { FailedImport, Redirection } from '../contracts/redirection.ts';
import { resolveIn } from '../graph/references.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { distinct } from '../kit/collections.ts';
import { extensionOf, folderOf, joinPath, stemOf } from '../kit/paths.ts';
import { fromRoot, realPlace } from '../project/disk.ts';
import { isAllTest, type Redirect, redirectsOf } from './redirects.ts';
import type { Unresolved } from './result.ts';

const NONE: Redirection = { status: 'none' };

interface Wanted {
  specifier: string;
  /** From the root. */
  place: string | undefined;
}

async function isWanted(project: Snapshot, reference: Reference, from: string, wanted: Wanted): Promise<boolean> {
  const { specifier, place } = wanted;
  if (reference.text === specifier) return true;
  const resolution = place === undefined ? undefined : await resolveIn(project, reference, from);
  const isThere = (path: string): boolean =>
    path === place || (project.language(path) !== undefined && joinPath(folderOf(path), stemOf(path)) === place);
  return resolution?.status === 'missing' && (resolution.expected ?? []).some(isThere);
}

/** Whether a file that cannot be parsed may hold the import. */
async function mayHide(project: Snapshot, path: string, { specifier }: Wanted): Promise<boolean> {
  const isUnread = project.language(path)
    ? (await project.usage(path)).problem !== undefined
    : project.languages.some(({ layout }) => layout.unsupported?.[extensionOf(path)]);
  return isUnread && (project.read(path) ?? '').includes(stemOf(specifier));
}

/** The files that hold the import, with their spellings of it. Nothing where one of them is not test code. */
async function holdersOf(
  project: Snapshot,
  paths: readonly string[],
  wanted: Wanted,
): Promise<Map<string, Set<string>> | undefined> {
  const holders = new Map<string, Set<string>>();
  for (const path of paths) {
    const held = [];
    for (const reference of project.language(path) ? (await project.usage(path)).references : [])
      if (await isWanted(project, reference, path, wanted)) held.push(reference);
    const isProducts = held.some(({ testOnly }) => !testOnly) || (await mayHide(project, path, wanted));
    if (isProducts && !(await isAllTest(project, path))) return undefined;
    if (held.length > 0) holders.set(path, new Set(held.map(({ text }) => text)));
  }
  return holders;
}

/** Loading another module in place of the old one does all that the edit would. */
function isPlainMove({ file, to, names }: Redirect): boolean {
  return file !== undefined && Object.entries(names).every(([old, now]) => now?.from === to && now.name === old);
}

function refusal(redirects: readonly Redirect[], why: string): Unresolved[] {
  return redirects.map(({ path, line, from, to, file, evidence }) => ({
    path,
    line,
    from,
    reason: `heal can point it at ${to} (${evidence}), but ${why}`,
    candidates: file ? [file] : [],
    maps: [],
  }));
}

/** The one file to load for an import that failed, where that is exactly what `heal` would bring about. */
export async function redirect(project: Snapshot, failed: FailedImport): Promise<Redirection> {
  const inRoot = (absolute: string): string | undefined => fromRoot(project.root, realPlace(absolute));
  const folder = inRoot(failed.folder);
  if (folder === undefined) return NONE;
  const names = project.list(folder).files.filter((name) => name === (failed.fileName ?? name));
  const paths = names.map((name) => joinPath(folder, name));
  const wanted = { specifier: failed.specifier, place: failed.place && inRoot(failed.place) };

  const redirects: Redirect[] = [];
  const unresolved: Unresolved[] = [];
  const untouched = [];
  let movesMocks = false;
  for (const [path, spellings] of (await holdersOf(project, paths, wanted)) ?? []) {
    const plan = await redirectsOf(project, path);
    const own = plan.redirects.filter(({ from }) => spellings.has(from));
    redirects.push(...own);
    unresolved.push(...plan.unresolved.filter(({ from }) => spellings.has(from)));
    if (own.length === 0) untouched.push(path);
    movesMocks ||= plan.redirects.some(({ mock }) => mock);
  }

  const [first, ...others] = redirects;
  if (unresolved.length > 0) return { status: 'unresolved', unresolved };
  if (!first) return NONE;
  if (!first.file || !redirects.every(isPlainMove))
    return {
      status: 'unresolved',
      unresolved: refusal(redirects, 'names have changed or parted, which takes an edit'),
    };
  if (untouched.length > 0 || distinct(redirects.map(({ file }) => file)).length > 1)
    return { status: 'unresolved', unresolved: refusal(redirects, 'not every use of this path here means that file') };
  return { status: 'healed', file: join(project.root, first.file), edits: [first, ...others], movesMocks };
}
