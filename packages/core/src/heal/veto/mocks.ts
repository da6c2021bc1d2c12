import { distinct } from '../../kit/collections.ts';
import type { Doubt } from '../finding.ts';
import { importsOfMocked, mocksModule, placesAfter } from '../propose/mocks.ts';
import type { Proposal } from './proposal.ts';

/** A name that is taken from a new place escapes a mock of the old one, and the real code would run unnoticed. */
export async function escapesMock({ repair, basis, detected, findings }: Proposal): Promise<Doubt | undefined> {
  const { reference } = repair;
  const mocks = detected.references.filter((other) => mocksModule(other) && other.text === reference.text);
  for (const mock of reference.mock && !mocksModule(reference) ? [] : mocks) {
    const imports = importsOfMocked(mock, detected);
    const refused = imports.map((one) => findings.get(one)).find((finding) => !finding?.repair)?.doubt;
    if (basis === 'imports' && refused) return refused;
    const candidates = placesAfter(imports, findings);
    const moved = findings.get(mock)?.repair?.module;
    const mocked = moved ? [moved] : detected.sound.get(mock);
    const isLeftBehind = moved && detected.sound.has(mock) && imports.some((one) => !findings.get(one)?.repair);
    if (isLeftBehind || candidates.length > 1 || candidates.some((path) => !mocked?.includes(path))) {
      const reason =
        'the test mocks this module, and what it takes from it is now in another: point the mock and the import there';
      return { reason, candidates: isLeftBehind ? distinct([moved, ...candidates]) : candidates };
    }
  }
  return undefined;
}
