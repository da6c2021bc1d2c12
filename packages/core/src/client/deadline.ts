import { AdaptiveTestsError } from '../errors.ts';

const DEFAULT_LIMIT_MS = 300_000;

/** How long the engine may take over one question. */
export function limitMs(): number {
  const chosen = Number(process.env.ADAPTIVE_TESTS_ENGINE_LIMIT_MS);
  return chosen > 0 && chosen < 2 ** 31 ? chosen : DEFAULT_LIMIT_MS;
}

export function tooLate(): AdaptiveTestsError {
  const hint =
    'Run the same search with `adaptive-tests why`. If that is only slow, raise ADAPTIVE_TESTS_ENGINE_LIMIT_MS.';
  return new AdaptiveTestsError('INTERNAL', `The engine gave no answer in ${limitMs() / 1000} seconds.`, hint);
}

/** Waits no longer than the limit. After that, `abandon` must free whatever keeps the process alive. */
export function withinLimit<T>(work: Promise<T>, abandon: () => void): Promise<T> {
  // A test may have faked every timer that can be imported. That of an idle socket is out of its reach.
  const clock = new (process.getBuiltinModule('node:net').Socket)();
  return new Promise<T>((resolve, reject) => {
    clock.setTimeout(limitMs(), () => {
      reject(tooLate());
      abandon();
    });
    work.then(resolve, reject);
  }).finally(() => clock.setTimeout(0));
}
