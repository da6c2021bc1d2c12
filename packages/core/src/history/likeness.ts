import { snakeCase } from '../kit/words.ts';
import { editDistance } from '../spelling.ts';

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
  return text
    .replace(/^[ \t]*\/\*[\s\S]*?\*\//gm, (comment) => comment.replace(/[^\n]/g, ''))
    .replace(/^[ \t]*(\/\/|#(?![[\w])|\/\*|\*(?=[\s/]|$)).*$/gm, '')
    .replace(/[ \t](\/\/|#) [^'"`\n]*$/gm, '');
}

/** A function's description is often rewritten with its name. A type's may be all that tells it from another. */
export function withoutDocstrings(text: string): string {
  return text.replace(/^[ \t]*("""|''')[\s\S]*?\1/gm, '');
}

/** Two names that differ, of which one has all the words of the other or two thirds of many: `total` and `getTotal`. */
export function areNamedAlike(one: string, other: string): boolean {
  const [few = [], many = []] = [one, other]
    .map((name) => snakeCase(name).split('_'))
    .sort((a, b) => a.length - b.length);
  const isRespelled =
    one.length > 7 && editDistance(one, other) === 1 && one.replace(/\d/g, '') !== other.replace(/\d/g, '');
  return one !== other && (isRespelled || few.filter((word) => many.includes(word)).length * 3 >= few.length * 2);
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
