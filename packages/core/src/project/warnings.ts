import type { Warning } from '../contracts/index.ts';

/** The first problem met in each file. */
export class Warnings {
  private readonly byPath = new Map<string, string>();

  add(path: string, message: string): void {
    if (!this.byPath.has(path)) this.byPath.set(path, message);
  }

  sorted(): Warning[] {
    return [...this.byPath].map(([path, message]) => ({ path, message })).sort((a, b) => (a.path < b.path ? -1 : 1));
  }
}
