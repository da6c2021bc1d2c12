import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AdaptiveTestsError, messageOf } from '../errors.ts';
import { foldersUpTo, fromRoot, isFile } from '../project/disk.ts';
import { decode, readIfAble } from '../project/encoding.ts';
import { importFresh } from '../project/import-fresh.ts';
import { DEFAULT_CONFIG } from './defaults.ts';
import { CONFIG_SCHEMA } from './schemas.ts';
import type { Config, ResolvedConfig } from './types.ts';
import { isRecord, validate } from './validate.ts';

export const CONFIG_FILES: readonly string[] = ['js', 'cjs', 'mjs', 'ts', 'json'].map(
  (extension) => `adaptive-tests.config.${extension}`,
);
const PACKAGE_KEY = 'adaptive-tests';

export interface ConfigFile {
  file: string;
  /** Its path from the root, for messages. */
  label: string;
  text: string;
}

const readText = (file: string): string => decode(readFileSync(file)).text;

function hasPackageKey(text: string): boolean {
  // The key is also the name of a dependency and of a script, but only as a setting does it hold an object.
  return /"adaptive-tests"\s*:\s*[^\s"]/.test(text);
}

/** The nearest configuration from a folder up to the root. */
export function findConfig(root: string, from: string): ConfigFile | undefined {
  for (const folder of foldersUpTo(from, root)) {
    const files = CONFIG_FILES.map((name) => join(folder, name)).filter(isFile);
    const manifest = join(folder, 'package.json');
    if (hasPackageKey(readIfAble(manifest) ?? '')) files.push(manifest);
    const [file, second] = files;
    if (!file) continue;
    const label = fromRoot(root, file) ?? file;
    if (second) {
      const problem = `Both ${label} and ${fromRoot(root, second)} hold a configuration.`;
      throw new AdaptiveTestsError('INVALID_CONFIG', problem, 'Keep one of them.');
    }
    try {
      return { file, label, text: readText(file) };
    } catch (cause) {
      throw unloadable(label, cause);
    }
  }
  return undefined;
}

function unloadable(label: string, cause: unknown): AdaptiveTestsError {
  const problem = `Cannot load ${label}: ${messageOf(cause)}`;
  return new AdaptiveTestsError('INVALID_CONFIG', problem, `Correct ${label}, or remove it.`, { cause });
}

async function evaluate({ file, label, text }: ConfigFile): Promise<unknown> {
  try {
    if (file.endsWith('package.json')) return JSON.parse(text)[PACKAGE_KEY] ?? {};
    if (file.endsWith('.json')) return JSON.parse(text);
    const exported = await importFresh(file);
    return 'default' in exported ? exported.default : { ...exported };
  } catch (cause) {
    throw unloadable(label, cause);
  }
}

function merge<T>(base: T, override: unknown): T {
  if (override === undefined) return base;
  if (!isRecord(base) || !isRecord(override)) return override as T;
  const merged = Object.entries(override).map(([key, value]) => [key, merge(base[key], value)]);
  return { ...base, ...Object.fromEntries(merged) };
}

function withDefaults({ discovery = {}, heal, plugins, scopes }: Config): ResolvedConfig {
  const { paths, scoring = {}, extensions, ...rest } = discovery;
  const config = merge(DEFAULT_CONFIG, {
    discovery: {
      ...rest,
      extensions: extensions?.map((extension) => extension.toLowerCase().replace(/^\*?\.?/, '.')),
      scoring: { ...scoring, custom: [scoring.custom ?? []].flat() },
    },
    plugins: Array.isArray(plugins) ? { add: plugins } : plugins,
    heal,
    scopes,
  });
  return merge(config, { discovery: { scoring: { paths } } });
}

export async function loadConfig(source: ConfigFile | undefined): Promise<ResolvedConfig> {
  if (!source) return DEFAULT_CONFIG;
  const written = await evaluate(source);
  const violation = validate(written, CONFIG_SCHEMA);
  if (violation)
    throw new AdaptiveTestsError('INVALID_CONFIG', `In ${source.label}, ${violation.problem}.`, violation.hint);
  return withDefaults(written as Config);
}
