import type { Facts, Reader, Usage } from '../contracts/index.ts';
import { messageOf } from '../errors.ts';

export interface Parts {
  facts: Facts;
  usage: Usage;
}

export type Part = keyof Parts;

export interface Job {
  path: string;
  text: string;
  language: string;
}

export interface Task {
  job: Job;
  /** A result lasts unless it may have come of the machine's state: a crash, or a time limit. */
  finish(json: string, isLasting: boolean): void;
}

/** The JSON of a file that gave nothing. */
export function failure(part: Part, problem: string): string {
  return JSON.stringify(part === 'facts' ? { definitions: [], problem } : { references: [], tests: [], problem });
}

/** Gives JSON, so that a fresh result and a cached one cannot differ. A reader that throws costs that one file. */
export function runReader(reader: Reader, part: Part, { path, text, language }: Job): string {
  try {
    return JSON.stringify(part === 'facts' ? reader.collect(text, path) : reader.inspect(text, path));
  } catch (error) {
    return failure(part, `the ${language} reader failed: ${messageOf(error)}`);
  }
}
