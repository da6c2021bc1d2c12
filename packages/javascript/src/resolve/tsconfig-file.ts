import type { Project } from '@adaptive-tests/core';
import { folderOf, type JsonObject, joinPath, objectOf, stringsOf } from '@adaptive-tests/core/kit';
import { readJson } from './json.ts';
import { installedAt, localPackage, packageAt, packageNameOf } from './packages.ts';

/** A setting, and the folder of the file that states it. */
interface Stated {
  value: unknown;
  folder: string;
}

/** One tsconfig.json or jsconfig.json, with what it inherits. */
export interface TsconfigFile {
  folder: string;
  /** Its compiler options, and `include`, `exclude` and `files`. */
  settings: ReadonlyMap<string, Stated>;
  /** The path from the root for one that is written in the folder `base`. */
  place(written: string, base: string): string;
  /** The paths that a setting names, from the root. */
  places(key: string): string[];
  references: string[];
}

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
  const own = Object.entries({
    include: json.include,
    exclude: json.exclude,
    files: json.files,
    ...objectOf(json.compilerOptions),
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, Stated] => [key, { value, folder: folderOf(path) }]);
  return new Map([...inherited, ...own]);
}

export function readTsconfig(path: string, project: Project): TsconfigFile {
  const folder = folderOf(path);
  const settings = settingsOf(path, project);
  const place = (written: string, base: string): string => {
    const inside = written.replace(/^\$\{configDir\}/, '');
    return joinPath(inside === written ? base : folder, inside.replaceAll('\\', '/'));
  };
  const places = (key: string): string[] =>
    stringsOf(settings.get(key)?.value).map((written) => place(written, settings.get(key)?.folder ?? folder));
  const references = [readJson(path, project)?.references]
    .flat()
    .flatMap((entry) => stringsOf(objectOf(entry).path))
    .flatMap((reference) => configAt(joinPath(folder, reference), project) ?? []);
  return { folder, settings, place, places, references };
}
