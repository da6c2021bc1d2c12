import type { Located, Reference, Resolution } from '../contracts/index.ts';
import { resolveIn, targetOf } from '../graph/references.ts';
import type { CommitTree } from './commit-tree.ts';
import { formerPlace } from './former-place.ts';
import type { Age, Timeline } from './timeline.ts';

/** What a reference reached in one commit. */
export interface PastMeaning {
  /** The line of history that has the commit: a merged branch, or the main one. */
  timeline: Timeline;
  age: Age;
  project: CommitTree;
  /** Where the file with the reference stood then. */
  from: string;
  resolution: Extract<Resolution, { status: 'found' }>;
  /** Says so, where that was elsewhere. */
  evidence: string[];
}

/** A declaration as it was when a reference last reached it. */
export interface Origin {
  meaning: PastMeaning;
  located: Located;
}

/** Finds the last commit in which a reference of today's file worked. */
export class PastMeanings {
  private readonly meanings = new Map<CommitTree, Promise<PastMeaning | undefined>>();

  constructor(
    readonly timeline: Timeline,
    private readonly path: string,
    private readonly reference: Reference,
    /** Groups of commits to try in turn after the last one, or else the only commit to go by. */
    private readonly where: readonly (() => Age[])[] | Age,
  ) {}

  private async resolveAt(timeline: Timeline, age: Age): Promise<PastMeaning | undefined> {
    const { path, reference } = this;
    const project = timeline.past(age);
    const former = formerPlace(timeline.working, project, path);
    for (const from of former ? [former, path] : [path]) {
      const resolution = await resolveIn(project, reference, from);
      if (resolution.status === 'found')
        return { timeline, age, project, from, resolution, evidence: from === path ? [] : [`${path} was ${from}`] };
    }
    return undefined;
  }

  private at(timeline: Timeline, age: Age): Promise<PastMeaning | undefined> {
    const meaning = this.meanings.get(timeline.past(age)) ?? this.resolveAt(timeline, age);
    this.meanings.set(timeline.past(age), meaning);
    return meaning;
  }

  private async search(
    timeline: Timeline,
    probes: readonly (() => Age[])[],
    name: string | undefined,
  ): Promise<PastMeaning | undefined> {
    const holds = async (age: Age): Promise<boolean> => {
      const meaning = await this.at(timeline, age);
      return meaning !== undefined && (name === undefined || targetOf(meaning.resolution, name) !== undefined);
    };
    const age = await timeline.search(probes, holds);
    if (age !== undefined) return this.at(timeline, age);
    // It may have worked only on the branch that brought its file.
    const isSought = probes.some((group) => group().length > 0);
    for (const branch of isSought ? timeline.changesTo(this.path).flatMap((one) => timeline.branchesAt(one)) : []) {
      const meaning = await this.search(branch, [() => branch.changesTo(this.path)], name);
      if (meaning) return meaning;
    }
    return undefined;
  }

  /** The last time that the reference reached a name, or without one, its module. */
  last(name?: string): Promise<PastMeaning | undefined> {
    const { timeline, where } = this;
    return typeof where === 'number' ? this.at(timeline, where) : this.search(timeline, where, name);
  }

  async originOf(name: string): Promise<Origin | undefined> {
    const meaning = await this.last(this.reference.names.includes(name) ? name : undefined);
    const { path, definition } = (meaning && targetOf(meaning.resolution, name)) ?? {};
    return meaning && path && definition ? { meaning, located: { path, definition } } : undefined;
  }
}
