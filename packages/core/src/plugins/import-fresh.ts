import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/** Imports a user's own file, as it is now and not as this process first saw it. */
export async function importFresh(file: string): Promise<Record<string, unknown>> {
  if (/\.[cm]?ts$/.test(file)) {
    const { createJiti } = await import('jiti');
    return createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false }).import(file);
  }
  delete createRequire(file).cache[realpathSync(file)];
  const { ctimeMs, size } = statSync(file);
  return import(`${pathToFileURL(file).href}?${ctimeMs}-${size}`);
}
