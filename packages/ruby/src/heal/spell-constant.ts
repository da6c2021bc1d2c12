import type { Definition, RepairOutcome } from '@adaptive-tests/core';
import type { Constants } from '../link/constants.ts';
import { fullNameOf, type Nesting, partsOf } from '../names.ts';

/** A name that was written in full stays so, and one that leaned on its surroundings is as short as they allow. */
export async function spellConstant(
  written: string,
  nesting: Nesting,
  definition: Definition,
  constants: Constants,
): Promise<RepairOutcome> {
  const fullName = fullNameOf(definition);
  const [old, parts] = [partsOf(written), partsOf(fullName)];
  const wasFull = old.length > 1 && (nesting.length === 0 || old[0] === parts[0]);
  const shortest = wasFull ? parts.length : Math.min(old.length, parts.length);
  const spellings = parts.slice(shortest - 1).map((_, extra) => parts.slice(-shortest - extra).join('::'));
  let to = `::${fullName}`;
  for (const spelling of written.startsWith('::') ? [] : spellings.reverse()) {
    if ((await constants.lookUp(spelling, nesting)).constant?.fullName === fullName) to = spelling;
  }
  return definition.exported || !to.includes('::') ? { to } : { refused: `${fullName} is a private constant` };
}
