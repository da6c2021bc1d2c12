import type { Project } from './project.ts';

/** Something in a project's set-up that is wrong, and what to do about it. Both are whole sentences. */
export interface Fault {
  problem: string;
  fix: string;
}

/** A test runner, as one file of a project sets it up. */
export interface Runner {
  /** In lower case: `jest`, `node:test`. */
  name: string;
  /** The folder that it is started in. */
  folder: string;
  /** The file that holds its settings, or would if it had any. */
  path: string;
  /** Invisible mode is on. */
  isInvisible: boolean;
}

/** What a language knows of test runners. No code of the project runs. */
export interface Runners {
  /** For `doctor`: what would keep this runner from starting, or from loading what is ours. */
  check?(runner: Runner, project: Project): Promise<Fault[]>;
  detect(project: Project): Promise<Runner[]>;
}
