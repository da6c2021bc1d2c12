import { readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { decode } from './encoding.ts';

/** Imports a user's own file, as it is now and not as this process first saw it. */
export async function importFresh(file: string): Promise<Record<string, unknown>> {
  const { text, encoding } = decode(readFileSync(file));
  // Node reads only UTF-8.
  if (/\.[cm]?ts$/.test(file) || encoding !== 'utf-8') {
    const { createJiti } = await import('jiti');
    const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
    return jiti.evalModule(text, { filename: file, async: true, forceTranspile: true }) as Promise<
      Record<string, unknown>
    >;
  }
  delete createRequire(file).cache[realpathSync(file)];
  const { ctimeMs, size } = statSync(file);
  return import(`${pathToFileURL(file).href}?${ctimeMs}-${size}`);
}
