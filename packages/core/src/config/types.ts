import type { Filter, Plugin, PluginOptions, ScoreFunction, Scorer } from '../contracts/index.ts';

/** Points by folder name: `{ '/src/': 12 }`. */
export interface PathWeights {
  positive: Record<string, number>;
  negative: Record<string, number>;
}

export interface Weights {
  paths: PathWeights;
  fileName: { exactMatch: number; caseInsensitive: number; partialMatch: number; regexMatch: number };
  typeHints: Record<string, number>;
  exports: number;
  methods: { perMention: number; maxMentions: number };
  names: { perMention: number; maxMentions: number };
  extensions: Record<string, number>;
  target: { exactName: number };
  recency: { maxBonus: number; halfLifeHours: number };
}

export type CustomScorer = Scorer | ScoreFunction;

export type BuiltInFilter = { weight?: number } & (
  | { minScore: number }
  | { scoreRange: { min?: number; max?: number } }
  | { top: number }
);

export interface PluginSettings {
  /** Paths from the configuration's folder, package names, or plugins themselves. */
  add: (string | Plugin)[];
  disable: string[];
  /** By plugin name. */
  options: Record<string, PluginOptions>;
}

/** A configuration with every default filled in. */
export interface ResolvedConfig {
  discovery: {
    /** A lookup fails, and does not just warn, where a second declaration could be meant. */
    strict: boolean;
    /** Only files with these extensions are read. Default: those of every installed language. */
    extensions?: string[];
    /** In bytes. A larger file is skipped, with a warning. */
    maxFileSize: number;
    /** Whether the index is kept on disk. */
    cache: boolean;
    scoring: Weights & { custom: CustomScorer[] };
    filters: (BuiltInFilter | Filter)[];
  };
  heal: {
    /** Folders or globs of the files that `heal` leaves alone. */
    ignore: string[];
  };
  /** Named sets of folders, for `query().in()` and `--in`. */
  scopes: Record<string, string[]>;
  plugins: PluginSettings;
}

type Scoring = { [Category in keyof Weights]?: Partial<Weights[Category]> } & {
  custom?: CustomScorer | CustomScorer[];
};

/** What users write. */
export interface Config {
  discovery?: Partial<Omit<ResolvedConfig['discovery'], 'scoring'>> & {
    scoring?: Scoring;
    /** Another spelling of `scoring.paths`. */
    paths?: Partial<PathWeights>;
  };
  heal?: Partial<ResolvedConfig['heal']>;
  scopes?: ResolvedConfig['scopes'];
  /** A list is short for `{ add: list }`. */
  plugins?: Partial<PluginSettings> | PluginSettings['add'];
}
