import type { Project, ReadDraft, Runner } from '@adaptive-tests/core';
import { LIBRARY } from '../setup/library.ts';

export interface Job {
  runner: Runner;
  /** The text of the runner's settings file. */
  text: string;
  /** The name of our package that the project has. */
  library: string;
  read: ReadDraft;
  project: Project;
}

export interface Edited {
  text: string;
  /** Other files. `null` deletes one. */
  beside?: Record<string, string | null>;
}

/** How one runner's settings are edited. It throws `Unsafe` where they cannot be. */
export interface Editor {
  /** The text of a new settings file, before it is edited like any other. */
  blank?: string;
  enable(job: Job): Edited;
  disable(job: Job): Edited;
  /** What to write by hand. */
  lines(library: string): string;
}

export const CREATED = '// Created by `adaptive-tests enable-invisible`.\n';

export function isOurEntry(specifier: string | undefined, entry: string): boolean {
  return new RegExp(`^${LIBRARY}/${entry}$`).test(specifier ?? '');
}

/**
 * Whether a module hooks Node's resolution. Ours goes after such a loader, to see only the imports that it could not
 * resolve.
 */
export function isLoader(specifier: string | undefined): boolean {
  return /^["'\\]*(tsx|ts-node|tsconfig-paths|jiti|esm|@swc[\w-]*|@babel|[\w-]+-register|module-alias)\b/.test(
    specifier ?? '',
  );
}
