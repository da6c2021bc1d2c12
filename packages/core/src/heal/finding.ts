import type { Destination, Reference, Repair } from '../contracts/index.ts';
import type { Heir } from '../history/follow.ts';
import type { PastMeanings } from '../history/past-meanings.ts';
import { distinct } from '../kit/collections.ts';

export interface Doubt {
  reason: string;
  candidates: string[];
  /** What history has for each of the likeliest. */
  heirs?: (Heir & { /** The name that it may succeed. */ of?: string })[];
  /** The names that it is about, where the reference's others are not in doubt. */
  names?: string[];
}

/** What is to be done about a fault. A reference that loses some names and keeps others can have both. */
export interface Finding {
  repair?: Repair & { evidence: string };
  doubt?: Doubt;
  /** The doubt stands in the place of a repair. */
  isVetoed?: boolean;
  /** What the repair rests on: history, a name alone, a `--map`, a mock's imports, or else its language's word. */
  basis?: PastMeanings | 'name' | 'map' | 'imports';
}

export type Placing = { destination: Destination; evidence: string[] } | { doubt: Doubt };

/** The files that a repair takes from. */
export function placesOf({ module, names }: Repair): string[] {
  return distinct([...(module ? [module] : []), ...Object.values(names).map(({ via }) => via)]);
}

/** The files that hold what a repair leads to. */
export function heirsOf({ module, names }: Repair): string[] {
  return distinct([...(module ? [module] : []), ...Object.values(names).map(({ path }) => path)]);
}

function mergedDoubt(placings: ReadonlyMap<string, Placing>): Doubt | undefined {
  const doubts = [...placings].flatMap(([name, placing]) => ('doubt' in placing ? [{ ...placing.doubt, name }] : []));
  if (doubts.length === 0) return undefined;
  return {
    reason: distinct(doubts.map(({ reason }) => reason)).join('; '),
    candidates: distinct(doubts.flatMap(({ candidates }) => candidates)),
    heirs: doubts.flatMap(({ heirs = [], name }) => heirs.map((heir) => ({ of: name, ...heir }))),
    names: doubts.map(({ name }) => name),
  };
}

/** The reason for a refusal, with what speaks for each of the likeliest heirs. */
export function explain({ reason, heirs = [] }: Doubt): string {
  const likeliest = heirs.flatMap(({ name, path, evidence }) =>
    evidence ? `${name ? `${name} in ` : ''}${path} (${evidence})` : [],
  );
  return likeliest.length > 0 ? `${reason}; closest to it: ${distinct(likeliest).join(', ')}` : reason;
}

/** Joins the answers for each of a reference's names. A module that is gone is repaired whole or not at all. */
export function findingOf(
  base: Omit<Repair, 'names'>,
  isGone: boolean,
  placings: ReadonlyMap<string, Placing>,
  moduleEvidence: readonly string[] = [],
): Finding {
  const placed = [...placings].flatMap(([name, placing]) => ('destination' in placing ? [{ name, ...placing }] : []));
  const doubt = mergedDoubt(placings);
  if (doubt && (isGone || placed.length === 0)) return { doubt };
  const [via, otherVia] = distinct(placed.map(({ destination }) => destination.via));
  const module = base.module ?? (isGone && !otherVia ? via : undefined);
  const names = Object.fromEntries(placed.map(({ name, destination }) => [name, destination]));
  const evidence = distinct([...moduleEvidence, ...placed.flatMap((placing) => placing.evidence)]).join('; ');
  return { repair: { reference: base.reference, ...(module && { module }), names, evidence }, ...(doubt && { doubt }) };
}

/** Whether each name that a reference to a whole module lacks can be repaired by itself. */
export function goesByNames({ namesThrough = [] }: Reference, lacking: readonly string[]): boolean {
  return lacking.some((name) => namesThrough.includes(name));
}

/** As `findingOf`, for a reference to a whole module. A name that simply goes with the module needs no repair. */
export function findingThrough(
  base: Omit<Repair, 'names'>,
  placings: ReadonlyMap<string, Placing>,
  moduleEvidence: readonly string[] = [],
): Finding {
  const { reference, module } = base;
  const changed = [...placings].filter(([name, placing]) => {
    // A double of something that is simply gone lets no real code run.
    if ('doubt' in placing) return !reference.mock || placing.doubt.candidates.length > 0;
    const { via, renamedTo, definition } = placing.destination;
    return (
      via !== module ||
      renamedTo ||
      (definition?.exportedAs?.includes(name) === false && via === placing.destination.path)
    );
  });
  return module || changed.length > 0 ? findingOf(base, module !== undefined, new Map(changed), moduleEvidence) : {};
}
