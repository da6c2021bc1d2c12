import type { ConfigFile } from '../config/load.ts';
import type { ResolvedConfig } from '../config/types.ts';
import type { Snapshot } from '../index/snapshot.ts';
import type { Registry } from '../plugins/registry.ts';
import type { Timings } from '../timings.ts';

/** A language that the command line knows of, but whose package is not installed. */
export interface AbsentLanguage {
  name: string;
  package: string;
  extensions: readonly string[];
}

/** Everything that one command or lookup works with. */
export interface Context {
  project: Snapshot;
  config: ResolvedConfig;
  configFile: ConfigFile | undefined;
  registry: Registry;
  absent: readonly AbsentLanguage[];
  /** The folder of the calling test or command, from the root. Matches in its package are preferred. */
  home: string;
  /** Limits a lookup to these languages, to give the answer that a language's own library would. */
  only?: readonly string[];
  timings: Timings;
}
