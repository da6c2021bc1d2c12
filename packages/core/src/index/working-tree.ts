import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Warning } from '../contracts/index.ts';
import { codeOf, messageOf } from '../errors.ts';
import { baseNameOf, folderOf, foldersAround, joinPath } from '../kit/paths.ts';
import { fromRoot } from '../project/disk.ts';
import { IgnoreRules } from '../project/ignore-rules.ts';
import { LEADS_OUT, problemOfOddEntry } from '../project/odd-entries.ts';
import { type Folder, type WalkRules, walk } from '../project/walk.ts';
import type { Corpora, Corpus } from './corpus.ts';
import { type ReadOptions, Snapshot } from './snapshot.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

function tooLarge(size: number, limit: number): string {
  return `is ${size} bytes, over the limit of ${limit} (discovery.maxFileSize)`;
}

export interface ScanOptions {
  admits?: WalkRules['admits'] | undefined;
  /** Is told of each folder before it is listed. */
  onFolder?: ((folder: string) => void) | undefined;
}

/** The project as it is on disk now. */
export class WorkingTree extends Snapshot {
  protected readonly isOnDisk = true;
  private rules: IgnoreRules;
  /** Links, pipes and devices. */
  private oddEntries = new Set<string>();
  private walkWarnings: readonly Warning[] = [];
  /** The latest change time among the files that were read. Endless where one has gone since it was listed. */
  newestChange = 0;

  private constructor(
    readOptions: ReadOptions,
    private readonly corpora: Corpora,
  ) {
    super(readOptions);
    this.rules = new IgnoreRules(readOptions.root, (path) => this.read(path));
  }

  static async scan(
    readOptions: ReadOptions,
    corpora: Corpora,
    { admits, onFolder }: ScanOptions,
  ): Promise<WorkingTree> {
    const tree = new WorkingTree(readOptions, corpora);
    const rules: WalkRules = {
      languages: readOptions.languages,
      readFolder: (folder) => {
        onFolder?.(folder);
        return tree.readFolder(folder);
      },
      ignoresIn: (folder) => tree.rules.ignoresIn(folder),
      ...(admits && { admits }),
    };
    tree.listing = walk(rules);
    if (await tree.rules.findTracked(tree.listing.ignored)) tree.listing = walk(rules);
    for (const path of tree.oddEntries) if (tree.language(path)) tree.warnOfOddEntry(path);
    tree.walkWarnings = tree.warnings();
    return tree;
  }

  /** The same scan, for another question. The files that it needs are read anew. */
  again(): WorkingTree {
    const tree = new WorkingTree(this.readOptions, this.corpora);
    tree.listing = this.listing;
    tree.derived = this.derived;
    tree.rules = this.rules;
    tree.oddEntries = this.oddEntries;
    for (const { path, message } of this.walkWarnings) tree.warn(path, message);
    return tree;
  }

  /** Links are passed over: inside the root the walk meets their target itself, and outside it is not ours. */
  private readFolder(folder: string): Folder {
    const found: Folder = { files: [], folders: [] };
    const entries = this.attempt(folder || '.', () => readdirSync(`${this.root}/${folder}`, { withFileTypes: true }));
    for (const entry of entries ?? []) {
      if (entry.isFile()) found.files.push(entry.name);
      else if (entry.isDirectory()) found.folders.push(entry.name);
      else this.oddEntries.add(joinPath(folder, entry.name));
    }
    this.rules.layersIn(folder, found.files.includes('.gitignore'));
    return found;
  }

  private isOurs(path: string): boolean {
    return this.listing.folders.has(folderOf(path)) && !this.ignores(path);
  }

  private warnOfOddEntry(path: string): void {
    const problem = this.isOurs(path) && problemOfOddEntry(this.root, path);
    if (problem) this.warn(path, problem);
  }

  override linksOut(): string[] {
    const paths = [...this.oddEntries].filter(
      (path) => !this.language(path) && baseNameOf(path) !== 'node_modules' && this.isOurs(path),
    );
    return paths.filter((path) => problemOfOddEntry(this.root, path) === LEADS_OUT).sort();
  }

  private attempt<T>(path: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!ABSENT.has(codeOf(error) ?? '')) this.warn(path, `cannot be read: ${codeOf(error) ?? messageOf(error)}`);
      return undefined;
    }
  }

  bytes(path: string): Buffer | undefined {
    return this.attempt(path, () => {
      const file = join(this.root, path);
      const stats = statSync(file, { throwIfNoEntry: false });
      this.newestChange = Math.max(this.newestChange, stats?.ctimeMs ?? (this.isListed(path) ? Infinity : 0));
      if (!stats && path.includes('\ufffd')) this.warn(path, 'has a name that is not UTF-8');
      if (!stats?.isFile()) return undefined;
      if (stats.size <= this.readOptions.maxFileSize) return readFileSync(file);
      this.warn(path, tooLarge(stats.size, this.readOptions.maxFileSize));
      return undefined;
    });
  }

  locate(path: string): string | undefined {
    if (this.isListed(path)) return path;
    return this.attempt(path, () => {
      const file = join(this.root, path);
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
      const real = fromRoot(this.root, realpathSync.native(file));
      // A disk that ignores case finds a file under a spelling that would fail on the next machine.
      if (real !== undefined && real !== path && real.toLowerCase() === path.toLowerCase()) return undefined;
      return real ?? path;
    });
  }

  ignores(path: string): boolean {
    if (path.startsWith('../') || path === '') return false;
    return this.rules.ignores(path) || foldersAround(path).some((folder) => folder && this.rules.ignores(folder, true));
  }

  private corpus(language: string): Corpus | undefined {
    if (this.files(language).length === 0) return undefined;
    return this.derive(`corpus:${language}`, () => this.corpora.refreshed(language, this));
  }

  async mentioning(word: string, language: string): Promise<readonly string[]> {
    return this.memo(`mentioning:${language}:${word}`, () => this.corpus(language)?.mentioning(word, this) ?? []);
  }

  override prepareLookups(language: string): void {
    this.corpus(language)?.prepare();
  }
}
