import type { Edit, Unresolved } from '../heal/result.ts';
import { requestFor } from './library.ts';
import type { Host, Request } from './protocol.ts';
import { call, callSync } from './transport.ts';

/** An import that a runner could not resolve. Paths are absolute. */
export interface FailedImport {
  /** The folder of the importing file. */
  folder: string;
  /** The file's base name, where the runner tells it. */
  fileName?: string | undefined;
  specifier: string;
  /** Where the runner looked, if the specifier is a path. The file may have written it with an alias. */
  place?: string | undefined;
}

export interface HealedImport extends Edit {
  mock: boolean;
}

export type Redirection =
  /** `file` is absolute. `movesMocks`: an importing file also has a mock whose path is broken. */
  | { status: 'healed'; file: string; edits: [HealedImport, ...HealedImport[]]; movesMocks: boolean }
  | { status: 'unresolved'; unresolved: Unresolved[] }
  /** It is no test's import, or `heal` sees nothing wrong with it. */
  | { status: 'none' };

export interface Redirector {
  ask(failed: FailedImport): Promise<Redirection>;
  askSync(failed: FailedImport): Redirection;
}

/** What a runner's adapter asks when an import fails. `cwd` is a folder of the project. */
export function createRedirector(host: Host, cwd: string): Redirector {
  const request = (failed: FailedImport): Request => ({ ...requestFor(host, undefined, 'redirect', failed), cwd });
  return { ask: (failed) => call(request(failed)), askSync: (failed) => callSync(request(failed)) };
}
