import type { Facts, Usage, Uses } from '../contracts/index.ts';
import { needleFor } from '../index/needle.ts';
import type { Part } from '../index/reading.ts';
import { Snapshot } from '../index/snapshot.ts';
import { baseNameOf, extensionOf, folderOf } from '../kit/paths.ts';
import { entriesOf, type Git } from '../project/git.ts';
import { type Folder, type Listing, walk } from '../project/walk.ts';
import type { Blobs } from './blobs.ts';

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

/** The project as a commit holds it. What has not changed since is taken from the working tree. */
export class CommitTree extends Snapshot {
  protected readonly listing: Listing;
  readonly ids: Map<string, string> = new Map();
  /** The files whose content on disk may be another, or that are gone. */
  readonly differing: ReadonlySet<string>;
  private fetches = 0;

  constructor(
    readonly commit: string,
    private readonly working: Snapshot,
    git: Git,
    private readonly blobs: Blobs,
    /** The last commit, where this is an older one. Comparing with that spares git a pass over the disk. */
    head?: CommitTree,
  ) {
    super(working.readOptions, { isCached: false });
    for (const entry of entriesOf(git(['ls-tree', '-r', '-z', commit]))) {
      const tab = entry.indexOf('\t');
      if (entry.startsWith('100'))
        this.ids.set(entry.slice(tab + 1), entry.slice(entry.lastIndexOf(' ', tab) + 1, tab));
    }
    this.differing = new Set(head ? this.pathsUnlike(head) : this.pathsUnlikeDisk(git));
    const folders = foldersOf(this.ids.keys());
    const readFolder = (path: string): Folder => folders.get(path) ?? { files: [], folders: [] };
    this.listing = walk({ languages: this.languages, readFolder });
  }

  private pathsUnlike(head: CommitTree): string[] {
    return [...this.ids.keys()].filter((path) => head.ids.get(path) !== this.ids.get(path) || head.differing.has(path));
  }

  private pathsUnlikeDisk(git: Git): Iterable<string> {
    const changes = git([
      'diff',
      '--name-only',
      '--no-renames',
      '--no-ext-diff',
      '--relative',
      '-z',
      this.commit,
      '--',
    ]);
    return changes ? entriesOf(changes) : this.ids.keys();
  }

  private isAsOnDisk(path: string): boolean {
    return this.ids.has(path) && !this.differing.has(path);
  }

  /** Dependencies and ignored files are in no commit, so those of today stand in. */
  private isBorrowed(path: string): boolean {
    return !this.ids.has(path) && /(^|\/)(node_modules|\.\.)\//.test(path);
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
    return this.working.memo(`facts:${this.ids.get(path)}:${path}`, () => super.facts(path));
  }

  override usage(path: string): Promise<Usage> {
    return this.isAsOnDisk(path) ? this.working.usage(path) : super.usage(path);
  }

  override uses(path: string): Promise<Uses> {
    return this.isAsOnDisk(path) ? this.working.uses(path) : super.uses(path);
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
