import type { ResolveHook } from 'node:module';
import { basename, dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fallBackSync, withAdvice } from './fallback.ts';

const MISSING = /^ERR_(MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|PACKAGE_(PATH_NOT_EXPORTED|IMPORT_NOT_DEFINED))$/;

/** Node's hook for `import`. It runs in a thread of its own. */
export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  // A later hook may change the context.
  const own = { ...context };
  try {
    return await nextResolve(specifier, context);
  } catch (error) {
    if (!own.parentURL?.startsWith('file:') || !MISSING.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    const file = fileURLToPath(own.parentURL);
    // Once `mock.module` is in use, its hook comes first and passes each path on as a URL.
    const isPastMocks = specifier.startsWith('file:///');
    const wanted = { specifier: isPastMocks ? fileURLToPath(specifier) : specifier, isPastMocks };
    const { healed, advice } = fallBackSync({ folder: dirname(file), fileName: basename(file), ...wanted });
    if (!healed) throw withAdvice(error, advice);
    try {
      return await nextResolve(healed.to, own);
    } catch {
      return nextResolve(pathToFileURL(healed.file).href, own);
    }
  }
};
