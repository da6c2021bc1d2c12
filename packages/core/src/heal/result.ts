export interface Edit {
  path: string;
  line: number;
  from: string;
  to: string;
  evidence: string;
}

export interface Unresolved {
  path: string;
  line: number;
  from: string;
  reason: string;
  /** The paths of the files that may be meant. */
  candidates: string[];
  /** One value for `--map` for each possible answer, the likeliest first. */
  maps: string[];
}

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
