import type { Snapshot } from '../index/snapshot.ts';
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
  const added = after
    .paths()
    .filter((path) => !before.isListed(path))
    .sort();
  const deleted = before.paths().filter((path) => !after.isListed(path));
  const modified = before.paths().filter((path) => after.isListed(path) && isModified(path));
  const isCode = (path: string): boolean => before.language(path) !== undefined;
  before.fetch([...deleted, ...modified].filter(isCode));
  next?.fetch([...added, ...modified].filter(isCode));
  const memo = <T>(key: string, compute: () => T): T => before.memo(`step:${next?.commit}:${key}`, compute);
  return { before, after, when, added, deleted, modified, staged, memo };
}
