import type { Snapshot } from '../index/snapshot.ts';
import { submoduleAround } from '../project/submodules.ts';
import { CommitTree } from './commit-tree.ts';

/** The files that changed from one state of the project to a later one. */
export interface Step {
  before: CommitTree;
  after: Snapshot;
  /** For evidence: `in commit 1a2b3c4`. */
  when: string;
  added: string[];
  deleted: string[];
  modified: string[];
  /** The blob of each added file that is in git's index. Empty for a step that is committed. */
  staged: ReadonlyMap<string, string>;
  /** A partial clone lacks some code on either side, so nothing can be compared but the ids of blobs. */
  isBlind: boolean;
  memo<T>(key: string, compute: () => T): T;
}

export function stepBetween(
  before: CommitTree,
  after: Snapshot,
  when: string,
  staged: ReadonlyMap<string, string> = new Map(),
): Step {
  const next = after instanceof CommitTree ? after : undefined;
  const isModified = (path: string): boolean =>
    next ? next.ids.get(path) !== before.ids.get(path) : before.differing.has(path);
  // No commit lists the files of a submodule, though they may have been there all along.
  const added = after
    .paths()
    .filter((path) => !before.isListed(path) && (next || !submoduleAround(after, path)))
    .sort();
  const deleted = before.paths().filter((path) => !after.isListed(path));
  const modified = before.paths().filter((path) => after.isListed(path) && isModified(path));
  const isCode = (path: string): boolean => before.language(path) !== undefined;
  before.fetch([...deleted, ...modified].filter(isCode));
  next?.fetch([...added, ...modified].filter(isCode));
  const memo = <T>(key: string, compute: () => T): T => before.memo(`step:${next?.commit}:${key}`, compute);
  const isBlind = before.lacksContents || (next?.lacksContents ?? false);
  return { before, after, when, added, deleted, modified, staged, isBlind, memo };
}

/** Why a trail ends in a blind step. */
export function unseenIn({ when }: Step, what: string): string {
  return `this partial clone lacks the contents that show what became of ${what} ${when}`;
}
