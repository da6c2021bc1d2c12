import type { Facts, Language, Project, Role, Usage, Uses, Warning } from '../contracts/index.ts';
import { baseNameOf, extensionOf, folderOf, isInside, joinPath } from '../kit/paths.ts';
import { escapeRegExp } from '../kit/text.ts';
import { decode, isBinary } from '../project/encoding.ts';
import { roleByPath } from '../project/roles.ts';
import { holdsManifest } from '../project/root.ts';
import type { Folder, Listing } from '../project/walk.ts';
import { EMPTY } from './job.ts';
import type { Part, Parts, Reading } from './reading.ts';

export interface ReadOptions {
  root: string;
  languages: readonly Language[];
  /** Only these are read, where the configuration says so. */
  extensions: readonly string[] | undefined;
  maxFileSize: number;
  reading: Reading;
}

const NO_FOLDER: Folder = { files: [], folders: [] };
// Enough text to keep every core busy, and little enough to hold in memory.
const PRELOAD_BYTES = 16 * 1024 * 1024;
const KEPT_TEXT_BYTES = 32 * 1024 * 1024;

function remembered<T>(memos: Map<string, unknown>, key: string, compute: () => T): T {
  const known = memos.get(key);
  if (known !== undefined || memos.has(key)) return known as T;
  const value = compute();
  memos.set(key, value);
  return value;
}

/** What the working tree and a commit share: all that follows from a listing and the files' bytes. */
export abstract class Snapshot implements Project {
  readonly root: string;
  readonly languages: readonly Language[];
  protected listing: Listing = { folders: new Map(), ignored: [], admitted: [] };
  /** What follows from the listing alone, and so lasts as long as it does. */
  protected derived: Map<string, unknown> = new Map();
  private readonly byExtension: Map<string, Language>;
  private readonly memos = new Map<string, unknown>();
  private readonly roles = new Map<string, Role>();
  private readonly packages = new Map<string, readonly string[]>();
  private readonly texts = new Map<string, string | undefined>();
  private keptBytes = 0;
  private readonly parsed: { [P in Part]: Map<string, Promise<Parts[P]>> } = {
    facts: new Map(),
    usage: new Map(),
    uses: new Map(),
  };
  private readonly problems = new Map<string, string>();

  constructor(readonly readOptions: ReadOptions) {
    this.root = readOptions.root;
    this.languages = readOptions.languages;
    this.byExtension = new Map(
      readOptions.languages.flatMap((language) =>
        language.extensions.map((extension) => [extension, language] as const),
      ),
    );
  }

  abstract bytes(path: string): Buffer | undefined;
  abstract locate(path: string): string | undefined;
  abstract ignores(path: string): boolean;
  abstract mentioning(word: string, language: string): Promise<readonly string[]>;

  /** Spends some time now, so that later lookups of any name are quick. */
  prepareLookups(_language: string): void {}

  /** The links that lead out of the root, and that no warning names. */
  linksOut(): string[] {
    return [];
  }

  /** Every file that is not foreign, of any kind. */
  paths(): readonly string[] {
    return this.derive('paths', () => {
      const paths = [];
      for (const [folder, { files }] of this.listing.folders) {
        for (const name of files) paths.push(folder ? `${folder}/${name}` : name);
      }
      return paths;
    });
  }

  files(language: string): readonly string[] {
    const byLanguage = this.derive('files', () => {
      const { extensions } = this.readOptions;
      const groups = new Map<string | undefined, string[]>(this.languages.map(({ name }) => [name, []]));
      for (const [folder, { files }] of this.listing.folders) {
        const prefix = folder && `${folder}/`;
        for (const name of files) {
          if (extensions && !extensions.some((extension) => name.toLowerCase().endsWith(extension))) continue;
          groups.get(this.languageOf(name))?.push(prefix + name);
        }
      }
      for (const group of groups.values()) group.sort();
      return groups;
    });
    return byLanguage.get(language) ?? [];
  }

  named(baseName: string): readonly string[] {
    return this.derive(`named:${baseName}`, () =>
      [...this.listing.folders]
        .filter(([, { files }]) => files.includes(baseName))
        .map(([folder]) => joinPath(folder, baseName))
        .sort(),
    );
  }

