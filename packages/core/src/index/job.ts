import type { Facts, Language, Usage, Uses } from '../contracts/index.ts';
import { messageOf } from '../errors.ts';

export interface Parts {
  facts: Facts;
  usage: Usage;
  uses: Uses;
}

export type Part = keyof Parts;

export const EMPTY: Parts = {
  facts: { definitions: [] },
  usage: { references: [], tests: [] },
  uses: { values: [], globals: [], members: [], calls: [] },
};

export interface Job {
  path: string;
  text: string;
  language: string;
}

export interface Task {
  job: Job;
  /**
   * `isLasting` allows the result to be cached. It is false after a crash or a time limit, which may not happen again.
   */
  finish(json: string, isLasting: boolean): void;
}

/** Gives one part of a file. */
export interface PartReader {
  read(text: string, path: string): Parts[Part];
  isHazardous?(text: string): boolean;
}

export async function readerOf(language: Language, part: Part): Promise<PartReader> {
  if (part === 'uses') return (await language.bodyReader?.()) ?? { read: () => EMPTY.uses };
  const reader = await language.reader();
  return {
    read: (text, path) => (part === 'facts' ? reader.collect(text, path) : reader.inspect(text, path)),
    isHazardous: (text) => reader.isHazardous?.(text) ?? false,
  };
}

/** The JSON of a file that gave nothing. */
export function failure(part: Part, problem: string): string {
  return JSON.stringify({ ...EMPTY[part], problem });
}

/** Gives JSON, so that a fresh result and a cached one cannot differ. A reader that throws costs that one file. */
export function runReader(reader: PartReader, part: Part, { path, text, language }: Job): string {
  try {
    return JSON.stringify(reader.read(text, path));
  } catch (error) {
    return failure(part, `the ${language} reader failed: ${messageOf(error)}`);
  }
}
