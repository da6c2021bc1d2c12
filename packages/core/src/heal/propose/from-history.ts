import type { Located, Resolution, Target } from '../../contracts/index.ts';
import { lastSegment } from '../../graph/names.ts';
import { offeredBy, resolveIn, targetOf } from '../../graph/references.ts';
import { formerPlace } from '../../history/file-succession.ts';
import { followDefinition, followFile, type Trail } from '../../history/follow.ts';
import { leaders } from '../../history/likeness.ts';
import { newOwnerOf, staticForms } from '../../history/member-succession.ts';
import type { Age, Timeline } from '../../history/timeline.ts';
import { addTo } from '../../kit/collections.ts';
import { folderOf } from '../../kit/paths.ts';
import type { Breakage } from '../detect/references.ts';
import { distinct, type Finding, findingOf, type Placing } from '../finding.ts';
import { possibleFiles } from './candidates.ts';

// Learns from an old commit what a reference meant, and follows that forward to today.

interface Meaning {
  age: Age;
  resolution: Extract<Resolution, { status: 'found' }>;
  /** Says that the file with the reference stood elsewhere then. */
  evidence: string[];
}

const MOST_FILES_FOLLOWED = 30;

export class Investigation {
  private readonly meanings = new Map<Age, Promise<Meaning | undefined>>();

  constructor(
    private readonly timeline: Timeline,
    private readonly breakage: Breakage,
    /** Where in history to look, besides the last commit. */
    private readonly probes: () => Age[],
    /** The one time to go by, where it is known that the reference meant something else since. */
    private readonly pinned?: Age | undefined,
  ) {}

  private meaningAt(age: Age): Promise<Meaning | undefined> {
    const resolve = async (): Promise<Meaning | undefined> => {
      const { path, reference } = this.breakage;
      const old = this.timeline.past(age);
      const former = formerPlace(this.timeline.working, old, path);
      for (const from of former ? [former, path] : [path]) {
        const resolution = await resolveIn(old, reference, from);
        if (resolution.status === 'found')
          return { age, resolution, evidence: from === path ? [] : [`${path} was ${from}`] };
      }
      return undefined;
    };
    const meaning = this.meanings.get(age) ?? resolve();
    this.meanings.set(age, meaning);
    return meaning;
  }

  /** The last time that the reference reached a name, or without one, its module. */
  async lastMeaning(name?: string): Promise<Meaning | undefined> {
    const holds = async (age: Age): Promise<boolean> => {
      const meaning = await this.meaningAt(age);
      return meaning !== undefined && (name === undefined || targetOf(meaning.resolution, name) !== undefined);
    };
    const age = this.pinned ?? (await this.timeline.search(this.probes, holds));
    return age === undefined ? undefined : this.meaningAt(age);
  }

  /** Code that has become a double, or a test's, is no longer what the test meant to test. */
  private checked<T>(trail: Trail<T>, oldPath: string, age: Age, pathOf: (now: T) => string): Trail<T> {
    if ('lost' in trail) return trail;
    const path = pathOf(trail.now);
    const [was, is] = [this.timeline.past(age).role(oldPath), this.timeline.working.role(path)];
    if (is === was || is === 'source' || (is === 'test' && was === 'double')) return trail;
    return {
      lost: `${[...trail.evidence].join('; ')}, which is ${is === 'test' ? 'test code' : is === 'double' ? 'a test double' : 'ignored'}`,
      candidates: [],
    };
  }

  private async fileTrail(path: string, age: Age): Promise<Trail<string>> {
    return this.checked(await followFile(this.timeline, path, age), path, age, (now) => now);
  }

  private async definitionTrail(located: Located, age: Age): Promise<Trail<Located>> {
    return this.checked(await followDefinition(this.timeline, located, age), located.path, age, (now) => now.path);
  }

  /** The heir of a module: of its file, or of most of its files where it is a folder. */
  private async moduleTrail({ resolution: { files }, age }: Meaning): Promise<Trail<string> | undefined> {
    const trails = [];
    const sources = files.filter((path) => this.timeline.past(age).role(path) === 'source');
    for (const path of (sources.length > 0 ? sources : files).slice(0, MOST_FILES_FOLLOWED))
      trails.push(await this.fileTrail(path, age));
    const byFolder = new Map<string, Trail<string>[]>();
    for (const trail of trails) if ('now' in trail) addTo(byFolder, folderOf(trail.now), trail);
    const [most, tied] = leaders(
      [...byFolder.values()].map((item) => ({ item, score: item.length })),
      0,
    );
    return tied
      ? { lost: 'its files went to several folders', candidates: [...byFolder.keys()] }
      : (most?.item[0] ?? trails[0]);
  }

