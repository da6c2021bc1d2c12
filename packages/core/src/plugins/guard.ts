import { AdaptiveTestsError, isOurs, messageOf } from '../errors.ts';

/** Runs a plugin's code, so that a failure names the plugin and the cause. */
export async function guarded<T>(who: string, run: () => T | Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (cause) {
    if (isOurs(cause)) throw cause;
    const hint = 'Correct it, or take it out: a plugin is switched off under plugins.disable in the configuration.';
    throw new AdaptiveTestsError('PLUGIN_FAILED', `${who} failed: ${messageOf(cause)}`, hint, { cause });
  }
}
