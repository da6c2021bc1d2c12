import { DEFAULT_CONFIG } from '../config/defaults.ts';
import { addTo } from '../kit/collections.ts';
import { courseOfCallers } from './callers.ts';
import { type Code, fileFingerprint, isSameKind, kindOf } from './code.ts';
import { fingerprintOf, leaders } from './likeness.ts';
import type { Proof } from './proof.ts';
import type { Step } from './step.ts';

/** What became of something in one step of history. `likeliest` are the heirs that fell short of proof, or tied. */
export type Succession<T> =
  { next: T; evidence: string; isSame: boolean } | { lost: string; likeliest: { heir: T; evidence: string }[] };

export interface Contender extends Proof {
  heir: Code;
  /** Its bytes are the old file's, on disk or as they were staged. */
  isExact?: boolean;
}

const SHORTLIST = 6;
const LIKELIEST = 3;
// Pairs that this many files have are boilerplate, and would make the index slow.
const MOST_HOLDERS = 40;
const ALIKE_ENOUGH_TO_NAME = 0.3;
const MARGIN = 0.1;

/** The few of a step's files that have most of some old code's text. */
export function shortlist(step: Step, old: Code, among: 'added' | 'changed'): string[] {
  const { before, after, added, modified } = step;
  const index = step.memo(`index:${among}:${kindOf(before, old.path)}`, () => {
    const holders = new Map<string, string[]>();
    for (const path of among === 'added' ? added : [...added, ...modified])
      for (const pair of isSameKind(before, old.path, path) ? fileFingerprint(after, path) : [])
        addTo(holders, pair, path);
    return holders;
  });
  const scores = new Map<string, number>();
  for (const pair of fingerprintOf(old.text)) {
    const holders = index.get(pair) ?? [];
    for (const path of holders.length > MOST_HOLDERS ? [] : holders)
      scores.set(path, (scores.get(path) ?? 0) + 1 / holders.length);
  }
  return [...scores]
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHORTLIST)
    .map(([path]) => path);
}

/** In a folder of backups, examples or the like. */
function isAside(path: string): boolean {
  return Object.keys(DEFAULT_CONFIG.discovery.scoring.paths.negative).some((folder) => `/${path}`.includes(folder));
}

/** Narrows proven heirs down by each preference in turn. More than one is left where nothing tells them apart. */
export async function bestOf(step: Step, old: Code, contenders: readonly Contender[]): Promise<Contender[]> {
  const preferences: ((contender: Contender) => boolean | Promise<boolean>)[] = [
    ({ heir }) => !heir.definition?.ambient && heir.project.role(heir.path) === old.project.role(old.path),
    ({ heir }) => isAside(heir.path) === isAside(old.path),
    ({ heir }) => step.staged.has(heir.path) || step.before.isListed(heir.path),
    ({ isExact }) => isExact === true,
    ({ isSame }) => isSame,
    async ({ heir }) => (await courseOfCallers(step, old, heir)) === 'switched',
  ];
  let best = contenders.filter(({ isProven }) => isProven);
  for (const isPreferred of preferences) {
    const preferred = [];
    for (const contender of best.length > 1 ? best : []) if (await isPreferred(contender)) preferred.push(contender);
    if (preferred.length > 0) best = preferred;
  }
  return leaders(
    best.map((item) => ({ item, score: item.share })),
    MARGIN,
  ).map(({ item }) => item);
}

/** Those that are worth naming in a refusal, the likeliest first. */
export function likeliestOf(contenders: readonly Contender[], isNamesake: (heir: Code) => boolean): Contender[] {
  const score = ({ share, alike }: Contender): number => share + alike;
  const named = contenders.filter(
    ({ heir, alike, share }) => isNamesake(heir) || Math.max(alike, share) >= ALIKE_ENOUGH_TO_NAME,
  );
  return named.sort((a, b) => score(b) - score(a)).slice(0, LIKELIEST);
}
