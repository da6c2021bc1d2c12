import type { Located, Reference, Resolution } from '../contracts/index.ts';
import { resolveIn, targetOf } from '../graph/references.ts';
import type { CommitTree } from './commit-tree.ts';
import { formerPlace } from './file-succession.ts';
import type { Age, Timeline } from './timeline.ts';

/** What a reference reached in one commit. */
export interface PastMeaning {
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
  private readonly meanings = new Map<Age, Promise<PastMeaning | undefined>>();

  constructor(
    readonly timeline: Timeline,
    private readonly path: string,
    private readonly reference: Reference,
    /** The commits to try besides the last, or else the only one to go by. */
    private readonly where: (() => Age[]) | Age,
  ) {}

  private async resolveAt(age: Age): Promise<PastMeaning | undefined> {
    const { path, reference, timeline } = this;
    const project = timeline.past(age);
    const former = formerPlace(timeline.working, project, path);
    for (const from of former ? [former, path] : [path]) {
      const resolution = await resolveIn(project, reference, from);
      if (resolution.status === 'found')
        return { age, project, from, resolution, evidence: from === path ? [] : [`${path} was ${from}`] };
    }
    return undefined;
  }

  private at(age: Age): Promise<PastMeaning | undefined> {
    const meaning = this.meanings.get(age) ?? this.resolveAt(age);
    this.meanings.set(age, meaning);
    return meaning;
  }

  /** The last time that the reference reached a name, or without one, its module. */
  async last(name?: string): Promise<PastMeaning | undefined> {
    const holds = async (age: Age): Promise<boolean> => {
      const meaning = await this.at(age);
      return meaning !== undefined && (name === undefined || targetOf(meaning.resolution, name) !== undefined);
    };
    const age = typeof this.where === 'number' ? this.where : await this.timeline.search(this.where, holds);
    return age === undefined ? undefined : this.at(age);
  }

  async originOf(name: string): Promise<Origin | undefined> {
    const meaning = await this.last(this.reference.names.includes(name) ? name : undefined);
    const { path, definition } = (meaning && targetOf(meaning.resolution, name)) ?? {};
    return meaning && path && definition ? { meaning, located: { path, definition } } : undefined;
  }
}
