import type { Edit, Unresolved } from '../contracts/redirection.ts';

export type { Edit, Unresolved };

/** A test, or a file that was named, of which nothing can be said. */
export interface Unchecked {
  path: string;
  reason: string;
}

export interface HealResult {
  edits: Edit[];
  unresolved: Unresolved[];
  unchecked: Unchecked[];
  /** The source files that the same refactor left broken. Empty where paths were given. */
  alsoBroken: string[];
  history: 'full' | 'shallow' | 'partial' | 'none';
  /** The edits as a unified diff. */
  diff: string;
  /** The edits are on disk. */
  written: boolean;
  /** How many files were checked. */
  checked: number;
}
