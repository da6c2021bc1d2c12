// What a runner's adapter asks the engine when an import fails, and what it is told.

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

/** An import that a runner could not resolve. Paths are absolute. */
export interface FailedImport {
  /** The folder of the importing file. */
  folder: string;
  /** The file's base name, where the runner tells it. */
  fileName?: string | undefined;
  specifier: string;
  /** Where the runner looked, if the specifier is a path. The file may have written it with an alias. */
  place?: string | undefined;
}

export interface HealedImport extends Edit {
  mock: boolean;
}

export type Redirection =
  /** `file` is absolute. `movesMocks`: an importing file also has a mock whose path is broken. */
  | { status: 'healed'; file: string; edits: [HealedImport, ...HealedImport[]]; movesMocks: boolean }
  | { status: 'unresolved'; unresolved: Unresolved[] }
  /** The importing file is not a test, or `heal` sees nothing wrong with the import. */
  | { status: 'none' };
