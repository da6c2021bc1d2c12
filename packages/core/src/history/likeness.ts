/** A text as its pairs of neighbouring words and operators, which no formatting changes. */
export type Fingerprint = ReadonlySet<string>;

/** Stands for a name that two texts spell differently. */
export const MASK = '\u2063';

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}\d_$]+/gu) ?? [];
}

export function tokensOf(text: string): string[] {
  return text.match(/[\p{L}\d_$\u2063]+|[-+*/%<>=!&|^~]/gu) ?? [];
}

/** Licence headers and other comments make unrelated code look alike. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(\/\/|#(?![[\w])|\/\*|\*(?=[\s/]|$)).*$/gm, '');
}

export function fingerprintOf(text: string): Fingerprint {
  const tokens = tokensOf(text);
  return new Set(tokens.map((token, at) => `${tokens[at - 1] ?? ''} ${token}`));
}

export function countShared(a: Fingerprint, b: Fingerprint): number {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  let shared = 0;
  for (const pair of small) if (large.has(pair)) shared++;
  return shared;
}

/** From 0 for nothing in common to 1 for the same. */
export function likeness(a: Fingerprint, b: Fingerprint): number {
  return a.size + b.size === 0 ? 1 : (2 * countShared(a, b)) / (a.size + b.size);
}

/** The share of the shorter text that the longer has too. */
export function containment(a: Fingerprint, b: Fingerprint): number {
  return countShared(a, b) / Math.max(1, Math.min(a.size, b.size));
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

export const percent = (score: number): string => `${Math.round(score * 100)}%`;
