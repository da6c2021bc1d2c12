import { offeredBy, targetOf } from '../../graph/references.ts';
import type { PastMeanings } from '../../history/past-meanings.ts';
import type { Doubt } from '../finding.ts';
import type { Proposal } from './proposal.ts';

// A reference to a module as a whole follows its file, which may no longer give what it gave.

const takesModule = ({ breakage }: Proposal): boolean => breakage.reference.whole || breakage.lacking.length === 0;

/** The module was made into a script. */
export async function exportsNothing(proposal: Proposal): Promise<Doubt | undefined> {
  const { project, basis, repair } = proposal;
  if (typeof basis !== 'object' || !repair.module || !takesModule(proposal)) return undefined;
  const { files = [], names = {} } = (await basis.last())?.resolution ?? {};
  const [only, second] = files;
  if (second || !Object.values(names).some(({ path, definition }) => definition && path === only)) return undefined;
  const { definitions, aliases = [] } = await project.facts(repair.module);
  if (aliases.length > 0 || definitions.some(({ exported, wholeFile }) => exported && !wholeFile)) return undefined;
  return { reason: `${repair.evidence}, which exports nothing`, candidates: [repair.module] };
}

/** The name of what was a module's main export, where its heir still declares that but has another main export. */
async function formerMainExport(past: PastMeanings, heir: string): Promise<string | undefined> {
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

export async function hasOtherMainExport(proposal: Proposal): Promise<Doubt | undefined> {
  const { basis, repair } = proposal;
  if (typeof basis !== 'object' || !repair.module || repair.reference.mock || !takesModule(proposal)) return undefined;
  const former = await formerMainExport(basis, repair.module);
  if (!former) return undefined;
  return { reason: `${repair.evidence}, whose main export is no longer ${former}`, candidates: [repair.module] };
}
