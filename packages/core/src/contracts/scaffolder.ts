import type { Declaration } from './declaration.ts';
import type { Definition } from './facts.ts';
import type { Project } from './project.ts';
import type { JsonSignature } from './signature.ts';

export interface Subject {
  /** With the members that other files add. */
  declaration: Declaration;
  definition: Definition;
  /** The smallest signature that selects it alone. */
  signature(): Promise<JsonSignature>;
}

export interface ScaffoldRequest {
  /** The source file. */
  path: string;
  /** Its declarations, private ones too, or those that the user's signature chose. */
  subjects: readonly Subject[];
  /** The user chose the subjects, so the file may hold others. */
  chosen: boolean;
  project: Project;
  /** One of `Scaffolder.frameworks`, where the user asked for it. */
  framework?: string | undefined;
  /** The folder to write to, from the root, where the user named one. */
  out?: string | undefined;
  /** Takes the first of these paths that no other file of this run has taken, numbering the last if need be. */
  claim(paths: readonly string[]): string;
}

export interface TestFile {
  path: string;
  text: string;
  framework: string;
  /** The shell command, from the root, that runs it. */
  run: string;
  /** `text` goes at the end of the existing file at `path`, unless that file already holds `unlessPresent`. */
  append?: { unlessPresent: string };
}

export interface Scaffolder {
  /** In lower case. */
  frameworks: readonly string[];
  /** No files where nothing in the source can be tested. Core does the writing. */
  scaffold(request: ScaffoldRequest): Promise<TestFile[]>;
}
