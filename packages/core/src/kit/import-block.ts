/** One statement of an import block, with the comments that belong to it. */
export interface BlockEntry {
  /** What the block would be sorted by. */
  key: string;
  text: string;
}

type Order = (a: string, b: string) => number;

const byCodePoint: Order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const ignoringCase: Order = (a, b) => byCodePoint(a.toLowerCase(), b.toLowerCase());

/**
 * Sorts an edited block if its keys were sorted before the edit, by whichever of `orders` they followed.
 * A block that followed none is left as it is.
 */
export function keepSorted(
  keysBefore: readonly string[],
  entries: readonly BlockEntry[],
  orders: readonly Order[] = [byCodePoint, ignoringCase],
): BlockEntry[] {
  const order = orders.find((compare) => keysBefore.every((key, at) => compare(keysBefore[at - 1] ?? key, key) <= 0));
  return order ? entries.toSorted((a, b) => order(a.key, b.key)) : [...entries];
}
