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
}

export interface HealResult {
  edits: Edit[];
  unresolved: Unresolved[];
  /** The edits as a unified diff. */
  diff: string;
  /** The edits are on disk. */
  written: boolean;
  /** How many files were checked. */
  checked: number;
}
