import type { Candidate, Declaration } from './declaration.ts';
import type { Language } from './language.ts';
import type { Signature } from './signature.ts';

export type PluginOptions = Readonly<Record<string, unknown>>;

/** The part of JSON Schema that options are checked against. Keys that `properties` lacks are refused by default. */
export interface Schema {
  type?: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean' | 'function';
  properties?: Readonly<Record<string, Schema>>;
  additionalProperties?: Schema | boolean;
  required?: readonly string[];
  items?: Schema;
  enum?: readonly unknown[];
  anyOf?: readonly Schema[];
  minimum?: number;
  default?: unknown;
  description?: string;
}

export interface PluginContext {
  root: string;
  options: PluginOptions;
}

export type ScoreFunction = (
  candidate: Declaration,
  signature: Signature,
  content: string,
  context: PluginContext,
) => number | Promise<number>;

export interface Scorer {
  name: string;
  scorer: ScoreFunction;
  /** Rescales the raw values across the candidates before `weight` multiplies them. */
  normalize?: 'minmax' | 'zscore' | 'log';
  weight?: number;
}

export interface Filter {
  name: string;
  /** Lower runs first. Default: 0. */
  weight?: number;
  /** Gives the candidates to keep, and may change their scores. `why` tells what it did. */
  filter(candidates: Candidate[], signature: Signature, context: PluginContext): Candidate[] | Promise<Candidate[]>;
}

export type Stage = 'walk' | 'match' | 'score' | 'verdict';

export interface StageEvent {
  stage: Stage;
  signature: Signature;
  /** Copies, so a hook changes no answer. Empty after `walk`. */
  candidates: Declaration[];
  /** After `verdict`. */
  status?: 'found' | 'ambiguous' | 'not-found';
}

export interface Hook {
  name?: string;
  /** The stage after which it runs. Default: every stage. */
  stage?: Stage;
  /** Lower runs first. Default: 0. */
  weight?: number;
  run(event: StageEvent, context: PluginContext): void | Promise<void>;
}

export interface Plugin {
  name: string;
  /** Default: the version of its package. */
  version?: string;
  /** Where two plugins give one language, it goes to the plugin that lists it first. */
  languages?: readonly Language[];
  scorers?: readonly (Scorer | ScoreFunction)[];
  filters?: readonly Filter[];
  hooks?: readonly Hook[];
  /** What its options must look like. */
  schema?: Schema;
}
