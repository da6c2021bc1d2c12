import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PLUGIN_SCHEMA } from '../config/schemas.ts';
import { isRecord, validate } from '../config/validate.ts';
import type { Plugin } from '../contracts/index.ts';
import { AdaptiveTestsError, messageOf } from '../errors.ts';
import { foldersUpTo } from '../project/disk.ts';
import { decode } from '../project/encoding.ts';
import { importFresh } from '../project/import-fresh.ts';

export interface LoadedPlugin {
  plugin: Plugin;
  version: string;
  /** The module that exports it. One written inside a configuration has none, so it cannot run in a worker. */
  file?: string;
  /** Changes when its code does, so that the index drops what an older version read. */
  stamp: string;
}

export function readPackageJson(folder: string): Record<string, unknown> {
  const manifest: unknown = JSON.parse(decode(readFileSync(join(folder, 'package.json'))).text);
  return isRecord(manifest) ? manifest : {};
}

/** The folders of an installed package, in the order in which Node would find them from these folders. */
export function installedCopies(name: string, from: readonly string[]): string[] {
  return from
    .flatMap((start) => foldersUpTo(start))
    .map((folder) => join(folder, 'node_modules', name))
    .filter((folder) => existsSync(join(folder, 'package.json')));
}

/** On the npm registry, our names belong to another project. Its versions are below 1, and its code must not run. */
export function isNamesake(name: string, folder: string): boolean {
  const isOurName = /^@?adaptive-tests(\/|$)/.test(name);
  return isOurName && /"version"\s*:\s*"0\./.test(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function findPackage(name: string, from: readonly string[]): string | undefined {
  return installedCopies(name, from).find((folder) => !isNamesake(name, folder));
}

/** Where a package offers both, CommonJS is taken: it loads in half the time. */
function entryOf(exported: unknown): string | undefined {
  if (!isRecord(exported)) return typeof exported === 'string' ? exported : undefined;
  const key = ['./plugin', '.', 'node', 'require', 'import', 'default'].find((name) => name in exported);
  return key && entryOf(exported[key]);
}

export async function loadModule(file: string): Promise<Record<string, unknown>> {
  return file.endsWith('.cjs') ? { default: createRequire(file)(file) } : import(pathToFileURL(file).href);
}

export function pluginIn(module: Record<string, unknown>): unknown {
  const fallback = module.default;
  return module.plugin ?? (isRecord(fallback) ? (fallback.plugin ?? fallback.default ?? fallback) : fallback);
}

export function checkedPlugin(value: unknown, label: string): Plugin {
  const violation = value
    ? validate(value, PLUGIN_SCHEMA)
    : { problem: 'it exports no plugin', hint: 'Export the plugin as `plugin`, or as the default.' };
  if (!violation) return value as Plugin;
  throw new AdaptiveTestsError('PLUGIN_FAILED', `${label} has the wrong shape: ${violation.problem}.`, violation.hint);
}

async function load(
  label: string,
  open: () => Promise<[string, Record<string, unknown>, unknown?]>,
): Promise<LoadedPlugin> {
  const [file, module, packageVersion] = await open().catch((cause) => {
    const hint = `Reinstall or correct ${label}, or list it under plugins.disable in the configuration.`;
    throw new AdaptiveTestsError('PLUGIN_FAILED', `${label} crashed on load: ${messageOf(cause)}`, hint, { cause });
  });
  const plugin = checkedPlugin(pluginIn(module), label);
  const version = plugin.version ?? String(packageVersion ?? '0.0.0');
  const { mtimeMs, size } = statSync(file);
  return { plugin, version, file, stamp: `${version}-${mtimeMs}-${size}` };
}

export function loadPackage(name: string, folder: string): Promise<LoadedPlugin> {
  return load(name, async () => {
    const manifest = readPackageJson(folder);
    const target = entryOf(manifest.exports);
    const file = target ? join(folder, target) : createRequire(join(folder, 'package.json')).resolve(folder);
    return [file, await loadModule(file), manifest.version];
  });
}

/** A plugin that the configuration adds, by path or by package name. */
export function loadAdded(specifier: string, folder: string): Promise<LoadedPlugin> {
  const file = resolve(folder, specifier);
  const isPath = specifier.startsWith('.') || isAbsolute(specifier);
  if (statSync(file, { throwIfNoEntry: false })?.isFile())
    return load(specifier, async () => [file, await importFresh(file)]);
  const installed = isPath ? existsSync(file) && file : findPackage(specifier, [folder]);
  if (installed) return loadPackage(specifier, installed);
  const hint = isPath ? `Give its path from the configuration's folder, with the extension.` : `Install ${specifier}.`;
  throw new AdaptiveTestsError('INVALID_CONFIG', `The plugin ${specifier} does not exist.`, hint);
}
