/** A text as its pairs of neighbouring words, which neither formatting nor punctuation changes. */
export interface Fingerprint {
  pairs: Map<string, number>;
  size: number;
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\d_$]+/gu) ?? [];
}

/** `ownName` is masked, so that a rename alone changes nothing. */
export function fingerprintOf(text: string, ownName?: string): Fingerprint {
  const pairs = new Map<string, number>();
  const words = wordsIn(text);
  let previous = '';
  for (const word of words) {
    const masked = word === ownName ? '·' : word;
    pairs.set(`${previous} ${masked}`, (pairs.get(`${previous} ${masked}`) ?? 0) + 1);
    previous = masked;
  }
  return { pairs, size: words.length };
}

/** From 0 for nothing in common to 1 for the same. */
export function likeness(a: Fingerprint, b: Fingerprint): number {
  return a.size + b.size === 0 ? 1 : (2 * sharedPairs(a, b)) / (a.size + b.size);
}

/** The share of the shorter text that the longer has too. */
export function containment(a: Fingerprint, b: Fingerprint): number {
  return sharedPairs(a, b) / Math.max(1, Math.min(a.size, b.size));
}

function sharedPairs(a: Fingerprint, b: Fingerprint): number {
  const [small, large] = a.pairs.size < b.pairs.size ? [a, b] : [b, a];
  let shared = 0;
  for (const [pair, count] of small.pairs) shared += Math.min(count, large.pairs.get(pair) ?? 0);
  return shared;
}

/** The share of the smaller set that the other has too. Nothing where either is empty. */
export function overlap(a: readonly string[], b: readonly string[]): number | undefined {
  const [one, other] = [new Set(a), new Set(b)];
  const least = Math.min(one.size, other.size);
  return least === 0 ? undefined : [...one].filter((name) => other.has(name)).length / least;
}

export interface Scored<T> {
  item: T;
  score: number;
}

/** Those that no other beats by more than `margin`. */
export function leaders<T>(scored: readonly Scored<T>[], margin: number): Scored<T>[] {
  const best = scored.reduce((most, { score }) => Math.max(most, score), -Infinity);
  return scored.filter(({ score }) => best - score <= margin);
}

export const percent = (score: number): string => `${Math.round(Math.min(1, score) * 100)}% alike`;
