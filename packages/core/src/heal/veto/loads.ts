import type { Doubt } from '../finding.ts';
import type { Proposal } from './proposal.ts';

/** A load that takes no name would still bring in code that was refused for one of the file's names. */
export async function loadsWhatWasRefused({ repair, findings }: Proposal): Promise<Doubt | undefined> {
  const { reference, module, names } = repair;
  if (!module || reference.mock || Object.keys(names).length > 0) return undefined;
  return [...findings.values()].find(({ doubt, isVetoed }) => isVetoed && doubt?.candidates.includes(module))?.doubt;
}