  /** A module whose file has no heir lives on where all that it declared has gone to one file. */
  private async mergedInto({ resolution, age }: Meaning): Promise<Trail<string> | undefined> {
    const taken = Object.values(resolution.names).flatMap(({ path, definition }) =>
      definition && resolution.files.includes(path) ? [{ path, definition }] : [],
    );
    const declared = [];
    for (const path of resolution.files.slice(0, MOST_FILES_FOLLOWED)) {
      const { definitions } = await this.timeline.past(age).facts(path);
      const scopes = new Set(definitions.map(({ scope = '' }) => lastSegment(scope)));
      for (const definition of definitions) {
        // A module that only wraps the others is in many files, and goes nowhere.
        if (definition.type === 'module' && scopes.has(definition.name)) continue;
        if (definition.exported && !definition.wholeFile && !definition.anonymous) declared.push({ path, definition });
      }
    }
    const trails = [];
    for (const located of taken.length > 0 ? taken : declared) trails.push(await this.definitionTrail(located, age));
    const [now, second] = distinct(trails.map((trail) => ('now' in trail ? trail.now.path : '')));
    return now && second === undefined
      ? { now, evidence: trails.flatMap((trail) => ('now' in trail ? trail.evidence : [])) }
      : undefined;
  }

  /** A static member that was imported by itself, and went to another type. */
  private async placeMember(name: string, owner: Located, age: Age): Promise<Placing | undefined> {
    if (staticForms(owner.definition, name).length === 0) return undefined;
    const step = this.timeline.stepFrom(age);
    const heir = await newOwnerOf(step, owner, name);
    if (!heir) return undefined;
    const trail = age > 1 ? await this.definitionTrail(heir, age - 1) : { now: heir, evidence: [] };
    if ('lost' in trail) return undefined;
    const evidence = `${name} moved from ${owner.definition.name} to ${heir.definition.name} ${step.when}`;
    return { destination: { ...trail.now, via: trail.now.path }, evidence: [evidence, ...trail.evidence] };
  }

  private async placeTarget(
    name: string,
    { path, definition }: Target,
    age: Age,
    module: string | undefined,
  ): Promise<Placing> {
    const { working } = this.timeline;
    const doubt = async ({ lost, candidates }: { lost: string; candidates: string[] }): Promise<Placing> => ({
      doubt: {
        reason: lost,
        candidates: distinct([...candidates, ...(await possibleFiles(working, { ...this.breakage, lacking: [name] }))]),
      },
    });
    if (!definition || definition.anonymous || definition.wholeFile) {
      const trail = await this.fileTrail(path, age);
      if ('lost' in trail) return doubt(trail);
      const offered = definition?.anonymous
        ? await offeredBy(working, trail.now, definition.exportedAs?.[0] ?? name)
        : undefined;
      return { destination: { path: trail.now, ...offered, via: trail.now }, evidence: trail.evidence };
    }
    const trail = await this.definitionTrail({ path, definition }, age);
    const hasLeft =
      definition.name !== name && ('lost' in trail || staticForms(trail.now.definition, name).length === 0);
    const moved = hasLeft ? await this.placeMember(name, { path, definition }, age) : undefined;
    if (moved) return moved;
    if ('lost' in trail) return doubt(trail);
    const { now } = trail;
    const renamedTo = now.definition.name === definition.name ? undefined : now.definition.name;
    const offered = module
      ? await offeredBy(working, module, renamedTo && name === definition.name ? renamedTo : name)
      : undefined;
    const via = module && offered?.path === now.path ? module : now.path;
    const unmoved = `${name} meant ${definition.name} in ${now.path} as of commit ${this.timeline.past(age).commit.slice(0, 7)}`;
    return {
      destination: { path: now.path, definition: now.definition, via, ...(renamedTo && { renamedTo }) },
      evidence: trail.evidence.length > 0 ? trail.evidence : [unmoved],
    };
  }

