import { existsSync } from 'node:fs';
import Module, { isBuiltin, register } from 'node:module';
import { basename, dirname } from 'node:path';
import { fallBackSync, isOn, mayBeTest, withAdvice } from './fallback.ts';
import { joinRun } from './report.ts';

type Parent = { filename?: string | null } | null | undefined;

/** `module.register` does not reach `require`, which has no public hook in Node 20. */
interface Loader {
  _resolveFilename(request: string, parent: Parent, ...rest: unknown[]): string;
  _load(request: string, parent: Parent, ...rest: unknown[]): unknown;
  _pathCache: Record<string, string>;
}

const MISSING = /^(MODULE_NOT_FOUND|ERR_PACKAGE_(PATH_NOT_EXPORTED|IMPORT_NOT_DEFINED))$/;

function hookRequire(loader: Loader): void {
  const { _resolveFilename: resolveFilename, _load: load } = loader;
  const tests = new Map<string, boolean>();
  const isTest = (file: string): boolean => tests.get(file) ?? tests.set(file, mayBeTest(file)).get(file) === true;

  /** Node remembers where a path led, and in watch mode the file may have left since. */
  function resolveAfresh(request: string, parent: Parent, rest: unknown[]): string {
    const found = resolveFilename.call(loader, request, parent, ...rest);
    if (existsSync(found)) return found;
    for (const [key, path] of Object.entries(loader._pathCache)) if (path === found) delete loader._pathCache[key];
    return resolveFilename.call(loader, request, parent, ...rest);
  }

  /** Where a request leads, and whether it was healed. */
  function locate(specifier: string, parent: Parent, file: string, rest: unknown[]): [string, boolean] {
    try {
      return [resolveAfresh(specifier, parent, rest), false];
    } catch (error) {
      if (!MISSING.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
      const { healed, advice } = fallBackSync({ folder: dirname(file), fileName: basename(file), specifier });
      if (!healed) throw withAdvice(error, advice);
      try {
        return [resolveAfresh(healed.to, parent, rest), true];
      } catch {
        return [healed.file, true];
      }
    }
  }

  const testOf = (request: string, parent: Parent): string | undefined =>
    parent?.filename && isTest(parent.filename) && !isBuiltin(request) ? parent.filename : undefined;

  loader._resolveFilename = (request, parent, ...rest) => {
    const file = testOf(request, parent);
    return file ? locate(request, parent, file, rest)[0] : resolveFilename.call(loader, request, parent, ...rest);
  };

  // Node caches modules by folder and request. Loading under the new path keeps a source file's same broken import from
  // being healed too.
  loader._load = (request, parent, ...rest) => {
    const file = testOf(request, parent);
    let target = request;
    try {
      const [found, isHealed] = file ? locate(request, parent, file, [false]) : [];
      if (found && isHealed) target = found;
    } catch {
      // Another hook may supply the module. If none does, loading fails with the same error.
    }
    return load.call(loader, target, parent, ...rest);
  };
}

// Node runs `--require` modules in the thread of the import hooks too, where this must do nothing.
const isHooksThread = (): boolean => {
  const { isMainThread, parentPort } = process.getBuiltinModule('node:worker_threads');
  return !isMainThread && !parentPort;
};

if (isOn() && !isHooksThread()) {
  joinRun();
  hookRequire(Module as unknown as Loader);
  register(new URL('./hooks.mjs', import.meta.url));
}
