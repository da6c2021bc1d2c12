import type { ConfigFile } from '../config/load.ts';
import type { ResolvedConfig } from '../config/types.ts';
import type { Snapshot } from '../index/snapshot.ts';
import type { Registry } from '../plugins/registry.ts';
import type { Timings } from '../timings.ts';

/** A language that the host knows of, whose package is not installed. */
export interface AbsentLanguage {
  name: string;
  package: string;
  extensions: readonly string[];
}

/** All that one question is answered from. */
export interface Context {
  project: Snapshot;
  config: ResolvedConfig;
  configFile: ConfigFile | undefined;
  registry: Registry;
  absent: readonly AbsentLanguage[];
  /** The folder that asks, from the root. Its package is tried first. */
  home: string;
  /** Only these languages compete, where a question is asked as a language's library would ask it. */
  only?: readonly string[];
  timings: Timings;
}
