import type { Span, Uses } from '../../contracts/index.ts';
import { renameUses } from '../../edit/rename.ts';
import { wordOf } from '../../graph/names.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { distinct } from '../../kit/collections.ts';
import { applyEdits } from '../../kit/text.ts';
import type { Site } from './subject.ts';

export interface Rename {
  site: Site;
  to: string;
}

/** Where a text writes a name as a member, a declared one or a named argument, in order. */
function startsOf({ members, values, calls }: Uses, ...names: string[]): number[] {
  const slots = values.flatMap((value) => (value.kind === 'type' ? value.slots : []));
  const sites = [...members, ...slots, ...calls.flatMap(({ named = [] }) => named)];
  return distinct(sites.flatMap((site) => (names.includes(site.name) && site.span ? site.span.start : []))).sort(
    (a, b) => a - b,
  );
}

async function usesOf(project: Snapshot, path: string, text: string): Promise<Uses | undefined> {
  const job = { path, text, language: project.languageOf(path) ?? '' };
  return (await project.readOptions.reading.parse('uses', [job], false)).get(path);
}

/** Finds where a name of a file as it is on disk stands in an edited text, which may have changed some uses of it `to` another. */
export async function spanFinder(
  project: Snapshot,
  path: string,
  text: string,
): Promise<(site: Site, to?: string) => Span | undefined> {
  const written = await project.uses(path);
  const current = text === project.read(path) ? written : await usesOf(project, path, text);
  return ({ name, span }, to = name) => {
    const [before, after] = [startsOf(written, name, to), current ? startsOf(current, name, to) : []];
    const start = before.length === after.length ? after[before.indexOf(span.start)] : undefined;
    const isThere = start !== undefined && current && startsOf(current, name).includes(start);
    return isThere ? { start, end: start + span.end - span.start } : undefined;
  };
}

/** Renames members in a file's text, in which references may have been repaired already. Nothing where that fails. */
export async function renameMembers(
  project: Snapshot,
  path: string,
  text: string,
  renames: readonly Rename[],
): Promise<string | undefined> {
  const written = await project.uses(path);
  const spanOf = await spanFinder(project, path, text);
  const edits = [];
  for (const { site, to } of renames) {
    const span = spanOf(site, to);
    if (!span) return undefined;
    const old = text.slice(span.start, span.end);
    // A setter is written without its sign: `size = 1` for `size=`.
    const isBare = old === wordOf(site.name) && old !== site.name;
    if (!isBare && old.toLowerCase() !== site.name.toLowerCase()) return undefined;
    const shorthand = site.shorthand ? ({ side: 'left', joiner: ': ', other: old } as const) : undefined;
    edits.push(...renameUses([{ ...span, shorthand }], isBare ? wordOf(to) : to));
  }
  const renamed = applyEdits(text, edits);
  const problem = (await usesOf(project, path, renamed))?.problem;
  return problem && !written.problem ? undefined : renamed;
}
