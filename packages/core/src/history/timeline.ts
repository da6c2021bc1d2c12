import type { Snapshot } from '../index/snapshot.ts';
import { distinct } from '../kit/collections.ts';
import { decode } from '../project/encoding.ts';
import { entriesOf, type Git, gitIn } from '../project/git.ts';
import { findRepository, isPartialClone } from '../project/repository.ts';
import { Blobs } from './blobs.ts';
import { CommitTree } from './commit-tree.ts';
import { type Change, Log } from './log.ts';
import { type Step, stepBetween } from './step.ts';

/** How far back a state of the project lies: 0 is the working tree, 1 is HEAD, and so on along first parents. */
export type Age = number;

const KEPT_TREES = 48;
const LAST_CHANGES = 4;

/** The project's states, from today backwards. Or those of a merged branch, from the merge backwards. */
export class Timeline {
  private readonly trees = new Map<Age, CommitTree>();
  private readonly log: Log;

  private constructor(
    readonly working: Snapshot,
    private readonly git: Git,
    readonly blobs: Blobs,
    private readonly head: string,
    /** A shallow clone lacks the older commits, and a partial one their contents. */
    readonly extent: 'full' | 'shallow' | 'partial',
    /** Where this is a branch: the line that it was merged into, and the age of the merge there. */
    readonly merge?: { into: Timeline; age: Age } | undefined,
  ) {
    this.log = new Log(git, head, blobs.isPartial, merge?.into.log.at(merge.age - 1)?.parents[0]);
  }

  /** Nothing without a repository, or where no commit holds the project. Throws where git fails. */
  static of(working: Snapshot): Promise<Timeline | undefined> {
    return working.memo('timeline', async () => {
      const repository = findRepository(working.root);
      if (!repository) return undefined;
      const git = await gitIn(working.root, repository);
      const { output, failure } = git.attempt(['rev-parse', '--is-shallow-repository', '--verify', '--quiet', 'HEAD']);
      const [isShallow, head] = output.toString().split('\n');
      if (failure && !isShallow) throw failure;
      if (!head) {
        // This passes on a branch that has no commit yet, and throws on one that is damaged.
        git(['symbolic-ref', 'HEAD']);
        return undefined;
      }
      const blobs = new Blobs(git, isPartialClone(repository));
      const extent = isShallow === 'true' ? 'shallow' : blobs.isPartial ? 'partial' : 'full';
      const timeline = new Timeline(working, git, blobs, head, extent);
      return timeline.past(1).ids.size > 0 ? timeline : undefined;
    });
  }

  memo<T>(key: string, compute: () => T): T {
    return this.working.memo(`${this.head}:${this.merge?.age}:${key}`, compute);
  }

  /** Whether history goes back this far. */
  has(age: Age): boolean {
    return age <= 1 || this.log.at(age - 1) !== undefined;
  }

  /** What it does not show never was. */
  get isComplete(): boolean {
    return this.extent === 'full' && this.has(2);
  }

  at(age: Age): Snapshot {
    return age > 0 ? this.past(age) : (this.merge?.into.past(this.merge.age) ?? this.working);
  }

  past(age: Age): CommitTree {
    const head = this.memo('head', () =>
      this.merge
        ? this.merge.into.past(1).beside(this.head, this.git)
        : CommitTree.read(this.head, this.working, this.git, this.blobs),
    );
    this.blobs.expected = () => this.codeReplacedSince(age, head);
    if (age === 1) return head;
    const tree = this.trees.get(age) ?? head.undoing(this.changesSince(age), this.log.at(age - 1)?.id ?? this.head);
    this.trees.delete(age);
    this.trees.set(age, tree);
    for (const stalest of this.trees.keys()) if (this.trees.size > KEPT_TREES) this.trees.delete(stalest);
    return tree;
  }

  /** The blobs of code that a trail from an age to today may need, in the order in which it would meet them. */
  private codeReplacedSince(age: Age, head: CommitTree): string[] {
    const uncommitted = [...head.differing].map((path) => ({ path, before: head.ids.get(path) }));
    return [...this.changesSince(age).reverse(), ...uncommitted].flatMap(({ path, before }) =>
      before && head.language(path) ? before : [],
    );
  }

  /** What the commit of an age changed. */
  changesAt(age: Age): readonly Change[] {
    return this.log.at(age - 1)?.changes ?? [];
  }

