import type { Reference } from '../../contracts/index.ts';
import type { Snapshot } from '../../index/snapshot.ts';
import type { Detected } from '../detect/references.ts';
import type { Finding } from '../finding.ts';
import { isNamesakeInSubmodule, mayBeInAbsentSubmodule } from './checkout.ts';
import { exportsNothing, hasOtherMainExport } from './exports.ts';
import { loadsWhatWasRefused } from './loads.ts';
import { escapesMock } from './mocks.ts';
import { hasNamesakeNearer, isAmongTests, isStillDeclared, neverResolved, replacesDouble } from './place.ts';
import type { Veto } from './proposal.ts';
import { cannotBeMade, lacksWhatIsUsed, takesOtherArguments } from './uses.ts';

/** Every reason to refuse a proposed repair. The first that applies is the one that the user is told. */
const VETOES: readonly Veto[] = [
  mayBeInAbsentSubmodule,
  isNamesakeInSubmodule,
  takesOtherArguments,
  lacksWhatIsUsed,
  cannotBeMade,
  exportsNothing,
  hasOtherMainExport,
  isAmongTests,
  replacesDouble,
  isStillDeclared,
  hasNamesakeNearer,
  neverResolved,
  // Last, since these go by what the others have refused.
  loadsWhatWasRefused,
  escapesMock,
];

/** A file's findings, with a doubt in the place of each repair that is refused. */
export async function vetoed(
  project: Snapshot,
  detected: Detected,
  proposed: ReadonlyMap<Reference, Finding>,
): Promise<ReadonlyMap<Reference, Finding>> {
  let findings = proposed;
  for (const veto of VETOES) {
    const left = new Map(findings);
    for (const breakage of detected.broken) {
      const { repair, basis } = findings.get(breakage.reference) ?? {};
      const doubt = repair && (await veto({ project, breakage, repair, basis, detected, findings }));
      // What was refused is still an answer that the user may give.
      const refused = Object.entries(repair?.names ?? {}).flatMap(([of, { path, definition }]) =>
        definition ? [{ of, path, name: definition.name, evidence: '' }] : [],
      );
      if (doubt)
        left.set(breakage.reference, {
          doubt: { ...doubt, heirs: [...(doubt.heirs ?? []), ...refused] },
          isVetoed: true,
        });
    }
    findings = left;
  }
  return findings;
}
