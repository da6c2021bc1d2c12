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

/** A file's text as the edits so far have left it, without a BOM and with `\n` line ends. */
export type ReadDraft = (path: string) => string | undefined;

export type RunnerEdit =
  | {
      /** The new texts by path. `null` deletes a file, and with it a folder that is left empty. */
      files: Record<string, string | null>;
      /**
       * Files that the runner generated from the deleted ones, such as bytecode. They are deleted too, and not
       * reported.
       */
      litter?: readonly string[];
    }
  /** Why the settings are left alone, and what the user is to write instead. */
  | { refused: string; lines: string };

/** What a language knows of test runners. No code of the project runs. */
export interface Runners {
  /** For `doctor`: what would keep this runner from starting, or from loading what is ours. */
  check?(runner: Runner, project: Project): Promise<Fault[]>;
  detect(project: Project): Promise<Runner[]>;
  /** Turns invisible mode on, and changes nothing where it is on. It throws where a package is missing. Core writes. */
  enable(runner: Runner, read: ReadDraft, project: Project): RunnerEdit;
  /** Takes out what `enable` put in, going by the files alone. */
  disable(runner: Runner, read: ReadDraft, project: Project): RunnerEdit;
}
