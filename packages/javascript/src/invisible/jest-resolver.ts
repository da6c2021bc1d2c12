import { createRequire } from 'node:module';
import { isAbsolute, join } from 'node:path';
import { type Fallback, fallBackSync } from './fallback.ts';
import { joinRun, tellOnce } from './report.ts';
import { hookTypeCheck } from './ts-jest.ts';

export interface ResolverOptions {
  basedir: string;
  rootDir?: string | undefined;
  defaultResolver: SyncResolver;
}

export type SyncResolver = (request: string, options: ResolverOptions) => string;
export type AsyncResolver = (request: string, options: ResolverOptions) => Promise<string>;

export interface Resolver {
  sync: SyncResolver;
  async?: AsyncResolver;
}

joinRun();

const byDefault: SyncResolver = (request, options) => options.defaultResolver(request, options);

function healedOrThrow(error: unknown, specifier: string, folder: string): NonNullable<Fallback['healed']> {
  const { healed, advice } = fallBackSync({ folder, specifier });
  if (healed) return healed;
  // Jest drops a resolver's error and throws its own.
  if (advice) tellOnce(advice);
  throw error;
}

function healing(first: SyncResolver): SyncResolver {
  return (request, options) => {
    hookTypeCheck(options.rootDir);
    let failure: unknown;
    try {
      const found = first(request, options);
      if (found) return found;
    } catch (error) {
      failure = error;
    }
    const { file, to, isAsWritten } = healedOrThrow(failure ?? notFound(request), request, options.basedir);
    try {
      // Resolving the new specifier applies Jest's conditions and extensions. One that needs `moduleNameMapper` cannot
      // be resolved from here.
      return (isAsWritten && first(to, options)) || file;
    } catch {
      return file;
    }
  };
}

function notFound(request: string): Error {
  return Object.assign(new Error(`Cannot find module '${request}'`), { code: 'MODULE_NOT_FOUND' });
}

/** The resolver for a project that has none of its own. */
export const sync: SyncResolver = healing(byDefault);

type Loaded<T> = T & { default?: T };

function load<T>(file: string): T {
  const loaded: Loaded<T> = createRequire(file)(file);
  return loaded.default ?? loaded;
}

/** A resolver that asks the one in this file first. */
export function after(file: string): Resolver {
  const theirs = load<SyncResolver | Partial<Resolver>>(file);
  const parts: Partial<Resolver> = typeof theirs === 'function' ? { sync: theirs } : theirs;
  const first = parts.async;
  const ours = { sync: healing(parts.sync ?? byDefault) };
  if (!first) return ours;
  const async: AsyncResolver = async (request, options) => {
    try {
      return await first(request, options);
    } catch (error) {
      return healedOrThrow(error, request, options.basedir).file;
    }
  };
  return { ...ours, async };
}

/** A resolver that asks a preset's first, if the preset has one. `rootDir` is Jest's. */
export function afterPreset(preset: string, rootDir: string): Resolver {
  const from = (folder: string, name: string): string => createRequire(join(folder, 'noop.js')).resolve(name);
  const rooted = (name: string): string => name.replace(/^<rootDir>/, () => rootDir);
  const base = rooted(preset);
  const places = ['.json', '.js', '.cjs', '.mjs'].map((ending) => `${base}/jest-preset${ending}`);
  const isPath = base.startsWith('.') || isAbsolute(base);
  for (const place of isPath ? [...places, base] : places) {
    let file: string;
    try {
      file = from(rootDir, place);
    } catch {
      continue;
    }
    const { resolver } = load<{ resolver?: string }>(file);
    if (!resolver) return { sync };

    return after(from(rootDir, rooted(resolver)));
  }
  throw new Error(`adaptive-tests: the Jest preset ${preset} was not found from ${rootDir}.`);
}
