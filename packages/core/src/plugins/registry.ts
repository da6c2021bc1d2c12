import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ConfigFile } from '../config/load.ts';
import type { PluginSettings } from '../config/types.ts';
import { isRecord, validate } from '../config/validate.ts';
import type { Language, PluginOptions, Warning } from '../contracts/index.ts';
import { AdaptiveTestsError, messageOf } from '../errors.ts';
import { isFile } from '../project/disk.ts';
import { didYouMean } from '../spelling.ts';
import { checkedPlugin, findPackage, type LoadedPlugin, loadAdded, loadPackage, readPackageJson } from './load.ts';
import { withOlderDefaults } from './older-language.ts';

export interface Installed extends LoadedPlugin {
  enabled: boolean;
  options: PluginOptions;
}

export interface Provided {
  language: Language;
  by: LoadedPlugin;
}

export interface Registry {
  plugins: Installed[];
  languages: Map<string, Provided>;
  warnings: Warning[];
}

/** A package's name, and the folder where it is installed. */
export type PackageFolders = ReadonlyMap<string, string>;

const PLUGIN_PACKAGE = /^(@adaptive-tests\/(?!core$|cli$)|(@[^/]+\/)?adaptive-tests-plugin-)/;
const shortName = (name: string): string => name.replace(PLUGIN_PACKAGE, '');

function pluginDependencies(folder: string, warnings: Warning[]): string[] {
  if (!isFile(join(folder, 'package.json'))) return [];
  try {
    const { dependencies, devDependencies, optionalDependencies } = readPackageJson(folder);
    const names = [dependencies, devDependencies, optionalDependencies].filter(isRecord).flatMap(Object.keys);
    return names.filter((name) => PLUGIN_PACKAGE.test(name)).sort();
  } catch (error) {
    warnings.push({ path: 'package.json', message: `cannot be searched for plugins: ${messageOf(error)}` });
    return [];
  }
}

/** An install from git is one dependency, which holds all our packages. */
function bundledPackages(folders: readonly string[]): [string, string][] {
  const bundle = findPackage('adaptive-tests', folders);
  const scope = bundle && join(bundle, 'dist/node_modules/@adaptive-tests');
  if (!scope || !existsSync(scope)) return [];
  return readdirSync(scope)
    .map((name): [string, string] => [`@adaptive-tests/${name}`, join(scope, name)])
    .filter(([name]) => PLUGIN_PACKAGE.test(name));
}

function optionsFor({ plugin }: LoadedPlugin, settings: PluginSettings, label: string): PluginOptions {
  const [key = plugin.name, given = {}] =
    Object.entries(settings.options).find(([name]) => shortName(name) === shortName(plugin.name)) ?? [];
  const defaults = Object.entries(plugin.schema?.properties ?? {}).map(([name, rule]) => [name, rule.default]);
  const options = { ...Object.fromEntries(defaults.filter(([, value]) => value !== undefined)), ...given };
  const violation = plugin.schema && validate(options, plugin.schema, `plugins.options.${key}`);
  if (violation) throw new AdaptiveTestsError('INVALID_CONFIG', `In ${label}, ${violation.problem}.`, violation.hint);
  return options;
}

function languagesOf(plugins: readonly Installed[]): Map<string, Provided> {
  const offers = plugins.flatMap(
    (by) => by.plugin.languages?.map((language, place) => ({ language: withOlderDefaults(language), by, place })) ?? [],
  );
  const languages = new Map<string, Provided>();
  for (const offer of offers.sort((a, b) => a.place - b.place)) {
    if (!languages.has(offer.language.name)) languages.set(offer.language.name, offer);
  }
  return languages;
}

/** Gathers the host's packages, those among the dependencies of `folders`, and those that the configuration adds. */
export async function loadRegistry(
  host: PackageFolders,
  folders: readonly string[],
  settings: PluginSettings,
  config: ConfigFile | undefined,
): Promise<Registry> {
  const warnings: Warning[] = [];
  const packages = new Map(host);
  for (const name of folders.flatMap((folder) => pluginDependencies(folder, warnings))) {
    const folder = packages.get(name) ?? findPackage(name, folders);
    if (folder) packages.set(name, folder);
  }
  for (const [name, folder] of bundledPackages(folders)) if (!packages.has(name)) packages.set(name, folder);
  const disabled = new Set(settings.disable.map(shortName));
  const loaded = await Promise.all([
    // A package that is switched off is not run: it may be off because it crashes.
    ...[...packages].map(([name, folder]): LoadedPlugin | Promise<LoadedPlugin> =>
      disabled.has(shortName(name))
        ? { plugin: { name }, version: String(readPackageJson(folder).version ?? '0.0.0'), stamp: '' }
        : loadPackage(name, folder),
    ),
    ...settings.add.map((added, index) => {
      if (typeof added === 'string') return loadAdded(added, dirname(config?.file ?? '.'));
      const plugin = checkedPlugin(added, `The plugin ${added.name ?? index + 1} in ${config?.label}`);
      return { plugin, version: plugin.version ?? '0.0.0', stamp: config?.text ?? '' };
    }),
  ]);

  const label = config?.label ?? 'the configuration';
  const unique = [...new Map(loaded.map((entry) => [entry.plugin.name, entry])).values()];
  const known = [...unique.map(({ plugin }) => plugin.name), ...packages.keys()].map(shortName);
  // A language's library loads only some of our packages, so it is no error if the configuration names another of them.
  const stray = [...settings.disable, ...Object.keys(settings.options)].find(
    (name) => !known.includes(shortName(name)) && !name.startsWith('@adaptive-tests/'),
  );
  if (stray) {
    const hint = didYouMean(stray, [...new Set(known)]);
    throw new AdaptiveTestsError('INVALID_CONFIG', `In ${label}, no plugin is named "${stray}".`, hint);
  }
  const plugins = unique.map((entry) => {
    const enabled = !disabled.has(shortName(entry.plugin.name));
    return { ...entry, enabled, options: enabled ? optionsFor(entry, settings, label) : {} };
  });
  const languages = languagesOf(plugins.filter(({ enabled }) => enabled));
  // A language that was switched off stays off, even where a second package offers it too.
  for (const name of disabled) languages.delete(name);
  return { plugins, languages, warnings };
}
