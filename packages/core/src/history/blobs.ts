import { distinct } from '../kit/collections.ts';
import type { Git } from '../project/git.ts';

// A process costs more than some hundred files that it may bring along. The total bounds the memory that this takes.
const AHEAD_AT_ONCE = 500;
const AHEAD_IN_ALL = 4000;

// The empty file, by SHA-1 and by SHA-256. A partial clone may lack it, and it must not pass for a telling content.
const EMPTY = [
  'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
  '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
];

const asLines = (ids: readonly string[]): string => `${ids.join('\n')}\n`;

/** The contents of files in git, each fetched once. */
export class Blobs {
  /** Gives the blobs that are likely to be wanted next, the soonest first. */
  expected: () => string[] = () => [];
  /** Some content was wanted that the repository lacks. */
  wasMissed = false;
  private readonly contents = new Map<string, Buffer | undefined>(EMPTY.map((id) => [id, Buffer.alloc(0)]));
  private readonly isInClone = new Map<string, boolean>(EMPTY.map((id) => [id, true]));
  private aheadLeft = AHEAD_IN_ALL;

  constructor(
    private readonly git: Git,
    readonly isPartial: boolean,
  ) {}

  has(id: string): boolean {
    return this.contents.has(id);
  }

  /** Those that a partial clone has left on its server. */
  lacking(ids: readonly string[]): string[] {
    if (!this.isPartial) return [];
    const isNew = (id: string): boolean => !this.isInClone.has(id);
    if (ids.some(isNew)) {
      // `cat-file` would try to download them, and in some versions stop at the first that it cannot get.
      const asked = distinct([...ids, ...this.expected()]).filter(isNew);
      const listing = ['--objects', '--no-walk', '--ignore-missing', '--missing=allow-any', '--stdin'];
      const present = new Set(
        this.git(['rev-list', ...listing], asLines(asked))
          .toString()
          .split(/\s+/),
      );
      for (const id of asked) this.isInClone.set(id, present.has(id));
    }
    return ids.filter((id) => !this.isInClone.get(id));
  }

  fetch(ids: readonly string[]): void {
    const isNew = (id: string): boolean => !this.contents.has(id);
    if (!ids.some(isNew)) return;
    const ahead = this.aheadLeft > 0 ? this.expected().filter(isNew).slice(0, AHEAD_AT_ONCE) : [];
    this.aheadLeft -= ahead.length;
    for (const id of this.lacking([...ids, ...ahead])) this.contents.set(id, undefined);
    const wanted = distinct([...ids, ...ahead]).filter(isNew);
    if (wanted.length === 0) return;
    const output = this.git(['cat-file', '--batch'], asLines(wanted));
    let at = 0;
    for (const id of wanted) {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      if (Number.isNaN(size)) {
        // Some mirrors leave out large files, and do not say that they are partial.
        this.contents.set(id, undefined);
        at = start;
        continue;
      }
      this.contents.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
  }

  /** Nothing for a blob that a partial clone lacks. */
  get(id: string): Buffer | undefined {
    this.fetch([id]);
    this.wasMissed ||= this.contents.get(id) === undefined;
    return this.contents.get(id);
  }
}
