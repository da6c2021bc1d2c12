import type { Definition, RepairOutcome } from '@adaptive-tests/core';
import type { Constants } from '../link/constants.ts';
import { type Nesting, partsOf, qualifiedNameOf } from '../syntax/names.ts';

/** A name that was written in full stays so, and one that leaned on its surroundings is as short as they allow. */
export async function spellConstant(
  written: string,
  nesting: Nesting,
  definition: Definition,
  constants: Constants,
): Promise<RepairOutcome> {
  const qualifiedName = qualifiedNameOf(definition);
  const [old, parts] = [partsOf(written), partsOf(qualifiedName)];
  const wasFull = old.length > 1 && (nesting.length === 0 || old[0] === parts[0]);
  const shortest = wasFull ? parts.length : Math.min(old.length, parts.length);
  const spellings = parts.slice(shortest - 1).map((_, extra) => parts.slice(-shortest - extra).join('::'));
  let to = `::${qualifiedName}`;
  for (const spelling of written.startsWith('::') ? [] : spellings.reverse()) {
    if ((await constants.lookUp(spelling, nesting)).constant?.qualifiedName === qualifiedName) to = spelling;
  }
  return definition.exported || !to.includes('::') ? { to } : { refused: `${qualifiedName} is a private constant` };
}
