import { parentPort } from 'node:worker_threads';
import type { Envelope } from '../client/thread.ts';
import { serve } from './service.ts';

parentPort?.on('message', async ({ request, port, done }: Envelope) => {
  port.postMessage(await serve(request));
  if (!done) return;
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
