/** How many segments two paths have in common at their start. */
export function sharedStart(one: readonly string[], other: readonly string[]): number {
  const differs = one.findIndex((segment, at) => segment !== other[at]);
  return differs === -1 ? one.length : differs;
}

export const startsWith = (path: readonly string[], prefix: readonly string[]): boolean =>
  sharedStart(prefix, path) === prefix.length;

export const isSamePath = (one: readonly string[], other: readonly string[]): boolean =>
  one.length === other.length && startsWith(one, other);
