import type { Located } from '../contracts/index.ts';
import { lastSegment } from '../graph/names.ts';
import { addTo, distinct } from '../kit/collections.ts';
import { folderOf } from '../kit/paths.ts';
import { followDefinition, followFile, type Trail } from './follow.ts';
import { leaders } from './likeness.ts';
import type { PastMeaning } from './past-meanings.ts';

const MOST_FILES_FOLLOWED = 30;

/** The heir of a module: of its file, or of most of its files where it is a folder. */
export async function followModule(meaning: PastMeaning): Promise<Trail<string> | undefined> {
  const { files } = meaning.resolution;
  const trails = [];
  const sources = files.filter((path) => meaning.project.role(path) === 'source');
  for (const path of (sources.length > 0 ? sources : files).slice(0, MOST_FILES_FOLLOWED))
    trails.push(await followFile(meaning.timeline, path, meaning.age));
  const byFolder = new Map<string, Trail<string>[]>();
  for (const trail of trails) if ('now' in trail) addTo(byFolder, folderOf(trail.now), trail);
  const [most, tied] = leaders(
    [...byFolder.values()].map((item) => ({ item, score: item.length })),
    0,
  );
  return tied
    ? {
        lost: 'its files went to several folders',
        heirs: [...byFolder.values()].flatMap(([first]) =>
          first && 'now' in first ? [{ path: first.now, evidence: first.evidence.join('; ') }] : [],
        ),
      }
    : (most?.item[0] ?? trails[0]);
}

/** What a module offered. */
export async function declarationsOf({ project, resolution }: PastMeaning): Promise<Located[]> {
  const declared = [];
  for (const path of resolution.files.slice(0, MOST_FILES_FOLLOWED)) {
    const { definitions } = await project.facts(path);
    const scopes = new Set(definitions.map(({ scope = '' }) => lastSegment(scope)));
    for (const definition of definitions) {
      // A namespace that only wraps the others is in many files, so it does not show where this one went.
      if (definition.type === 'module' && scopes.has(definition.name)) continue;
      if (definition.exported && !definition.wholeFile && !definition.anonymous) declared.push({ path, definition });
    }
  }
  return declared;
}

/** A module whose file has no heir lives on where all that it declared has gone to one file. */
export async function mergedInto(meaning: PastMeaning): Promise<Trail<string> | undefined> {
  const { names, files } = meaning.resolution;
  const taken = Object.values(names).flatMap(({ path, definition }) =>
    definition && files.includes(path) ? [{ path, definition }] : [],
  );
  const trails = [];
  for (const located of taken.length > 0 ? taken : await declarationsOf(meaning))
    trails.push(await followDefinition(meaning.timeline, located, meaning.age));
  const [now, second] = distinct(trails.map((trail) => ('now' in trail ? trail.now.path : '')));
  return now && second === undefined
    ? { now, evidence: trails.flatMap((trail) => ('now' in trail ? trail.evidence : [])) }
    : undefined;
}
