import { wordOf } from '../graph/names.ts';
import { extensionOf } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { snakeCase } from '../kit/words.ts';
import { fold } from '../spelling.ts';
import { courseOfCallers } from './callers.ts';
import { type Code, fileFingerprint } from './code.ts';
import {
  areNamedAlike,
  countShared,
  type Fingerprint,
  fingerprintOf,
  likeness,
  MASK,
  percent,
  tokensOf,
} from './likeness.ts';
import { siblingsOf } from './siblings.ts';
import type { Step } from './step.ts';

// The one rule for whether code that arrived is code that went. docs/heal.md states it.

/** The share of its distinctive text that edited code must keep, by its signs: a kept name, and callers that switched. */
export const SHARE_NEEDED: readonly number[] = [0.9, 0.6, 0.4];
/** In fewer tokens than these, two unrelated pieces of code may well be the same. */
const TELLING_CODE = 6;
const TELLING_VALUE = 13;
/** In a shorter function, one word or operator is all that tells `add` from `multiply`. */
const LONG_FUNCTION = 60;

/** What speaks for an arrival as the successor. */
export interface Proof {
  isProven: boolean;
  /** Nothing differs but names and imports. */
  isSame: boolean;
  /** How much of the two texts is alike, boilerplate included. It only ranks the likeliest heirs. */
  alike: number;
  /** How much of the distinctive text is kept. */
  share: number;
  evidence: string;
}

/** Names that are known to have changed in the same step, from old to new. */
export type Renames = ReadonlyMap<string, string>;

const pathWords = (path: string): string[] =>
  snakeCase(path.slice(0, path.length - extensionOf(path).length)).split('_');
const without = (words: readonly string[], others: readonly string[]): string[] =>
  words.filter((word) => !others.includes(word));

/** Hides a name in any spelling, but not after a dot: `upper` and `lower` differ in the method that they call. */
function maskNames(text: string, names: readonly string[]): string {
  const spellings = names.map((name) => snakeCase(name).split('_').map(escapeRegExp).join('[-_ ]?')).filter(Boolean);
  if (spellings.length === 0) return text;
  const pattern = new RegExp(spellings.sort((a, b) => b.length - a.length).join('|'), 'giu');
  return text.replace(pattern, (found: string, at: number) => {
    const [left = '', right = ''] = [text[at - 1], text[at + found.length]];
    const startsWord = !/\p{L}/u.test(left) || (/\p{Ll}/u.test(left) && /^\p{Lu}/u.test(found));
    const isMember = left === '.' && found === found.toLowerCase();
    return startsWord && !isMember && !/\p{Ll}/u.test(right) ? MASK : found;
  });
}

/** Both texts with what differs in their names and paths hidden, and whether the code kept its name. */
function aligned(
  old: Code,
  heir: Code,
  renames: Renames,
): { was: string; is: string; keepsName: boolean; keepsAllNames?: boolean } {
  const respelled = (name: string): string =>
    [...renames].reduce((text, [from, to]) => text.replaceAll(from, to), name);
  const changed = [...without(old.names, heir.names), ...without(heir.names, old.names), ...[...renames].flat()];
  const [was, is] = [maskNames(old.text, changed), maskNames(heir.text, changed)];
  const heirNames = heir.names.map(fold);
  const keptNames = old.names.filter((name) => heirNames.includes(fold(respelled(name))));
  const keepsStem =
    !old.definition && fold(old.project.moduleStem(old.path)) === fold(old.project.moduleStem(heir.path));
  const keepsName =
    keptNames.length * 2 >= Math.max(1, old.names.length) ||
    (keepsStem && (old.names.length === 0 || keptNames.length > 0));
  // Code that says where it lives, as `v1` or `stripe`, has that for a name too.
  const [oldWords, newWords] = [pathWords(old.path), pathWords(heir.path)];
  const [placeless, newPlaceless] = [
    maskNames(was, without(oldWords, newWords)),
    maskNames(is, without(newWords, oldWords)),
  ];
  const isRespelled =
    placeless !== was &&
    newPlaceless !== is &&
    countShared(fingerprintOf(placeless), fingerprintOf(newPlaceless)) >
      countShared(fingerprintOf(was), fingerprintOf(is));
  return isRespelled
    ? { was: placeless, is: newPlaceless, keepsName: false }
    : { was, is, keepsName, keepsAllNames: keepsName && keptNames.length === old.names.length };
}

function siblingPrints(step: Step, old: Code): Promise<Fingerprint[]> {
  const key = `siblings:${old.path}:${old.definition?.line}:${old.definition?.name}`;
  return step.memo(key, async () => (await siblingsOf(old)).map(({ text }) => fingerprintOf(text)));
}

