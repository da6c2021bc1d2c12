import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Warning } from '../contracts/index.ts';
import { codeOf, isOurs, messageOf } from '../errors.ts';
import { baseNameOf, folderOf, foldersAround, joinPath } from '../kit/paths.ts';
import { fromRoot } from './disk.ts';
import type { Files } from './files.ts';
import { IgnoreRules } from './ignore-rules.ts';
import { LEADS_OUT, problemOfOddEntry } from './odd-entries.ts';
import { type Folder, type Listing, type WalkRules, walk } from './walk.ts';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

function tooLarge(size: number, limit: number): string {
  return `is ${size} bytes, over the limit of ${limit} (discovery.maxFileSize)`;
}

export interface ScanOptions {
  admits?: WalkRules['admits'] | undefined;
  /** Is told of each folder before it is listed. */
  onFolder?: ((folder: string) => void) | undefined;
}

/** Lists and reads the disk on behalf of `files`, which is warned of whatever cannot be read. */
export class DiskFiles {
  listing: Listing = { folders: new Map(), ignored: [], admitted: [] };
  private rules: IgnoreRules;
  /** Links, pipes and devices. */
  private oddEntries = new Set<string>();
  private walkWarnings: readonly Warning[] = [];
  /** The latest change time among the files that were read. `Infinity` where one has gone since it was listed. */
  newestChange = 0;

  constructor(
    private readonly files: Files,
    private readonly maxFileSize: number,
  ) {
    this.rules = new IgnoreRules(files.root, (path) => files.read(path));
  }

  async scan({ admits, onFolder }: ScanOptions): Promise<void> {
    const rules: WalkRules = {
      languages: this.files.languages,
      readFolder: (folder) => {
        onFolder?.(folder);
        return this.readFolder(folder);
      },
      ignoresIn: (folder) => this.rules.ignoresIn(folder),
      ...(admits && { admits }),
    };
    await this.rules.findGlobalFile().catch((error) => this.warnOfGit(error, 'the global ignore file is not applied'));
    this.listing = walk(rules);
    const hasTracked = await this.rules
      .findTracked(this.listing.ignored)
      .catch((error) => this.warnOfGit(error, 'tracked files that match an ignore rule are left out'));
    if (hasTracked) this.listing = walk(rules);
    for (const path of this.oddEntries) if (this.files.language(path)) this.warnOfOddEntry(path);
    this.walkWarnings = this.files.warnings();
  }

  /** A lookup needs no history, so it goes on without git. */
  private warnOfGit(error: unknown, consequence: string): void {
    if (!isOurs(error)) throw error;
    this.files.warn('.git', `${consequence}. ${error.summary} ${error.hint}`);
  }

  /** Takes over an earlier scan, with its warnings, in place of walking again. */
  reuse(earlier: DiskFiles): void {
    this.listing = earlier.listing;
    this.rules = earlier.rules;
    this.oddEntries = earlier.oddEntries;
    for (const { path, message } of earlier.walkWarnings) this.files.warn(path, message);
  }

  /** Links are passed over: inside the root the walk meets their target itself, and outside it is not ours. */
  private readFolder(folder: string): Folder {
    const found: Folder = { files: [], folders: [] };
    const entries = this.attempt(folder || '.', () =>
      readdirSync(`${this.files.root}/${folder}`, { withFileTypes: true }),
    );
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
    const problem = this.isOurs(path) && problemOfOddEntry(this.files.root, path);
    if (problem) this.files.warn(path, problem);
  }

  linksOut(): string[] {
    const paths = [...this.oddEntries].filter(
      (path) => !this.files.language(path) && baseNameOf(path) !== 'node_modules' && this.isOurs(path),
    );
    return paths.filter((path) => problemOfOddEntry(this.files.root, path) === LEADS_OUT).sort();
  }

  private attempt<T>(path: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!ABSENT.has(codeOf(error) ?? ''))
        this.files.warn(path, `cannot be read: ${codeOf(error) ?? messageOf(error)}`);
      return undefined;
    }
  }

  bytes(path: string): Buffer | undefined {
    return this.attempt(path, () => {
      const file = join(this.files.root, path);
      const stats = statSync(file, { throwIfNoEntry: false });
      this.newestChange = Math.max(this.newestChange, stats?.ctimeMs ?? (this.files.isListed(path) ? Infinity : 0));
      if (!stats && path.includes('\ufffd')) this.files.warn(path, 'has a name that is not UTF-8');
      if (!stats?.isFile()) return undefined;
      if (stats.size <= this.maxFileSize) return readFileSync(file);
      this.files.warn(path, tooLarge(stats.size, this.maxFileSize));
      return undefined;
    });
  }

  locate(path: string): string | undefined {
    if (this.files.isListed(path)) return path;
    return this.attempt(path, () => {
      const file = join(this.files.root, path);
      if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
      const real = fromRoot(this.files.root, realpathSync.native(file));
      // A disk that ignores case finds a file under a spelling that would fail on the next machine.
      if (real !== undefined && real !== path && real.toLowerCase() === path.toLowerCase()) return undefined;
      return real ?? path;
    });
  }

  ignores(path: string): boolean {
    if (path.startsWith('../') || path === '') return false;
    return this.rules.ignores(path) || foldersAround(path).some((folder) => folder && this.rules.ignores(folder, true));
  }
}
