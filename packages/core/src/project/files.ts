import type { Language, Role, Warning } from '../contracts/index.ts';
import { baseNameOf, extensionOf, folderOf, isInside, joinPath, stemOf } from '../kit/paths.ts';
import { decode, isBinary } from './encoding.ts';
import { Memos } from './memos.ts';
import { holdsManifest, roleByPath } from './roles.ts';
import type { Folder, Listing } from './walk.ts';
import { Warnings } from './warnings.ts';

export interface FileOptions {
  root: string;
  languages: readonly Language[];
  /** Only these are read, where the configuration says so. */
  extensions: readonly string[] | undefined;
  maxFileSize: number;
}

const NO_FOLDER: Folder = { files: [], folders: [] };
const KEPT_TEXT_BYTES = 32 * 1024 * 1024;

/** A project's files at one moment, on disk or in a commit: all that follows from their listing and their bytes. */
export abstract class Files {
  readonly root: string;
  readonly languages: readonly Language[];
  protected abstract readonly listing: Listing;
  /** What follows from the listing alone, and so lasts as long as it does. */
  protected derived: Memos = new Memos();
  private readonly byExtension: Map<string, Language>;
  private readonly memos = new Memos();
  private readonly roles = new Memos();
  private readonly packages = new Memos();
  private readonly texts = new Map<string, string | undefined>();
  private keptBytes = 0;
  private readonly problems = new Warnings();

  constructor(private readonly options: FileOptions) {
    this.root = options.root;
    this.languages = options.languages;
    this.byExtension = new Map(
      options.languages.flatMap((language) => language.extensions.map((extension) => [extension, language] as const)),
    );
  }

  abstract bytes(path: string): Buffer | undefined;
  abstract locate(path: string): string | undefined;
  abstract ignores(path: string): boolean;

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
      const { extensions } = this.options;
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
    return this.roles.get(path, () => {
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

  /** What a module is called: its file's name, or its folder's where the file only stands for the folder. */
  moduleStem(path: string): string {
    const stem = stemOf(path);
    const own = this.language(path);
    const isFolderFile = (own ? [own] : this.languages).some(({ layout }) => layout.folderFile === stem);
    return isFolderFile ? baseNameOf(folderOf(path)) : stem;
  }

  /** The languages that share a file's layout, and so can import one another: JavaScript and TypeScript. */
  kinOf(path: string): string[] {
    const layout = this.language(path)?.layout;
    return this.languages.filter((language) => language.layout === layout).map(({ name }) => name);
  }

  /** The folders with a manifest around a path, from the nearest outwards, and then the root. */
  packagesAround(path: string): readonly string[] {
    const folder = folderOf(path);
    return this.packages.get(folder, () => {
      if (folder === '') return [folder];
      const outer = this.packagesAround(folder);
      return holdsManifest(this.list(folder).files, this.languages) ? [folder, ...outer] : outer;
    });
  }

  memo<T>(key: string, compute: () => T): T {
    return this.memos.get(key, compute);
  }

  /** Like `memo`, for a value that reads no file and gives no warning. */
  derive<T>(key: string, compute: () => T): T {
    return this.derived.get(key, compute);
  }

  warn(path: string, message: string): void {
    this.problems.add(path, message);
  }

  warnings(): Warning[] {
    return this.problems.sorted();
  }
}