/** A line that many files have, name and all: `logger = getLogger(__name__)`. */
async function isBoilerplate(step: Step, old: Code): Promise<boolean> {
  if (!old.definition || tokensOf(old.text).length >= TELLING_VALUE) return false;
  const pairs = [...fingerprintOf(old.text)].slice(1);
  return (await siblingPrints(step, old)).some(
    (sibling) => pairs.length > 0 && pairs.every((pair) => sibling.has(pair)),
  );
}

/** How many of the old code's pairs its closest siblings lack, and how many of those the heir has. */
async function distinctiveText(
  step: Step,
  old: Code,
  heir: Code,
  was: string,
  is: string,
): Promise<{ size: number; kept: number }> {
  const siblings = await siblingPrints(step, old);
  const [nameless, now] = [fingerprintOf(was), new Set([...fingerprintOf(heir.text), ...fingerprintOf(is)])];
  // A name is a sign of its own, and leaving out a file's imports makes neighbours of words that were not.
  const names = new Set(
    [...old.names, ...without(pathWords(old.path), pathWords(heir.path))].map(fold).filter(Boolean),
  );
  const isOwnText = (pair: string): boolean =>
    !pair.split(' ').some((token) => token === '' || names.has(fold(token))) &&
    (old.definition !== undefined || fileFingerprint(old.project, old.path).has(pair));
  const pairs = [...fingerprintOf(old.text)].filter(
    (pair) =>
      (nameless.has(pair) || now.has(pair)) && isOwnText(pair) && !siblings.some((sibling) => sibling.has(pair)),
  );
  return { size: pairs.length, kept: pairs.filter((pair) => now.has(pair)).length };
}

/** How many tokens are left of two texts that are the same once their members' and parameters' new names are hidden too. */
function sameButForInnerNames(
  { innerNames: old = [] }: Code,
  { innerNames: now = [] }: Code,
  was: string,
  is: string,
): number {
  const changed = new Set([...without(old, now), ...without(now, old)].map(wordOf));
  const masked = (text: string): string[] =>
    tokensOf(text).map((token) => (changed.has(token.replace(/^\$/, '')) ? MASK : token));
  const isSame = changed.size > 0 && old.length === now.length && masked(was).join(' ') === masked(is).join(' ');
  return isSame ? masked(was).filter((token) => !token.includes(MASK)).length : 0;
}

export async function proofOf(step: Step, old: Code, heir: Code, renames: Renames = new Map()): Promise<Proof> {
  const { was, is, keepsName, keepsAllNames } = aligned(old, heir, renames);
  const tokens = tokensOf(was);
  const isVerbatim = tokens.join(' ') === tokensOf(is).join(' ');
  const isSame = isVerbatim || sameButForInnerNames(old, heir, was, is) >= TELLING_VALUE;
  const alike = likeness(fingerprintOf(was), fingerprintOf(is));
  if (isVerbatim && keepsAllNames && tokens.length > 0 && !(await isBoilerplate(step, old)))
    return { isProven: true, isSame, alike, share: 1, evidence: 'the same code' };

  const distinctive = await distinctiveText(step, old, heir, was, is);
  const { kept } = distinctive;
  const share = kept / Math.max(1, distinctive.size);
  const type = old.definition?.type;
  const isValue = type === 'variable' || type === 'type';
  const isTelling = tokens.length >= (isValue ? TELLING_VALUE : TELLING_CODE);
  const isNamedAlike =
    old.names.length === 1 && heir.names.length === 1 && areNamedAlike(old.names.join(), heir.names.join());
  const mayHold = isSame || share >= Math.min(...SHARE_NEEDED);
  const course = mayHold ? await courseOfCallers(step, old, heir) : undefined;
  const hasSwitched = course === 'switched';
  const hasItsName = keepsName || (isNamedAlike && hasSwitched);
  const isShort = (type === 'function' || isValue) && tokens.length <= LONG_FUNCTION;
  const mayBeEdited = hasItsName || (alike >= 0.5 && !isShort && course !== 'stayed');
  const signs = course === 'stayed' ? 0 : Number(hasItsName) + Number(hasSwitched);
  const isProven = isSame
    ? (kept > 0 && (isTelling || hasSwitched || isNamedAlike)) ||
      (hasSwitched && old.names.join() !== heir.names.join())
    : mayBeEdited && share >= (SHARE_NEEDED[signs] ?? 1);
  const text = isSame
    ? 'the same code but for its names'
    : `${percent(alike)} alike, with ${percent(share)} of what set it apart`;
  const lack =
    distinctive.size === 0
      ? ', but nothing set it apart from its siblings'
      : isSame && !isProven
        ? ', but too short to tell'
        : '';
  const evidence = `${distinctive.size === 0 && !isSame ? `${percent(alike)} alike` : text}${lack}${course === 'switched' ? ', and the source now uses it' : ''}`;
  return { isProven, isSame, alike, share, evidence };
}
