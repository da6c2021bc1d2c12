import type { Snapshot } from '../index/snapshot.ts';
import { entriesOf, findRepository, type Git, gitIn } from '../project/git.ts';
import { Blobs } from './blobs.ts';
import { CommitTree } from './commit-tree.ts';

/** How far back a state of the project lies: 0 is the working tree, 1 is HEAD, and so on along first parents. */
export type Age = number;

const MOST_COMMITS = 20_000;
const COMMITS_WITH_GONE_FILES = 1000;
const KEPT_TREES = 48;

/** The files that one step of history changed. */
export interface Step {
  before: CommitTree;
  after: Snapshot;
  /** For evidence: `in commit 1a2b3c4`. */
  when: string;
  added: string[];
  deleted: string[];
  modified: string[];
}

/** A file as it was before a commit, or the working tree, changed or deleted it. None where that added it. */
export interface Replaced {
  path: string;
  /** The last age at which it was so. */
  age: Age;
  blob: string | undefined;
}

const linesOf = (output: Buffer | undefined): string[] => output?.toString().split('\n').filter(Boolean) ?? [];

/** The project's states, from today backwards. */
export class Timeline {
  private readonly trees = new Map<Age, CommitTree>();
  readonly blobs: Blobs;
  private all: string[] | undefined;

  private constructor(
    readonly working: Snapshot,
    private readonly git: Git,
    private readonly head: string,
    /** It reaches the first commit, so what it lacks never was. */
    private readonly isDeep: boolean,
  ) {
    this.blobs = new Blobs(git);
  }

  /** Nothing without git, or where no commit holds the project. */
  static of(working: Snapshot): Promise<Timeline | undefined> {
    return working.memo('timeline', async () => {
      if (!findRepository(working.root)) return undefined;
      const git = await gitIn(working.root);
      const [isShallow, head] = linesOf(git(['rev-parse', '--is-shallow-repository', '--verify', 'HEAD']));
      const timeline = head ? new Timeline(working, git, head, isShallow === 'false') : undefined;
      return timeline?.past(1).ids.size ? timeline : undefined;
    });
  }

  private commits(): string[] {
    this.all ??= linesOf(this.git(['rev-list', '--first-parent', `--max-count=${MOST_COMMITS}`, this.head]));
    return this.all;
  }

  get oldest(): Age {
    return this.commits().length;
  }

  get isComplete(): boolean {
    return this.isDeep && this.oldest > 1 && this.oldest < MOST_COMMITS;
  }

  at(age: Age): Snapshot {
    return age === 0 ? this.working : this.past(age);
  }

  past(age: Age): CommitTree {
    const commit = age === 1 ? this.head : (this.commits()[age - 1] ?? this.head);
    const tree =
      this.trees.get(age) ??
      new CommitTree(commit, this.working, this.git, this.blobs, age > 1 ? this.past(1) : undefined);
    this.trees.delete(age);
    this.trees.set(age, tree);
    for (const stalest of this.trees.keys()) if (this.trees.size > KEPT_TREES) this.trees.delete(stalest);
    return tree;
  }

  private agesOf(commits: readonly string[]): Age[] {
    return commits.map((commit) => this.commits().indexOf(commit) + 1).filter((age) => age > 0);
  }

  /** The commits that last changed a file, the newest first. */
  changesTo(path: string): Age[] {
    return this.working.memo(`changes:${path}`, () =>
      this.agesOf(linesOf(this.git(['rev-list', '--first-parent', '--max-count=4', this.head, '--', path]))),
    );
  }

  /** The last commits that changed any of these paths, which may be gone. */
  changesToAny(paths: readonly string[]): Age[] {
    const inside = paths.filter((path) => path !== '' && !path.startsWith('../'));
    if (inside.length === 0) return [];
    return this.working.memo(`changes:${inside.join('\0')}`, () =>
      this.agesOf(linesOf(this.git(['rev-list', '--first-parent', '--max-count=2', this.head, '--', ...inside]))),
    );
  }

  /** The files that recent commits deleted or moved away. */
  recentlyGone(): string[] {
    const range =
      this.oldest > COMMITS_WITH_GONE_FILES ? `${this.commits()[COMMITS_WITH_GONE_FILES]}..${this.head}` : this.head;
    const listing = ['--diff-filter=D', '--no-renames', '--name-only', '--relative', '--format=', '-z'];
    return entriesOf(this.git(['log', '--first-parent', '-m', '--no-show-signature', ...listing, range, '--']));
  }

  /** What the working tree and the last commits changed, the newest first. */
  recentChanges(commits: number): Replaced[] {
    const head = this.past(1);
    const changes: Replaced[] = [...head.differing].map((path) => ({ path, age: 1, blob: head.ids.get(path) }));
    const listing = [
      '--raw',
      '--no-abbrev',
      '--no-renames',
      '--relative',
      '--format=%H',
      '-z',
      `--max-count=${commits}`,
    ];
    const entries = entriesOf(this.git(['log', '--first-parent', '-m', ...listing, this.head, '--']));
    // Each commit's name is followed by two entries for each file: `:mode mode blob blob status`, and the path.
    for (let at = 0, age = 1; at < entries.length; at++) {
      const [, , blob] = entries[at]?.split(' ') ?? [];
      if (blob) changes.push({ path: entries[++at] ?? '', age, blob: /[^0]/.test(blob) ? blob : undefined });
      else age++;
    }
    return changes;
  }

  /** The step from a commit to the state after it. */
  stepFrom(age: Age): Step {
    return this.working.memo(`step:${age}`, () => {
      const before = this.past(age);
      const next = age > 1 ? this.past(age - 1) : undefined;
      const after = next ?? this.working;
      const isModified = (path: string): boolean =>
        next ? next.ids.get(path) !== before.ids.get(path) : before.differing.has(path);
      const added = after
        .paths()
        .filter((path) => !before.isListed(path))
        .sort();
      const deleted = before.paths().filter((path) => !after.isListed(path));
      const modified = before.paths().filter((path) => after.isListed(path) && isModified(path));
      const isCode = (path: string): boolean => before.language(path) !== undefined;
      before.fetch([...deleted, ...modified].filter(isCode));
      next?.fetch([...added, ...modified].filter(isCode));
      const when = next ? `in commit ${next.commit.slice(0, 7)}` : 'since the last commit';
      return { before, after, when, added, deleted, modified };
    });
  }

  /** Between an age at which something held and a younger one at which it did not, the last at which it held. */
  async lastHolding(held: Age, failed: Age, holds: (age: Age) => Promise<boolean>): Promise<Age> {
    let [old, young] = [held, failed];
    // Most often the very next state is the one, which saves the halving.
    for (let next = old - 1; old - young > 1; next = (old + young) >>> 1) {
      if (await holds(next)) old = next;
      else young = next;
    }
    return old;
  }

  /** The youngest age at which something held, looking first at `probes`. Nothing where it held at none of them. */
  async search(probes: () => Age[], holds: (age: Age) => Promise<boolean>): Promise<Age | undefined> {
    if (await holds(1)) return 1;
    let failed = 1;
    for (const age of [...new Set(probes())]
      .filter((probe) => probe > 1 && probe <= this.oldest)
      .sort((a, b) => a - b)) {
      if (await holds(age)) return this.lastHolding(age, failed, holds);
      failed = age;
    }
    return undefined;
  }

  /** Ages spread over all history, closer together near today. */
  spread(): Age[] {
    const ages = [this.oldest];
    for (let age = 2; age < this.oldest; age = age < 8 ? age + 1 : age * 2) ages.push(age);
    return ages;
  }
}