  /** What the commits after an age changed, the newest first. */
  changesSince(age: Age): Change[] {
    return Array.from({ length: age - 1 }, (_, index) => this.changesAt(index + 1)).flat();
  }

  /** The commits that last changed a file, which may be gone, the newest first. */
  changesTo(path: string, most: number = LAST_CHANGES): Age[] {
    return this.log.changesTo(path, most).map((index) => index + 1);
  }

  /** The last commits that changed any of these files. The log is read only as far as the first of them. */
  changesToAny(paths: readonly string[]): Age[] {
    for (let end = 1; paths.length > 0 && this.has(end); end *= 4) {
      const ages = paths.flatMap((path) => this.log.changesTo(path, 2, end * 4)).map((index) => index + 1);
      if (ages.length > 0)
        return distinct(ages)
          .sort((a, b) => a - b)
          .slice(0, 2);
    }
    return [];
  }

  /** The next age, from `since` towards today, whose step changes a file. */
  nextChange(path: string, since: Age): Age | undefined {
    const index = since > 1 ? this.log.changesTo(path, Infinity, since - 1).at(-1) : undefined;
    if (index !== undefined) return index + 2;
    const [head, end] = [this.past(1), this.at(0)];
    const isChanged = end instanceof CommitTree ? end.ids.get(path) !== head.ids.get(path) : head.differing.has(path);
    return since > 0 && isChanged ? 1 : undefined;
  }

  /** A file's text at an age, which takes no tree to find. `same` where it has not changed since, and nothing where it was not there. */
  textAt(path: string, age: Age): { text: string } | 'same' | undefined {
    const next = this.nextChange(path, age);
    if (next === undefined) return this.past(1).ids.has(path) ? 'same' : undefined;
    const blob =
      next === 1 ? this.past(1).ids.get(path) : this.changesAt(next - 1).find((change) => change.path === path)?.before;
    return blob === undefined
      ? undefined
      : this.memo(`text:${blob}`, () => ({ text: decode(this.blobs.get(blob) ?? Buffer.alloc(0)).text }));
  }

  /** The branches that the commit of an age merged. Age 0 of each is that commit. */
  branchesAt(age: Age): Timeline[] {
    const { working, git, blobs, extent } = this;
    const parents = age > 0 ? (this.log.at(age - 1)?.parents.slice(1) ?? []) : [];
    const hasTree = (head: string): boolean => !blobs.isPartial || !git.attempt(['ls-tree', '-r', head]).failure;
    return this.memo(`branches:${age}`, () =>
      parents.filter(hasTree).map((head) => new Timeline(working, git, blobs, head, extent, { into: this, age })),
    );
  }

  /** The blobs of the files that are staged as new. */
  private staged(): Map<string, string> {
    const listing = ['--cached', '--raw', '--no-abbrev', '--no-renames', '--diff-filter=A', '--relative', '-z'];
    const entries = entriesOf(this.git(['diff', ...listing, this.head, '--']));
    return new Map(entries.flatMap((entry, at) => (at % 2 ? [[entry, entries[at - 1]?.split(' ')[3] ?? '']] : [])));
  }

  /** The step from a commit to the state after it. */
  stepFrom(age: Age): Step {
    return this.memo(`step:${age}`, () => {
      const [before, after] = [this.past(age), this.at(age - 1)];
      return after instanceof CommitTree
        ? stepBetween(before, after, `in commit ${after.commit.slice(0, 7)}`)
        : stepBetween(before, after, 'since the last commit', this.staged());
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

  /** The youngest age at which something held, trying each group of ages in turn. Nothing where it held at none. */
  async search(probes: readonly (() => Age[])[], holds: (age: Age) => Promise<boolean>): Promise<Age | undefined> {
    if (await holds(1)) return 1;
    for (const group of probes) {
      let failed = 1;
      for (const age of distinct(group()).sort((a, b) => a - b)) {
        if (age <= 1 || !this.has(age)) continue;
        if (await holds(age)) return this.lastHolding(age, failed, holds);
        failed = age;
      }
    }
    return undefined;
  }

  /** Ages spread over all history, closer together near today. */
  spread(): Age[] {
    const ages = [];
    let age = 2;
    for (; this.has(age); age = age < 8 ? age + 1 : age * 2) ages.push(age);
    while (!this.has(age)) age--;
    return [...ages, age];
  }
}
