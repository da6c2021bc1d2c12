import { sep } from 'node:path';
import { decodeCorpus, encodeCorpus, type FileRecord } from './corpus-format.ts';
import { FileReader } from './file-reader.ts';
import { needleFor } from './needle.ts';
import type { Snapshot } from './snapshot.ts';
import type { Store } from './store.ts';
import { filterOf, probeFor } from './word-filter.ts';

const KEPT_WORDS = 64;
const KEPT_BYTES = 64 * 1024 * 1024;

interface Word {
  holders: Set<string>;
  isIn(bytes: Buffer): boolean;
}

/** Which files of one language hold which words. A file is read again only when its stamp has changed. */
export class Corpus {
  private entries: FileRecord[] = [];
  private readonly words = new Map<string, Word>();
  private readonly reader: FileReader;
  private readonly prefix: string;
  /** The files that have been tried since the last refresh, and could not be read. */
  private readonly unreadable = new Set<string>();
  /** The Bloom filters rule out few files for a short word, so the bytes that a later lookup reads stay in memory. */
  private readonly kept = new WeakMap<FileRecord, Buffer>();
  private keptBytes = 0;
  isChanged = false;

  constructor(
    { root, readOptions }: Snapshot,
    private readonly ignoresCase: boolean,
    stored: Buffer | undefined,
  ) {
    this.reader = new FileReader(readOptions.maxFileSize);
    this.prefix = root + sep;
    if (!stored) return;
    const { records, words } = decodeCorpus(stored);
    this.entries = records;
    for (const [word, paths] of words) {
      this.words.set(word, { holders: new Set(paths), isIn: needleFor(word, ignoresCase) });
    }
  }

  /** Brings what is known up to date with these files, which are sorted. */
  refresh(files: readonly string[]): void {
    const before = this.entries;
    const gone: FileRecord[] = [];
    let at = 0;
    this.unreadable.clear();
    this.entries = files.map((path) => {
      for (let next = before[at]; next && next.path < path; next = before[++at]) gone.push(next);
      const old = before[at]?.path === path ? before[at++] : undefined;
      if (old?.stamp !== undefined && old.stamp === this.reader.stamp(this.prefix + path)) return old;
      const entry: FileRecord = { path, stamp: undefined, filter: undefined };
      if (this.words.size === 0) return entry;
      const bytes = this.load(entry, true);
      for (const { holders, isIn } of this.words.values()) holders[bytes && isIn(bytes) ? 'add' : 'delete'](path);
      this.isChanged ||= entry.stamp !== undefined;
      return entry;
    });
    for (const { path } of [...gone, ...before.slice(at)]) {
      for (const { holders } of this.words.values()) holders.delete(path);
    }
  }

  mentioning(text: string, project: Snapshot): string[] {
    const word = this.words.get(text) ?? this.search(text);
    this.words.delete(text);
    this.words.set(text, word);
    for (const oldest of this.words.keys()) if (this.words.size > KEPT_WORDS) this.words.delete(oldest);
    // Reading the file through the project makes that warn of it.
    for (const path of this.unreadable) project.bytes(path);
    return [...word.holders].sort();
  }

  private search(text: string): Word {
    const word = { holders: new Set<string>(), isIn: needleFor(text, this.ignoresCase) };
    const mayHold = probeFor(text);
    const isFirst = this.words.size === 0;
    for (const entry of this.entries) {
      if (entry.filter && !mayHold(entry.filter)) continue;
      // Building Bloom filters and keeping bytes costs as much as another read, so the first lookup does neither.
      const bytes = isFirst ? this.load(entry, true) : (this.kept.get(entry) ?? this.loadToKeep(entry));
      if (bytes && word.isIn(bytes)) word.holders.add(entry.path);
    }
    // Later words are quick to find again through the filters, so they are no reason to save the index anew.
    this.isChanged ||= isFirst;
    return word;
  }

  /** Makes a lookup of any word quick, for a job that reads every file in any case. */
  prepare(): void {
    const isFirst = this.words.size === 0;
    for (const entry of this.entries) if (!entry.filter) this.addFilter(entry, this.load(entry, isFirst));
  }

  private loadToKeep(entry: FileRecord): Buffer | undefined {
    const bytes = this.load(entry, false);
    this.addFilter(entry, bytes);
    this.keptBytes += bytes?.length ?? 0;
    if (bytes && this.keptBytes <= KEPT_BYTES) this.kept.set(entry, Buffer.from(bytes));
    return bytes;
  }

  private addFilter(entry: FileRecord, bytes: Buffer | undefined): void {
    if (!bytes || entry.filter) return;
    entry.filter = filterOf(bytes);
    this.isChanged ||= entry.stamp !== undefined;
  }

  /**
   * Reads a file. A new stamp says that the results for all known words are current, so pass `takesStamp` only when
   * searching for them all.
   */
  private load(entry: FileRecord, takesStamp: boolean): Buffer | undefined {
    const content = this.reader.read(this.prefix + entry.path);
    if (!content) this.unreadable.add(entry.path);
    const isAsKnown = entry.stamp !== undefined && entry.stamp === content?.stamp;
    if (!isAsKnown) entry.filter = undefined;
    entry.stamp = takesStamp || isAsKnown ? content?.stamp : undefined;
    return content?.bytes;
  }

  encode(): Buffer {
    const words = [...this.words].map(([text, { holders }]): [string, string[]] => [text, [...holders]]);
    return encodeCorpus({ records: this.entries, words });
  }
}

// The number is the format's version.
const fileFor = (language: string): string => `mentions-2-${encodeURIComponent(language)}`;

/** A corpus for each language, kept from one lookup to the next. */
export class Corpora {
  private readonly byLanguage = new Map<string, Corpus>();

  constructor(private readonly store: Store | undefined) {}

  refreshed(language: string, project: Snapshot): Corpus {
    const ignoresCase = project.languages.some(({ name, ignoresCase }) => name === language && ignoresCase);
    const corpus =
      this.byLanguage.get(language) ?? new Corpus(project, ignoresCase, this.store?.read(fileFor(language)));
    this.byLanguage.set(language, corpus);
    corpus.refresh(project.files(language));
    return corpus;
  }

  save(): void {
    for (const [language, corpus] of this.byLanguage) {
      if (corpus.isChanged) this.store?.write(fileFor(language), corpus.encode());
      corpus.isChanged = false;
    }
  }
}
