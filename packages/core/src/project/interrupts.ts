const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isHeld = false;

function release(signal?: NodeJS.Signals): void {
  isHeld = false;
  for (const each of SIGNALS) process.off(each, release);
  if (signal && process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Puts Ctrl-C off until the code that is running now has finished, since a listener is called only after that. */
export function holdInterrupts(): void {
  if (isHeld) return;
  isHeld = true;
  for (const signal of SIGNALS) process.on(signal, release);
  // A signal that has come is delivered between two turns of the event loop.
  setImmediate(() => setImmediate(() => release()));
}
