/** One statement of an import block, with the comments that belong to it. */
export interface BlockEntry {
  /** What the block would be sorted by. */
  key: string;
  text: string;
}

export type Order = (a: string, b: string) => number;

export const byCodePoint: Order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** The order of what keys are turned into. */
export function orderBy(respell: (key: string) => string): Order {
  return (a, b) => byCodePoint(respell(a), respell(b));
}

export const ignoringCase: Order = orderBy((key) => key.toLowerCase());

/**
 * Sorts an edited block if its keys were sorted before the edit, by whichever of `orders` they followed.
 * A block that followed none is left as it is.
 */
export function keepSorted<Entry extends { key: string }>(
  keysBefore: readonly string[],
  entries: readonly Entry[],
  orders: readonly Order[] = [byCodePoint, ignoringCase],
): Entry[] {
  const order = orders.find((compare) => keysBefore.every((key, at) => compare(keysBefore[at - 1] ?? key, key) <= 0));
  return order ? entries.toSorted((a, b) => order(a.key, b.key)) : [...entries];
}
