import { AdaptiveTestsError } from '../errors.ts';
import { withinLimit } from './deadline.ts';
import { type Answered, encodeRequest, holding, type Request, type Response } from './protocol.ts';
import { askRun } from './run-client.ts';
import { abandonThread, askThread, askThreadSync } from './thread.ts';

const KEPT_RESULTS = 32;

// Once a request has gone to this process's own thread, all later ones do. The run's shared server would not know of
// that request, which may have cleared the cache.
let usesThread = false;

function unwrap(text: string): Answered {
  const response: Response = JSON.parse(text);
  if ('result' in response) return response;
  const { code, summary, hint, cause } = response.error;
  throw new AdaptiveTestsError(code, summary, hint, cause === undefined ? undefined : { cause: new Error(cause) });
}

async function send(request: Request, text: string): Promise<Answered> {
  const shared = usesThread ? undefined : await askRun(request, text);
  return unwrap(shared ?? (await withinLimit(askThread(text), abandonThread)));
}

export async function call<T>(request: Request): Promise<T> {
  return (await send(request, encodeRequest(request))).result as T;
}

/** For a runner's resolver, which cannot wait for a promise. */
export function callSync<T>(request: Request): T {
  usesThread = true;
  return unwrap(askThreadSync(encodeRequest(request))).result as T;
}

function freezeDeeply(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const inner of Object.values(Object.freeze(value))) freezeDeeply(inner);
}

const kept = new Map<string, Answered>();

/**
 * A call whose large result is cached here, and sent again only when it has changed. It is frozen, since callers share
 * it.
 */
export async function callKept<T>(request: Request): Promise<T> {
  const text = encodeRequest(request);
  const last = kept.get(text);
  const answered = await send(request, holding(text, last?.edition));
  if (last && last.edition === answered.edition) return last.result as T;
  freezeDeeply(answered.result);
  if (kept.size >= KEPT_RESULTS) kept.clear();
  kept.set(text, answered);
  return answered.result as T;
}
