import { readFileSync } from './builtins.ts';
import { type LoadedModule, loadModule } from './module.ts';
import { isObject } from './select.ts';

interface Load {
  text: string;
  /** What a plain import gives, which may be older than `module`. */
  cached: unknown;
  module: LoadedModule;
}

const loads = new Map<string, Load>();
let reloads = 0;

async function reload({ file, exports }: LoadedModule): Promise<LoadedModule> {
  delete require.cache[file];
  const module = await loadModule(file, `?adaptive-tests=${++reloads}`);
  if (module.exports === exports && isObject(exports)) {
    throw new Error('it has changed since the runner loaded it, and the runner still gives the old code');
  }
  return module;
}

/** The search reads the file as it is now, so a module that was loaded before an edit would be other code. */
export async function loadCurrent(file: string): Promise<LoadedModule> {
  const text = readFileSync(file, 'latin1');
  const plain = await loadModule(file);
  if (plain.isMocked) return plain;
  const last = loads.get(file);
  const isKept = last !== undefined && last.cached === plain.exports;
  if (isKept && last.text === text) return last.module;
  const module = isKept ? await reload(plain) : plain;
  loads.set(file, { text, cached: (isKept ? await loadModule(file) : plain).exports, module });
  return module;
}
