import type { Project, Reference, Suspects } from '@adaptive-tests/core';
import { Catalog } from '../link/catalog.ts';
import { filesLoadedBy, sightOf } from '../link/loading.ts';
import { referenceNotes } from '../notes.ts';
import { contextOf, shortName } from '../syntax/names.ts';
import { isOwnContext, publicNamesakes } from './ownership.ts';

/**
 * Guesses what a missing context was from the symbols that the file calls and that none of its other loads supplies.
 */
export async function suspects(reference: Reference, from: string, project: Project): Promise<Suspects | undefined> {
  const notes = referenceNotes(reference);
  if (notes.kind !== 'context' || notes.preamble.isDynamic) return undefined;
  const { context, preamble } = notes;
  const catalog = await Catalog.of(project);
  const { contexts } = sightOf(preamble.loads, from, catalog);
  const homes = (preamble.calls ?? [])
    .filter((call) => !contextOf(call) || contextOf(call) === context)
    .map((call) => publicNamesakes(shortName(call), catalog).map((entry) => entry.context))
    .filter((found) => found.length > 0 && found.every((home) => home !== '' && !contexts.has(home)));
  const heirs = [...new Set(homes[0])].filter((home) => homes.every((found) => found.includes(home)));
  const files = heirs.flatMap((home) => catalog.packages.get(home)?.slice(0, 1) ?? []);
  const lost = preamble.loads.filter(
    (load) =>
      load.kind === 'context' && isOwnContext(load.context, catalog) && filesLoadedBy(load, from, catalog).length === 0,
  );
  const isSure = heirs.length === 1 && lost.length === 1 && isOwnContext(context, catalog);
  if (isSure) return { files, evidence: `only ${heirs[0]}\` has the symbols that the test calls and no longer loads` };
  // Beside a package of the project that does load, an unknown one is most likely a dependency.
  return isOwnContext(context, catalog) || preamble.loads.length === 1 ? { files } : undefined;
}
