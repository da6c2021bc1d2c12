import type { Facts, Language, Project, Usage, Uses } from '../contracts/index.ts';
import { escapeRegExp } from '../kit/text.ts';
import { type FileOptions, Files } from '../project/files.ts';
import { ParsedFiles } from './parsed-files.ts';
import type { Part, Reading } from './reading.ts';

export interface ReadOptions extends FileOptions {
  reading: Reading;
}

/** The files of the working tree or of a commit, with what they declare and use. */
export abstract class Snapshot extends Files implements Project {
  private readonly parsed: ParsedFiles;

  constructor(
    readonly readOptions: ReadOptions,
    { isCached }: { isCached: boolean },
  ) {
    super(readOptions);
    this.parsed = new ParsedFiles(this, readOptions.reading, isCached);
  }

  abstract mentioning(word: string, language: string): Promise<readonly string[]>;

  /** Spends some time now, so that later lookups of any name are quick. */
  prepareLookups(_language: string): void {}

  /** The files of a language that could declare a name, or add to its declaration. Only these are worth parsing. */
  declaring(name: string, { name: language, ignoresCase, mayDeclare }: Language): Promise<string[]> {
    return this.memo(`declaring:${language}:${name}`, async () => {
      const word = new RegExp(`(?<![A-Za-z\\d])${escapeRegExp(name)}(?![A-Za-z\\d])`, ignoresCase ? 'i' : '');
      const isPlain = /^\w+$/.test(name);
      return (await this.mentioning(name, language)).filter((path) => {
        const text = this.read(path) ?? '';
        return !isPlain || (word.test(text) && (mayDeclare?.(text, name) ?? true));
      });
    });
  }

  /** Computes a value once for a version of a file, in whichever states of the project it stands. */
  ofVersion<T>(key: string, path: string, compute: () => T): T {
    return this.memo(`${key}::${path}`, compute);
  }

  facts(path: string): Promise<Facts> {
    return this.parsed.get('facts', path);
  }

  usage(path: string): Promise<Usage> {
    return this.parsed.get('usage', path);
  }

  uses(path: string): Promise<Uses> {
    return this.parsed.get('uses', path);
  }

  /** Parses files together, so that a large job can use every core. */
  preload(part: Part, paths: readonly string[]): Promise<void> {
    return this.parsed.preload(part, paths);
  }
}
