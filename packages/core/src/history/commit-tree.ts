import type { Facts, Usage, Uses } from '../contracts/index.ts';
import { needleFor } from '../index/needle.ts';
import type { Part } from '../index/reading.ts';
import { Snapshot } from '../index/snapshot.ts';
import { baseNameOf, extensionOf, folderOf } from '../kit/paths.ts';
import { entriesOf, type Git } from '../project/git.ts';
import { type Folder, type Listing, walk } from '../project/walk.ts';
import type { Blobs } from './blobs.ts';
import type { Change } from './log.ts';

// After this many single files, one call for all of their kind is cheaper than a process for each.
const SINGLE_FETCHES = 4;

function foldersOf(paths: Iterable<string>): Map<string, Folder> {
  const folders = new Map<string, Folder>([['', { files: [], folders: [] }]]);
  const open = (path: string): Folder => {
    let folder = folders.get(path);
    if (!folder) {
      folder = { files: [], folders: [] };
      folders.set(path, folder);
      open(folderOf(path)).folders.push(baseNameOf(path));
    }
    return folder;
  };
  for (const path of paths) open(folderOf(path)).files.push(baseNameOf(path));
  return folders;
}

function blobsIn(commit: string, git: Git): Map<string, string> {
  const ids = new Map<string, string>();
  for (const entry of entriesOf(git(['ls-tree', '-r', '-z', commit]))) {
    const tab = entry.indexOf('\t');
    if (entry.startsWith('100')) ids.set(entry.slice(tab + 1), entry.slice(entry.lastIndexOf(' ', tab) + 1, tab));
  }
  return ids;
}

/** The project as a commit holds it. What has not changed since is taken from the working tree. */
export class CommitTree extends Snapshot {
  protected readonly listing: Listing;
  private fetches = 0;

  constructor(
    readonly commit: string,
    /** The blob of each file. */
    readonly ids: ReadonlyMap<string, string>,
    /** The files whose content on disk may be another, or that are gone. */
    readonly differing: ReadonlySet<string>,
    private readonly working: Snapshot,
    private readonly blobs: Blobs,
  ) {
    super(working.readOptions, { isCached: false });
    const folders = foldersOf(ids.keys());
    const readFolder = (path: string): Folder => folders.get(path) ?? { files: [], folders: [] };
    this.listing = walk({ languages: this.languages, readFolder });
  }

  /** The tree of a commit, which is asked of git and compared with the disk. */
  static read(commit: string, working: Snapshot, git: Git, blobs: Blobs): CommitTree {
    const ids = blobsIn(commit, git);
    const listing = ['--name-only', '--no-renames', '--no-ext-diff', '--ignore-submodules', '--relative', '-z'];
    return new CommitTree(commit, ids, new Set(entriesOf(git(['diff', ...listing, commit, '--']))), working, blobs);
  }

  /** The tree of any other commit. It is compared with this one, which saves a look at the disk. */
  beside(commit: string, git: Git): CommitTree {
    return this.holding(blobsIn(commit, git), commit);
  }

  /** The tree of an older commit, which is this one with some changes undone, the newest first. */
  undoing(changes: readonly Change[], commit: string): CommitTree {
    const ids = new Map(this.ids);
    for (const { path, before } of changes) {
      if (before) ids.set(path, before);
      else ids.delete(path);
    }
    return this.holding(ids, commit);
  }

  private holding(ids: ReadonlyMap<string, string>, commit: string): CommitTree {
    const differing = [...ids.keys()].filter(
      (path) => this.ids.get(path) !== ids.get(path) || this.differing.has(path),
    );
    return new CommitTree(commit, ids, new Set(differing), this.working, this.blobs);
  }

  /** Whether a partial clone lacks some of its code. Such a file reads as empty, which must not be taken for a fact. */
  get lacksContents(): boolean {
    return this.memo('lacksContents', () => {
      const code = [...this.differing].filter((path) => this.language(path));
      return this.blobs.lacking(code.flatMap((path) => this.ids.get(path) ?? [])).length > 0;
    });
  }

  private isAsOnDisk(path: string): boolean {
    return this.ids.has(path) && !this.differing.has(path);
  }

  /** Dependencies and ignored files are in no commit, so those of today stand in. */
  private isBorrowed(path: string): boolean {
    return !this.ids.has(path) && /(^|\/)(node_modules|\.\.)\//.test(path);
  }

  override ofVersion<T>(key: string, path: string, compute: () => T): T {
    return this.working.memo(`${key}:${this.isAsOnDisk(path) ? '' : this.ids.get(path)}:${path}`, compute);
  }

  fetch(paths: Iterable<string>): void {
    this.blobs.fetch([...paths].flatMap((path) => (this.isAsOnDisk(path) ? [] : (this.ids.get(path) ?? []))));
  }

  bytes(path: string): Buffer | undefined {
    if (this.isAsOnDisk(path) || this.isBorrowed(path)) return this.working.bytes(path);
    const id = this.ids.get(path);
    if (!id) return undefined;
    if (!this.blobs.has(id) && ++this.fetches > SINGLE_FETCHES) {
      this.fetch([...this.differing].filter((other) => extensionOf(other) === extensionOf(path)));
    }
    const bytes = this.blobs.get(id);
    return bytes && bytes.length <= this.readOptions.maxFileSize ? bytes : undefined;
  }

  locate(path: string): string | undefined {
    if (this.ids.has(path)) return path;
    return this.isBorrowed(path) ? this.working.locate(path) : undefined;
  }

  ignores(path: string): boolean {
    return !this.ids.has(path) && this.working.ignores(path);
  }

  override facts(path: string): Promise<Facts> {
    if (this.isAsOnDisk(path)) return this.working.facts(path);
    return this.ofVersion('facts', path, () => super.facts(path));
  }

  override usage(path: string): Promise<Usage> {
    return this.isAsOnDisk(path) ? this.working.usage(path) : this.ofVersion('usage', path, () => super.usage(path));
  }

  override uses(path: string): Promise<Uses> {
    return this.isAsOnDisk(path) ? this.working.uses(path) : this.ofVersion('uses', path, () => super.uses(path));
  }

  override async preload(part: Part, paths: readonly string[]): Promise<void> {
    this.fetch(paths);
    await this.working.preload(
      part,
      paths.filter((path) => this.isAsOnDisk(path)),
    );
  }

  mentioning(word: string, language: string): Promise<readonly string[]> {
    return this.memo(`mentioning:${language}:${word}`, async () => {
      const files = this.files(language);
      const today = new Set(await this.working.mentioning(word, language));
      this.fetch(files);
      const isIn = needleFor(
        word,
        this.languages.some(({ name, ignoresCase }) => name === language && ignoresCase),
      );
      return files.filter((path) =>
        this.isAsOnDisk(path) ? today.has(path) : isIn(this.bytes(path) ?? Buffer.alloc(0)),
      );
    });
  }
}
