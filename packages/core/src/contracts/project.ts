import type { Definition, Facts, Usage } from './facts.ts';

/** `double` is a mock, fake, stub or fixture. `foreign` is a dependency, or a file that git ignores. */
export type Role = 'source' | 'test' | 'double' | 'foreign';

/** A definition, and the file that holds it. */
export interface Located {
  path: string;
  definition: Definition;
}

/**
 * The project at one moment: the working tree, or a commit. A language reads files only through this, so the same
 * code answers "what does this import mean?" and "what did it mean then?".
 *
 * Paths are from the root, with `/`. The root folder itself is `''`.
 */
export interface Project {
  /** The absolute path of the root. */
  readonly root: string;
  /** The files of a language, tests included, without foreign ones. Sorted. */
  files(language: string): readonly string[];
  /** Every file that is not foreign and has this base name: `go.mod`. */
  named(baseName: string): readonly string[];
  /** The base names in a folder, without foreign ones. Both are empty where there is no such folder. */
  list(folder: string): { files: readonly string[]; folders: readonly string[] };
  /** The real path of a file that exists under exactly this spelling, through symbolic links. Foreign files count. */
  locate(path: string): string | undefined;
  /** Any file's text, foreign ones too, without a BOM and with `\n` line ends. */
  read(path: string): string | undefined;
  /** Whether git ignores this path, or would if it existed. */
  ignores(path: string): boolean;
  role(path: string): Role;
  /** The name of the language that reads this file. */
  languageOf(path: string): string | undefined;
  /** Empty for a file that cannot be read. */
  facts(path: string): Promise<Facts>;
  usage(path: string): Promise<Usage>;
  /** The files of a language whose text holds `word`. The first call for a word reads them all, so ask sparingly. */
  mentioning(word: string, language: string): Promise<readonly string[]>;
  /** Computes a value once for this moment of the project. Start the key with the language's name. */
  memo<T>(key: string, compute: () => T): T;
  /** Tells the user of a file that could not be used: a manifest that does not parse. */
  warn(path: string, message: string): void;
}