  list(folder: string): Folder {
    return this.listing.folders.get(folder) ?? NO_FOLDER;
  }

  read(path: string): string | undefined {
    if (this.texts.has(path)) return this.texts.get(path);
    const bytes = this.bytes(path);
    let text = bytes && decode(bytes).text;
    if (text && isBinary(text)) {
      this.warn(path, 'is binary, not text');
      text = undefined;
    }
    this.keptBytes += text?.length ?? 0;
    if (this.keptBytes > KEPT_TEXT_BYTES) {
      this.texts.clear();
      this.keptBytes = text?.length ?? 0;
    }
    this.texts.set(path, text);
    return text;
  }

  role(path: string): Role {
    return remembered(this.roles, path, () => {
      const isForeign = !this.isListed(path) || this.listing.admitted.some((entry) => isInside(path, entry));
      return isForeign && this.locate(path) ? 'foreign' : roleByPath(path, this.language(path));
    });
  }

  isListed(path: string): boolean {
    const folder = folderOf(path);
    return this.derive(`listed:${folder}`, () => new Set(this.list(folder).files)).has(baseNameOf(path));
  }

  language(path: string): Language | undefined {
    return this.byExtension.get(extensionOf(path));
  }

  languageOf(path: string): string | undefined {
    return this.language(path)?.name;
  }

  /** The languages that share a file's layout, and so can import one another: JavaScript and TypeScript. */
  kinOf(path: string): string[] {
    const layout = this.language(path)?.layout;
    return this.languages.filter((language) => language.layout === layout).map(({ name }) => name);
  }

  /** The folders with a manifest around a path, from the nearest outwards, and then the root. */
  packagesAround(path: string): readonly string[] {
    const folder = folderOf(path);
    return remembered(this.packages, folder, () => {
      if (folder === '') return [folder];
      const outer = this.packagesAround(folder);
      return holdsManifest(this.list(folder).files, this.languages) ? [folder, ...outer] : outer;
    });
  }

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

  facts(path: string): Promise<Facts> {
    return this.parsed.facts.get(path) ?? this.parse('facts', [path]).then(() => this.facts(path));
  }

  usage(path: string): Promise<Usage> {
    return this.parsed.usage.get(path) ?? this.parse('usage', [path]).then(() => this.usage(path));
  }

  uses(path: string): Promise<Uses> {
    return this.parsed.uses.get(path) ?? this.parse('uses', [path]).then(() => this.uses(path));
  }

  /** Parses files together, so that a large job can use every core. */
  async preload(part: Part, paths: readonly string[]): Promise<void> {
    const wanted = paths.filter((path) => !this.parsed[part].has(path));
    const progress = this.readOptions.reading.track(wanted.length);
    let batch: string[] = [];
    let bytes = 0;
    for (const [index, path] of wanted.entries()) {
      batch.push(path);
      bytes += this.read(path)?.length ?? 0;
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
      const [text, language] = [this.read(path), this.languageOf(path)];
      return text === undefined || !language ? [] : [{ path, text, language }];
    });
    const results = this.readOptions.reading.parse(part, jobs, this.isOnDisk, progress);
    const settled = paths.map((path) => {
      const result = results.then((parsed) => {
        const value = parsed.get(path) ?? EMPTY[part];
        if (value.problem) this.warn(path, value.problem);
        return value;
      });
      this.parsed[part].set(path, result);
      return result;
    });
    await Promise.all(settled);
  }

  /** Only the working tree's facts are worth a place in the index. */
  protected abstract readonly isOnDisk: boolean;

  memo<T>(key: string, compute: () => T): T {
    return remembered(this.memos, key, compute);
  }

  /** Like `memo`, for a value that reads no file and gives no warning. */
  derive<T>(key: string, compute: () => T): T {
    return remembered(this.derived, key, compute);
  }

  warn(path: string, message: string): void {
    if (!this.problems.has(path)) this.problems.set(path, message);
  }

  warnings(): Warning[] {
    return [...this.problems].map(([path, message]) => ({ path, message })).sort((a, b) => (a.path < b.path ? -1 : 1));
  }
}
