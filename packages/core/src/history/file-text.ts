import type { Snapshot } from '../index/snapshot.ts';
import { wordsIn } from './likeness.ts';

// Many questions are asked of one file, so each version of it is cut up once.

export function linesOfFile(project: Snapshot, path: string): readonly string[] {
  return project.ofVersion('lines', path, () => project.read(path)?.split('\n') ?? []);
}

export function wordsOfFile(project: Snapshot, path: string): ReadonlySet<string> {
  return project.ofVersion('words', path, () => new Set(wordsIn(project.read(path) ?? '')));
}
