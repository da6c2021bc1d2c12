import type { Project } from './project.ts';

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
  detect(project: Project): Promise<Runner[]>;
}
