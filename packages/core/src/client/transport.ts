import { fileURLToPath } from 'node:url';
import workerThreads, { type MessagePort, type Worker } from 'node:worker_threads';
import { AdaptiveTestsError } from '../errors.ts';
import { encodeRequest, type Request, type Response } from './protocol.ts';

// The engine runs in a thread of its own: a runner's sandbox cannot load its parsers, and a test's mocks and fake
// timers must not reach it.

export interface Envelope {
  request: string;
  port: MessagePort;
  /** Set to 1 once the answer is on the port. */
  done?: Int32Array;
}

const WORKER_FILE = new URL('./engine-worker.mjs', import.meta.url);
const SYNC_LIMIT_MS = 300_000;

// Jest loads this module anew for each test file, but gives them all the same `worker_threads`.
const SLOT = Symbol.for(`adaptive-tests.worker:${WORKER_FILE.href}`);
const shared: typeof workerThreads & { [SLOT]?: Worker } = workerThreads;

function engineThread(): Worker {
  // A thread that has ended has the id -1.
  if (!shared[SLOT] || shared[SLOT].threadId < 0) {
    shared[SLOT] = new workerThreads.Worker(fileURLToPath(WORKER_FILE.href), { execArgv: [] });
    shared[SLOT].setMaxListeners(0).unref();
  }
  return shared[SLOT];
}

function stopped(cause?: unknown): AdaptiveTestsError {
  const hint = 'Run the same search with `adaptive-tests why`, which shows the cause.';
  return new AdaptiveTestsError('INTERNAL', 'The engine stopped before it answered.', hint, { cause });
}

function unwrap<T>(text: string): T {
  const response: Response = JSON.parse(text);
  if ('result' in response) return response.result as T;
  const { code, summary, hint, cause } = response.error;
  throw new AdaptiveTestsError(code, summary, hint, cause === undefined ? undefined : { cause: new Error(cause) });
}

/** The open port keeps the process alive until the answer comes, and no longer. */
export async function call<T>(request: Request): Promise<T> {
  const worker = engineThread();
  const { port1, port2 } = new workerThreads.MessageChannel();
  const text = await new Promise<string>((resolve, reject) => {
    const fail = (cause?: unknown): void => reject(stopped(cause));
    worker.once('error', fail);
    port1.once('close', () => {
      worker.off('error', fail);
      fail();
    });
    port1.once('message', (answer: string) => {
      resolve(answer);
      port1.close();
    });
    worker.postMessage({ request: encodeRequest(request), port: port2 } satisfies Envelope, [port2]);
  });
  return unwrap(text);
}

/** For a runner's resolver, which cannot wait for a promise. */
export function callSync<T>(request: Request): T {
  const { port1, port2 } = new workerThreads.MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  engineThread().postMessage({ request: encodeRequest(request), port: port2, done } satisfies Envelope, [port2]);
  Atomics.wait(done, 0, 0, SYNC_LIMIT_MS);
  const received = workerThreads.receiveMessageOnPort(port1);
  port1.close();
  if (!received) throw stopped();
  return unwrap(received.message);
}
