import type { FailedImport, Redirection } from '../contracts/redirection.ts';
import { requestFor } from './library.ts';
import type { Host, Request } from './protocol.ts';
import { call, callSync } from './transport.ts';

export interface Redirector {
  ask(failed: FailedImport): Promise<Redirection>;
  askSync(failed: FailedImport): Redirection;
}

/** What a runner's adapter asks when an import fails. `cwd` is a folder of the project. */
export function createRedirector(host: Host, cwd: string): Redirector {
  const request = (failed: FailedImport): Request => ({ ...requestFor(host, undefined, 'redirect', failed), cwd });
  return { ask: (failed) => call(request(failed)), askSync: (failed) => callSync(request(failed)) };
}
