import { closeSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import { codeOf } from '../errors.ts';
import type { Snapshot } from '../project/snapshot.ts';
import { needleFor } from './needle.ts';
import type { Store } from './store.ts';

// A file saved within one tick of the disk's clock after it was read keeps its times, so recent files are read again.
const CLOCK_TICK_MS = 2000;
const KEPT_WORDS = 256;
const KEPT_BYTES = 64 * 1024 * 1024;
const SLAB_BYTES = 4 * 1024 * 1024;
const UNTRUSTED = '';

type Stored = [paths: string[], stamps: string[], words: [word: string, files: number[]][]];

const stampOf = ({ ctimeMs, mtimeMs, size, ino }: Stats): string =>
  `${Math.round(ctimeMs * 1000)}:${Math.round(mtimeMs)}:${size}:${ino}`;

/** Which files of one language hold which words. A file is read again only when its stamp has changed. */
class Corpus {
  private stamps = new Map<string, string>();
  private readonly words = new Map<string, Set<string>>();
  private readonly contents = new Map<string, Buffer>();
  private slab = Buffer.alloc(0);
  private keptBytes = 0;
  isChanged = false;

  constructor(
    private readonly ignoresCase: boolean,
    stored: string | undefined,
  ) {
    if (!stored) return;
    const [paths, stamps, words]: Stored = JSON.parse(stored);
    for (const [index, path] of paths.entries()) this.stamps.set(path, stamps[index] ?? UNTRUSTED);
    for (const [word, files] of words) this.words.set(word, new Set(files.map((index) => paths[index] ?? '')));
  }

  refresh(files: readonly string[], project: Snapshot): void {
    const before = this.stamps;
    this.stamps = new Map();
    const needles = [...this.words].map(([word, holders]) => ({ holders, isIn: needleFor(word, this.ignoresCase) }));
    for (const path of files) {
      const stamp = before.get(path);
      if (stamp && stamp === this.currentStamp(path, project)) {
        this.stamps.set(path, stamp);
        continue;
      }
      this.stamps.set(path, UNTRUSTED);
      this.contents.delete(path);
      if (needles.length === 0) continue;
      const bytes = this.load(path, project, true);
      for (const { holders, isIn } of needles) holders[bytes && isIn(bytes) ? 'add' : 'delete'](path);
      this.isChanged ||= stamp !== this.stamps.get(path);
    }
    for (const path of this.contents.keys()) if (!this.stamps.has(path)) this.contents.delete(path);
  }

  mentioning(word: string, project: Snapshot): string[] {
    let holders = this.words.get(word);
    if (!holders) {
      const isIn = needleFor(word, this.ignoresCase);
      const isFirst = this.words.size === 0;
      holders = new Set();
      for (const path of this.stamps.keys()) {
        const bytes = this.contents.get(path) ?? this.load(path, project, isFirst);
        if (bytes && isIn(bytes)) holders.add(path);
      }
      this.isChanged = true;
    }
    this.words.delete(word);
    this.words.set(word, holders);
    for (const oldest of this.words.keys()) if (this.words.size > KEPT_WORDS) this.words.delete(oldest);
    return [...holders].filter((path) => this.stamps.has(path)).sort();
  }

  private currentStamp(path: string, project: Snapshot): string | undefined {
    try {
      const stats = statSync(project.root + sep + path);
      return stats.size > project.setting.maxFileSize ? undefined : stampOf(stats);
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      return undefined;
    }
  }

  /** A stamp vouches for every word, so it is taken only when every word is looked for. */
  private load(path: string, project: Snapshot, takesStamp: boolean): Buffer | undefined {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(project.root + sep + path, 'r');
      const stats = fstatSync(descriptor);
      if (stats.size > project.setting.maxFileSize) return project.bytes(path);
      const isKept = this.keptBytes + stats.size <= KEPT_BYTES;
      if (this.slab.length < stats.size) this.slab = Buffer.allocUnsafeSlow(Math.max(SLAB_BYTES, stats.size));
      const bytes = this.slab.subarray(0, readSync(descriptor, this.slab, 0, stats.size, 0));
      if (isKept) {
        this.slab = this.slab.subarray(bytes.length);
        this.keptBytes += bytes.length;
        this.contents.set(path, bytes);
      }
      if (takesStamp && Date.now() - stats.ctimeMs > CLOCK_TICK_MS) this.stamps.set(path, stampOf(stats));
      return bytes;
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
      this.stamps.set(path, UNTRUSTED);
      // The project words the warning.
      return project.bytes(path);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }

  serialize(): string {
    const paths = [...this.stamps.keys()];
    const indexOf = new Map(paths.map((path, index) => [path, index]));
    const words: Stored[2] = [...this.words].map(([word, holders]) => [
      word,
      [...holders].flatMap((path) => indexOf.get(path) ?? []),
    ]);
    return JSON.stringify([paths, [...this.stamps.values()], words] satisfies Stored);
  }
}

export interface Mentions {
  mentioning(word: string, project: Snapshot): string[];
}

// The number is the format's version.
const fileFor = (language: string): string => `mentions-1-${encodeURIComponent(language)}`;

/** A corpus for each language, kept from one lookup to the next. */
export class Corpora {
  private readonly byLanguage = new Map<string, Corpus>();

  constructor(private readonly store: Store | undefined) {}

  refreshed(language: string, files: readonly string[], project: Snapshot): Mentions {
    const ignoresCase = project.languages.some(({ name, ignoresCase }) => name === language && ignoresCase);
    const corpus = this.byLanguage.get(language) ?? new Corpus(ignoresCase, this.store?.read(fileFor(language)));
    this.byLanguage.set(language, corpus);
    corpus.refresh(files, project);
    return corpus;
  }

  save(): void {
    for (const [language, corpus] of this.byLanguage) {
      if (corpus.isChanged) this.store?.write(fileFor(language), corpus.serialize());
      corpus.isChanged = false;
    }
  }
}
