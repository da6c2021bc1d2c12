import { join } from 'node:path';
import { type ConfigFile, findConfig, loadConfig } from './config/load.ts';
import { checkedFolder, findRoot } from './config/root.ts';
import type { ResolvedConfig } from './config/types.ts';
import type { AbsentLanguage, Context } from './context/context.ts';
import type { Language, Warning } from './contracts/index.ts';
import { Corpora } from './index/corpus.ts';
import { FactCache } from './index/fact-cache.ts';
import { type Progress, Reading } from './index/reading.ts';
import type { ReadOptions, Snapshot } from './index/snapshot.ts';
import { Store } from './index/store.ts';
import { WorkingTree } from './index/working-tree.ts';
import { type LoadedPlugin, loadPackage } from './plugins/load.ts';
import { loadRegistry, type PackageFolders, type Registry } from './plugins/registry.ts';
import { fromRoot } from './project/disk.ts';
import type { ScanOptions } from './project/disk-files.ts';
import type { WalkRules } from './project/walk.ts';
import { Timings } from './timings.ts';

export interface EngineOptions {
  /** Default: the project around `cwd`. */
  root?: string | undefined;
  cwd: string;
  /** The plugin packages that the caller brings: the command line, or a language's library. */
  packages: PackageFolders;
  /** Read only the languages of `packages`: a language's library gives its own kind of value. */
  ownLanguagesOnly?: boolean | undefined;
  absent?: readonly AbsentLanguage[];
  /** See `Engine.bare`. */
  isBare?: boolean;
  timings?: Timings;
  onProgress?: Progress | undefined;
}

export interface Scans {
  treeFor(readOptions: ReadOptions, scan: (options: ScanOptions) => Promise<WorkingTree>): Promise<WorkingTree>;
}

export interface RunOptions {
  /** The absolute folder of the calling test or command. Default: the working folder. */
  from?: string | undefined;
  /** Picks the ignored files and dependencies that the walk is to list after all. */
  admits?: WalkRules['admits'] | undefined;
  /** Where an earlier scan may serve again. Default: the files are scanned anew. */
  scans?: Scans | undefined;
}

interface Setup {
  configFile: ConfigFile | undefined;
  config: ResolvedConfig;
  registry: Registry;
  readOptions: ReadOptions;
  store: Store;
  facts: FactCache;
  corpora: Corpora;
}

const SAVING_SHARE = 0.02;

function tryPackages(packages: PackageFolders): Promise<PromiseSettledResult<LoadedPlugin>[]> {
  return Promise.allSettled([...packages].map(([name, folder]) => loadPackage(name, folder)));
}

async function hostLanguages(packages: PackageFolders): Promise<Language[]> {
  // A package that crashes is reported when the registry loads it, unless the configuration has switched it off.
  const outcomes = await tryPackages(packages);
  return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? (outcome.value.plugin.languages ?? []) : []));
}

/** One project: its configuration, its plugins and its index. */
export class Engine {
  private setup: Setup | undefined;
  private nextSaveAt = 0;
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly root: string,
    private readonly cwd: string,
    private readonly options: EngineOptions,
    private readonly ownLanguages: readonly string[],
    private readonly timings: Timings,
  ) {}

  static async open(options: EngineOptions): Promise<Engine> {
    const timings = options.timings ?? new Timings();
    const cwd = checkedFolder(options.cwd);
    const languages = await timings.measure('plugins', () => hostLanguages(options.packages));
    const root = options.root === undefined ? await findRoot(cwd, languages) : checkedFolder(options.root);
    return new Engine(
      root,
      cwd,
      options,
      languages.map(({ name }) => name),
      timings,
    );
  }

  /** Answers one question. Questions take turns, since they share the index. */
  run<T extends object>(
    ask: (context: Context) => Promise<T>,
    options: RunOptions = {},
  ): Promise<T & { warnings: Warning[] }> {
    const turn = (): Promise<T & { warnings: Warning[] }> => this.answer(ask, options);
    const answer = this.queue.then(turn, turn);
    this.queue = answer;
    return answer;
  }

  /** The same project without what can be broken: its configuration, its own plugins, the index, a crashing package. */
  async bare(): Promise<Engine> {
    const { root, cwd, options, ownLanguages, timings } = this;
    const outcomes = await tryPackages(options.packages);
    const packages = new Map([...options.packages].filter((_, at) => outcomes[at]?.status === 'fulfilled'));
    return new Engine(root, cwd, { ...options, packages, isBare: true }, ownLanguages, timings);
  }

  clearCache(): void {
    (this.setup?.store ?? new Store(this.root, true)).clear();
    this.setup = undefined;
    this.nextSaveAt = 0;
  }

  private async answer<T extends object>(
    ask: (context: Context) => Promise<T>,
    { from = this.cwd, admits, scans }: RunOptions,
  ): Promise<T & { warnings: Warning[] }> {
    const { timings } = this;
    const home = fromRoot(this.root, from) ?? fromRoot(this.root, this.cwd) ?? '';
    const setup = await timings.measure('configuration', () => this.currentSetup(join(this.root, home)));
    const { config, configFile, registry, readOptions } = setup;
    // Foreign files would only push the project's own out of the index.
    const corpora = admits ? new Corpora(undefined) : setup.corpora;
    const scan = (options: ScanOptions): Promise<WorkingTree> => WorkingTree.scan(readOptions, corpora, options);
    const project = await timings.measure('walk', () => scans?.treeFor(readOptions, scan) ?? scan({ admits }));
    try {
      const answer = await ask({
        project,
        config,
        configFile,
        registry,
        absent: this.options.absent ?? [],
        home,
        timings,
      });
      return { ...answer, warnings: [...registry.warnings, ...project.warnings()] };
    } finally {
      await readOptions.reading.rest();
      await timings.measure('index', () => this.saveIndex(setup, project));
    }
  }

  /**
   * Saves the index, but seldom enough to take only `SAVING_SHARE` of the time. Whatever is left unsaved is worked out
   * again later.
   */
  private saveIndex({ corpora, facts }: Setup, project: Snapshot): void {
    const start = performance.now();
    if (start < this.nextSaveAt) return;
    corpora.save();
    facts.save((path) => project.isListed(path));
    this.nextSaveAt = start + (performance.now() - start) / SAVING_SHARE;
  }

  private async currentSetup(folder: string): Promise<Setup> {
    const { root, options } = this;
    const configFile = options.isBare ? undefined : findConfig(root, folder);
    const last = this.setup;
    if (last && last.configFile?.file === configFile?.file && last.configFile?.text === configFile?.text) return last;

    const config = await loadConfig(configFile);
    const registry = await loadRegistry(
      options.packages,
      options.isBare ? [] : [...new Set([folder, this.cwd, root])].filter((at) => fromRoot(root, at) !== undefined),
      config.plugins,
      configFile,
    );
    const languages = [...registry.languages.values()]
      .map(({ language }) => language)
      .filter(({ name }) => !options.ownLanguagesOnly || this.ownLanguages.includes(name));
    const { extensions, maxFileSize, cache } = config.discovery;
    const store = new Store(root, cache && !options.isBare);
    const facts = new FactCache(store);
    const reading = new Reading(registry.languages, facts, options.onProgress);
    const readOptions = { root, languages, extensions, maxFileSize, reading };
    this.setup = { configFile, config, registry, readOptions, store, facts, corpora: new Corpora(store) };
    return this.setup;
  }
}
