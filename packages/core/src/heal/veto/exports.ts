import type { Doubt } from '../finding.ts';
import { formerMainExport } from '../propose/main-export.ts';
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

export async function hasOtherMainExport(proposal: Proposal): Promise<Doubt | undefined> {
  const { basis, repair } = proposal;
  if (typeof basis !== 'object' || !repair.module || repair.reference.mock || !takesModule(proposal)) return undefined;
  const former = await formerMainExport(basis, repair.module);
  if (!former) return undefined;
  return { reason: `${repair.evidence}, whose main export is no longer ${former}`, candidates: [repair.module] };
}