  /** The name of what was a module's default export, where its heir still declares that but exports another as default. */
  private async deposedDefault(heir: string): Promise<string | undefined> {
    const meaning = await this.lastMeaning();
    const old = meaning && targetOf(meaning.resolution, 'default')?.definition;
    if (!old || old.anonymous || old.wholeFile) return undefined;
    const { definitions } = await this.timeline.working.facts(heir);
    const now = (await offeredBy(this.timeline.working, heir, 'default'))?.definition;
    const isKept = definitions.some(({ name, anonymous, wholeFile }) => name === old.name && !anonymous && !wholeFile);
    return isKept && now && !now.anonymous && now.name !== old.name ? old.name : undefined;
  }

  /** Whether the reference read from a module whose heir exports nothing, as when that was made into a script. */
  private async isClosedUp({ resolution: { files, names } }: Meaning, heir: string): Promise<boolean> {
    const [only, second] = files;
    if (second || !Object.values(names).some(({ path, definition }) => definition && path === only)) return false;
    const { definitions, aliases = [] } = await this.timeline.working.facts(heir);
    return aliases.length === 0 && !definitions.some(({ exported, wholeFile }) => exported && !wholeFile);
  }

  private async place(
    name: string,
    heir: string | undefined,
    standing: string | undefined,
  ): Promise<Placing | undefined> {
    const { working } = this.timeline;
    const hasExports = heir && (await offeredBy(working, heir, name));
    if (hasExports && !(name === 'default' && (await this.deposedDefault(heir))))
      return { destination: { ...hasExports, via: heir }, evidence: [] };
    const meaning = await this.lastMeaning(name);
    const target = meaning && targetOf(meaning.resolution, name);
    // A name that the old module never showed is one that the source cannot show.
    if (!meaning || !target) return heir ? { destination: { path: heir, via: heir }, evidence: [] } : undefined;
    if (
      heir &&
      !target.definition &&
      meaning.resolution.files.includes(target.path) &&
      meaning.resolution.files.length === 1
    ) {
      return { destination: { path: heir, via: heir }, evidence: [] };
    }
    const placing = await this.placeTarget(name, target, meaning.age, heir ?? standing);
    return 'doubt' in placing ? placing : { ...placing, evidence: [...meaning.evidence, ...placing.evidence] };
  }

  /** Nothing where history never saw the reference work. */
  async conclude(): Promise<Finding | undefined> {
    const { reference, resolution, lacking } = this.breakage;
    const { working } = this.timeline;
    const isGone = resolution.status !== 'found';
    const meaning = isGone ? await this.lastMeaning() : undefined;
    if (isGone && !meaning) return undefined;
    let trail = meaning && (await this.moduleTrail(meaning));
    const takesModule = reference.whole || lacking.length === 0;
    if (meaning && takesModule && trail && 'lost' in trail) trail = (await this.mergedInto(meaning)) ?? trail;
    if (meaning && takesModule && trail && 'now' in trail && (await this.isClosedUp(meaning, trail.now)))
      trail = { lost: `${trail.evidence.join('; ')}, which exports nothing`, candidates: [] };
    const module = trail && 'now' in trail ? trail.now : undefined;
    const evidence = [...(meaning?.evidence ?? []), ...(trail && 'now' in trail ? trail.evidence : [])];
    if (meaning && module && evidence.length === 0)
      evidence.push(`it meant ${module} as of commit ${this.timeline.past(meaning.age).commit.slice(0, 7)}`);

    if (takesModule) {
      const deposed = module && !reference.mock && (await this.deposedDefault(module));
      if (deposed) {
        const reason = `${evidence.join('; ')}, whose main export is no longer ${deposed}`;
        return { doubt: { reason, candidates: [module] } };
      }
      if (module) return { repair: { reference, module, names: {}, evidence: evidence.join('; ') } };
      const lost =
        trail && 'lost' in trail ? trail : { lost: `the module no longer has ${lacking.join(', ')}`, candidates: [] };
      return {
        doubt: {
          reason: lost.lost,
          candidates: distinct([...lost.candidates, ...(await possibleFiles(working, this.breakage))]),
        },
      };
    }
    const placings = new Map<string, Placing>();
    let isSeen = isGone;
    for (const name of lacking) {
      const placing = await this.place(name, module, resolution.status === 'found' ? resolution.files[0] : undefined);
      const candidates = placing ? [] : await possibleFiles(working, { ...this.breakage, lacking: [name] });
      placings.set(name, placing ?? { doubt: { reason: `no commit shows ${name} there`, candidates } });
      isSeen ||= placing !== undefined;
    }
    return isSeen ? findingOf({ reference, ...(module && { module }) }, isGone, placings, evidence) : undefined;
  }
}
