import { offeredBy, targetOf } from '../../graph/references.ts';
import type { PastMeanings } from '../../history/past-meanings.ts';

/** The name of what was a module's main export, where its heir still declares that but has another main export. */
export async function formerMainExport(past: PastMeanings, heir: string): Promise<string | undefined> {
  const { working } = past.timeline;
  const main = working.language(heir)?.mainExport;
  const meaning = main === undefined ? undefined : await past.last();
  const old = main && meaning && targetOf(meaning.resolution, main)?.definition;
  if (!old || old.anonymous || old.wholeFile) return undefined;
  const { definitions } = await working.facts(heir);
  const now = (await offeredBy(working, heir, main))?.definition;
  const isKept = definitions.some(({ name, anonymous, wholeFile }) => name === old.name && !anonymous && !wholeFile);
  return isKept && now && !now.anonymous && now.name !== old.name ? old.name : undefined;
}
