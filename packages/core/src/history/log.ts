import { addTo } from '../kit/collections.ts';
import { entriesOf, type Git } from '../project/git.ts';

/** What one commit did to one file. */
export interface Change {
  path: string;
  /** The blob that it replaced. None where the commit added the file. */
  before: string | undefined;
  isDeleted: boolean;
}

export interface Commit {
  id: string;
  parents: string[];
  /** Against its first parent. */
  changes: Change[];
}

/** Most questions are about the last few commits, so the log is read in up to three pages, each only when needed. */
const PAGE_ENDS = [64, 1024, 20_000];
const FORMAT = ['--first-parent', '-m', '--root', '--raw', '--no-abbrev', '--no-renames', '--relative', '-z'];

/** A commit's line is followed by two entries for each file: `:mode mode blob blob status`, and the path. */
function commitsIn(entries: readonly string[]): Commit[] {
  const commits: Commit[] = [];
  for (let at = 0; at < entries.length; at++) {
    const [first = '', ...rest] = entries[at]?.trim().split(' ') ?? [];
    if (!first.startsWith(':')) {
      commits.push({ id: first, parents: rest, changes: [] });
      continue;
    }
    // Only modes that start with 100 are files: the others are links and submodules.
    const [mode = '', blob] = rest;
    const before = first.startsWith(':100') ? blob : undefined;
    commits.at(-1)?.changes.push({ path: entries[++at] ?? '', before, isDeleted: !mode.startsWith('100') });
  }
  return commits;
}

/** The first parents of a commit, the newest first, with what each changed. */
export class Log {
  private readonly commits: Commit[] = [];
  private readonly byPath = new Map<string, number[]>();
  private pages = 0;

  constructor(
    private readonly git: Git,
    private readonly head: string,
    private readonly isPartial: boolean,
    /** For a branch: the commit that it was merged into. The history that they share is not read again. */
    private readonly mergedInto?: string | undefined,
  ) {}

  /** False where there is nothing more to read. */
  private readPage(): boolean {
    const [start, end] = [this.commits.length, PAGE_ENDS[this.pages]];
    if (end === undefined || start < (PAGE_ENDS[this.pages - 1] ?? 0)) return false;
    this.pages++;
    const shared = this.mergedInto ? [`^${this.mergedInto}`] : [];
    const range = [`--skip=${start}`, `--max-count=${end - start}`, this.head, ...shared, '--'];
    const { output, failure } = this.git.attempt(['log', ...FORMAT, '--format=%H %P', ...range]);
    if (failure && !this.isPartial) throw failure;
    for (const commit of commitsIn(entriesOf(output))) {
      for (const { path } of commit.changes) addTo(this.byPath, path, this.commits.length);
      this.commits.push(commit);
    }
    if (failure || (this.mergedInto && this.commits.length < end)) {
      // A branch starts where it forked, and a clone without old trees at the first commit whose changes it cannot list.
      const [id] = this.commits.at(-1)?.parents ?? [this.head];
      if (id) this.commits.push({ id, parents: [], changes: [] });
      this.pages = PAGE_ENDS.length;
    }
    return true;
  }

  /** Nothing beyond the first commit, or the oldest that is read. */
  at(index: number): Commit | undefined {
    while (index >= this.commits.length && this.readPage());
    return this.commits[index];
  }

  /** The places in the log of the last commits that changed a file, up to `most` of them and before `end`. */
  changesTo(path: string, most: number, end: number = Infinity): number[] {
    const found = (): number[] => this.byPath.get(path) ?? [];
    const isAdded = (index: number): boolean =>
      this.commits[index]?.changes.some((change) => change.path === path && !change.before) ?? false;
    // Before the commit that added a file there is seldom more to find, and looking means reading all of the log.
    const isEnough = (): boolean =>
      this.commits.length >= end || found().length >= most || (end === Infinity && found().some(isAdded));
    while (!isEnough() && this.readPage());
    return found()
      .filter((index) => index < end)
      .slice(0, most);
  }
}
