import { createRequire, isBuiltin } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fallBackSync } from './fallback.ts';
import { tellOnce } from './report.ts';

// ts-jest checks types before Jest resolves anything, and would fail a moved import by itself. It has no setting for
// this, so one of its private methods is wrapped. Where that method is gone, its error stands.

type Resolve = (specifier: string, file: string, ...rest: unknown[]) => { resolvedModule?: unknown };

/** The compiler finds no file for these, and takes their types from a declaration. */
const ASSET = /\.(json|s?css|less|svg|png|jpe?g|gif|webp|html|txt|md|ya?ml|vue|svelte|graphql)$/i;

function wrap(compiler: { _resolveModuleName?: Resolve } | undefined): void {
  const resolve = compiler?._resolveModuleName;
  if (!compiler || !resolve) return;
  compiler._resolveModuleName = function (specifier, file, ...rest) {
    const found = resolve.call(this, specifier, file, ...rest);
    if (found.resolvedModule || isBuiltin(specifier) || ASSET.test(specifier)) return found;
    const { healed, advice } = fallBackSync({ folder: dirname(file), fileName: basename(file), specifier });
    if (advice) tellOnce(advice);
    return healed ? resolve.call(this, healed.to, file, ...rest) : found;
  };
}

const { cache } = createRequire(import.meta.url);
const compilers = new Map<string, string | undefined>();
const wrapped = new Set<string>();

function compilerFile(rootDir: string): string | undefined {
  try {
    return createRequire(join(rootDir, 'noop.js')).resolve('ts-jest/dist/legacy/compiler/ts-compiler.js');
  } catch {
    // The project has no ts-jest, or one that is laid out otherwise.
    return undefined;
  }
}

/** Jest loads its transformers before it resolves the modules of a test's environment, so this comes in time. */
export function hookTypeCheck(rootDir: string | undefined): void {
  if (rootDir === undefined) return;
  if (!compilers.has(rootDir)) compilers.set(rootDir, compilerFile(rootDir));
  const file = compilers.get(rootDir);
  if (!file || wrapped.has(file) || !cache[file]?.loaded) return;
  wrapped.add(file);
  wrap(cache[file].exports.TsCompiler?.prototype);
}
