import type { Project } from '@adaptive-tests/core';
import {
  folderOf,
  foldersAround,
  isInside,
  type JsonObject,
  joinPath,
  objectOf,
  stringsOf,
} from '@adaptive-tests/core/kit';
import { type Alias, bySpecificity, fromRoot, starAlias } from './alias.ts';
import { readJson } from './json.ts';
import { installedAt, localPackage, packageAt, packageNameOf } from './packages.ts';

/** A setting, and the folder of the file that states it. */
interface Stated {
  value: unknown;
  folder: string;
}

export interface TsConfig {
  folder: string;
  aliases: Alias[];
  baseUrl: string | undefined;
  rootDirs: string[];
  rootDir: string | undefined;
  outDir: string | undefined;
  /** The fixed beginnings of `include` and `files`. */
  covers: string[];
  references: string[];
}

const CONFIG_NAME = /^[tj]sconfig(\..+)?\.json$/;

function configAt(path: string, project: Project): string | undefined {
  const found = [path, `${path}.json`, joinPath(path, 'tsconfig.json')].find((file) => project.locate(file));
  return found && project.locate(found);
}

function extendedFile(specifier: string, from: string, project: Project): string | undefined {
  if (specifier.startsWith('.')) return configAt(joinPath(folderOf(from), specifier), project);
  const name = packageNameOf(specifier);
  const folder = localPackage(name, from, project)?.folder ?? installedAt(name, from, project);
  if (folder === undefined) return undefined;
  const manifest = packageAt(folder, project)?.manifest;
  const subpath = `.${specifier.slice(name.length)}`;
  const [named] = stringsOf([objectOf(manifest?.exports)[subpath], subpath === '.' && manifest?.tsconfig]);
  return configAt(joinPath(folder, named ?? subpath), project);
}

function settingsOf(path: string, project: Project, seen: readonly string[] = []): Map<string, Stated> {
  const json: JsonObject = (!seen.includes(path) && readJson(path, project)) || {};
  const inherited = stringsOf(json.extends).flatMap((specifier) => {
    const file = extendedFile(specifier, path, project);
    return file ? [...settingsOf(file, project, [...seen, path])] : [];
  });
  const own = Object.entries({ include: json.include, files: json.files, ...objectOf(json.compilerOptions) })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, Stated] => [key, { value, folder: folderOf(path) }]);
  return new Map([...inherited, ...own]);
}

function readConfig(path: string, project: Project): TsConfig {
  const folder = folderOf(path);
  const settings = settingsOf(path, project);
  const place = (written: string, base: string): string => {
    const inside = written.replace(/^\$\{configDir\}/, '');
    return joinPath(inside === written ? base : folder, inside.replaceAll('\\', '/'));
  };
  const places = (key: string): string[] =>
    stringsOf(settings.get(key)?.value).map((written) => place(written, settings.get(key)?.folder ?? folder));
  const [baseUrl] = places('baseUrl');
  const paths = objectOf(settings.get('paths')?.value);
  const base = baseUrl ?? settings.get('paths')?.folder ?? folder;
  const targetsOf = (key: string): string[] => stringsOf(paths[key]).map((target) => fromRoot(place(target, base)));
  const listed = [...places('include'), ...places('files')].map((glob) => glob.replace(/\/?[^/]*\*.*$/, ''));
  const references = [readJson(path, project)?.references].flat().flatMap((entry) => stringsOf(objectOf(entry).path));
  return {
    folder,
    aliases: Object.keys(paths)
      .sort(bySpecificity)
      .map((key) => starAlias(key, targetsOf(key))),
    baseUrl,
    rootDirs: places('rootDirs'),
    rootDir: places('rootDir')[0],
    outDir: places('outDir')[0],
    covers: settings.has('include') || settings.has('files') ? listed : [folder],
    references: references.flatMap((reference) => configAt(joinPath(folder, reference), project) ?? []),
  };
}

/** The configurations in a folder, the main one first, and those that they refer to. */
export function configsIn(folder: string, project: Project): TsConfig[] {
  return project.memo(`javascript:tsconfigs:${folder}`, () => {
    const names = project.list(folder).files.filter((name) => CONFIG_NAME.test(name));
    const paths = new Set(names.sort((a, b) => a.length - b.length).map((name) => joinPath(folder, name)));
    const configs = [];
    for (const path of paths) {
      const config = project.memo(`javascript:tsconfig:${path}`, () => readConfig(path, project));
      for (const reference of config.references) paths.add(reference);
      configs.push(config);
    }
    return configs;
  });
}

/** The configurations that may govern a file, the likeliest first. Tests are often outside every `include`. */
export function configsFor(from: string, project: Project): TsConfig[] {
  const covers = (config: TsConfig): boolean => config.covers.some((place) => isInside(from, place));
  const configs = foldersAround(from).flatMap((folder) => {
    const all = configsIn(folder, project);
    return [...all.filter(covers), ...all.filter((config) => config.folder === folder)];
  });
  return [...new Set(configs)];
}
