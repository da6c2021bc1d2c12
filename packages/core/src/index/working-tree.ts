import { DiskFiles, type ScanOptions } from '../project/disk-files.ts';
import type { Listing } from '../project/walk.ts';
import type { Corpora, Corpus } from './corpus.ts';
import { type ReadOptions, Snapshot } from './snapshot.ts';

/** The project as it is on disk now, with the index that finds a word in it. */
export class WorkingTree extends Snapshot {
  private readonly disk: DiskFiles;

  private constructor(
    readOptions: ReadOptions,
    private readonly corpora: Corpora,
  ) {
    super(readOptions, { isCached: true });
    this.disk = new DiskFiles(this, readOptions.maxFileSize);
  }

  static async scan(readOptions: ReadOptions, corpora: Corpora, options: ScanOptions): Promise<WorkingTree> {
    const tree = new WorkingTree(readOptions, corpora);
    await tree.disk.scan(options);
    return tree;
  }

  /** The same scan, for another question. The files that it needs are read anew. */
  again(): WorkingTree {
    const tree = new WorkingTree(this.readOptions, this.corpora);
    tree.derived = this.derived;
    tree.disk.reuse(this.disk);
    return tree;
  }

  protected get listing(): Listing {
    return this.disk.listing;
  }

  get newestChange(): number {
    return this.disk.newestChange;
  }

  override linksOut(): string[] {
    return this.disk.linksOut();
  }

  bytes(path: string): Buffer | undefined {
    return this.disk.bytes(path);
  }

  locate(path: string): string | undefined {
    return this.disk.locate(path);
  }

  ignores(path: string): boolean {
    return this.disk.ignores(path);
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
