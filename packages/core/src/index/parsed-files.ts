import type { Files } from '../project/files.ts';
import { EMPTY } from './job.ts';
import type { Part, Parts, Reading } from './reading.ts';

// Enough text to keep every core busy, and little enough to hold in memory.
const PRELOAD_BYTES = 16 * 1024 * 1024;

/** What the readers make of one set of files. Each part of a file is parsed once, when it is first wanted. */
export class ParsedFiles {
  private readonly parsed: { [P in Part]: Map<string, Promise<Parts[P]>> } = {
    facts: new Map(),
    usage: new Map(),
    uses: new Map(),
  };

  constructor(
    private readonly files: Files,
    private readonly reading: Reading,
    /** Whether the results go into the index on disk. */
    private readonly isCached: boolean,
  ) {}

  get<P extends Part>(part: P, path: string): Promise<Parts[P]> {
    return this.parsed[part].get(path) ?? this.parse(part, [path]).then(() => this.get(part, path));
  }

  async preload(part: Part, paths: readonly string[]): Promise<void> {
    const wanted = paths.filter((path) => !this.parsed[part].has(path));
    const progress = this.reading.track(wanted.length);
    let batch: string[] = [];
    let bytes = 0;
    for (const [index, path] of wanted.entries()) {
      batch.push(path);
      bytes += this.files.read(path)?.length ?? 0;
      if (bytes < PRELOAD_BYTES && index < wanted.length - 1) continue;
      await this.parse(part, batch, progress);
      [batch, bytes] = [[], 0];
    }
  }

  private async parse<P extends Part>(
    part: P,
    paths: readonly string[],
    progress?: (files: number) => void,
  ): Promise<void> {
    const jobs = paths.flatMap((path) => {
      const [text, language] = [this.files.read(path), this.files.languageOf(path)];
      return text === undefined || !language ? [] : [{ path, text, language }];
    });
    const results = this.reading.parse(part, jobs, this.isCached, progress);
    const settled = paths.map((path) => {
      const result = results.then((parsed) => {
        const value = parsed.get(path) ?? EMPTY[part];
        if (value.problem) this.files.warn(path, value.problem);
        return value;
      });
      this.parsed[part].set(path, result);
      return result;
    });
    await Promise.all(settled);
  }
}
