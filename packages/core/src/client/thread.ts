import type { MessagePort, Worker } from 'node:worker_threads';
import { AdaptiveTestsError } from '../errors.ts';
import { beside } from './beside.ts';
import { limitMs, tooLate } from './deadline.ts';

// The engine runs in a thread of its own: a runner's sandbox cannot load its parsers, and a test's mocks and fake
// timers must not reach it.

export interface Envelope {
  request: string;
  port: MessagePort;
  /** Set to 1 once the answer is on the port. */
  done?: Int32Array;
}

const WORKER_FILE = beside('engine-worker.cjs');

// Jest loads this module anew for each test file, but gives them all the same `worker_threads`.
const SLOT = Symbol.for(`adaptive-tests.worker:${WORKER_FILE}`);
const threads: typeof import('node:worker_threads') & { [SLOT]?: Worker } =
  process.getBuiltinModule('node:worker_threads');

function engineThread(): Worker {
  // A thread that has ended has the id -1.
  if (!threads[SLOT] || threads[SLOT].threadId < 0) {
    threads[SLOT] = new threads.Worker(WORKER_FILE, { execArgv: [] });
    threads[SLOT].setMaxListeners(0).unref();
  }
  return threads[SLOT];
}

/** Ends a thread that is stuck, so that the next question gets a new one. */
export function abandonThread(): void {
  void threads[SLOT]?.terminate();
  delete threads[SLOT];
}

function stopped(cause?: unknown): AdaptiveTestsError {
  const hint = 'Run the same search with `adaptive-tests why`, which shows the cause.';
  return new AdaptiveTestsError('INTERNAL', 'The engine stopped before it answered.', hint, { cause });
}

/** The open port keeps the process alive until the answer comes, and no longer. */
export function askThread(request: string): Promise<string> {
  const worker = engineThread();
  const { port1, port2 } = new threads.MessageChannel();
  return new Promise((resolve, reject) => {
    const fail = (cause?: unknown): void => reject(stopped(cause));
    const onClose = (): void => {
      worker.off('error', fail);
      fail();
    };
    worker.once('error', fail);
    port1.once('close', onClose).once('message', (answer: string) => {
      worker.off('error', fail);
      port1.off('close', onClose).close();
      resolve(answer);
    });
    worker.postMessage({ request, port: port2 } satisfies Envelope, [port2]);
  });
}

export function askThreadSync(request: string): string {
  const { port1, port2 } = new threads.MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  engineThread().postMessage({ request, port: port2, done } satisfies Envelope, [port2]);
  Atomics.wait(done, 0, 0, limitMs());
  const received = threads.receiveMessageOnPort(port1);
  port1.close();
  if (received) return received.message;
  abandonThread();
  throw tooLate();
}
