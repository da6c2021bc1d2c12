import type { Located } from '../../contracts/index.ts';
import type { PastMeanings } from '../../history/past-meanings.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import { type Breakage, placesExpected } from '../detect/references.ts';

/** What a broken reference meant, which is what the old side of a `--map` names. */
export interface Former {
  /** The files of its module. Without history, the places where that was expected. */
  files: readonly string[];
  /** By the names that it lacks, as far as history shows them. */
  declarations: Map<string, { project: Snapshot; located: Located }>;
}

export async function formerOf(project: Snapshot, breakage: Breakage, past: PastMeanings | undefined): Promise<Former> {
  const { reference, lacking, path } = breakage;
  const main = reference.whole ? project.language(path)?.mainExport : undefined;
  const declarations: Former['declarations'] = new Map();
  for (const name of [...lacking, ...(main ? [main] : [])]) {
    const origin = await past?.originOf(name);
    if (origin && !origin.located.definition.wholeFile)
      declarations.set(name, { project: origin.meaning.project, located: origin.located });
  }
  const files = (await past?.last())?.resolution.files ?? placesExpected(breakage);
  return { files, declarations };
}
