import type { Project } from '@adaptive-tests/core';
import {
  folderOf,
  foldersAround,
  joinPath,
  nearestFile,
  objectOf,
  readManifest,
  stringsOf,
} from '@adaptive-tests/core/kit';
import { bareName, nameWithin } from '../syntax/names.ts';

/** A namespace, and the folder that holds its classes, one to a file. */
export interface Mapping {
  prefix: string;
  folder: string;
}

export interface Composer {
  folder: string;
  vendor: string;
  sources: Mapping[];
  tests: Mapping[];
  /** Files and folders that it loads by other rules than PSR-4. */
  listed: string[];
  dependencies: string[];
}

function mappingsOf(autoload: unknown, home: string): Mapping[] {
  const { 'psr-4': modern, 'psr-0': old } = objectOf(autoload);
  const read = (rules: unknown, isNested: boolean): Mapping[] =>
    Object.entries(objectOf(rules)).flatMap(([written, folders]) => {
      const prefix = bareName(written);
      const below = isNested ? prefix.split('\\') : [];
      return stringsOf(folders).map((folder) => ({ prefix, folder: joinPath(home, folder, ...below) }));
    });
  return [...read(modern, false), ...read(old, true)];
}

function readJson(path: string, project: Project): Record<string, unknown> {
  return objectOf(readManifest<unknown>(path, JSON.parse, project));
}

function composerAt(path: string, project: Project): Composer {
  return project.memo(`php:composer:${path}`, () => {
    const json = readJson(path, project);
    const folder = folderOf(path);
    const { classmap, files } = objectOf(json.autoload);
    return {
      folder,
      vendor: joinPath(folder, stringsOf(objectOf(json.config)['vendor-dir'])[0] ?? 'vendor'),
      sources: mappingsOf(json.autoload, folder),
      tests: mappingsOf(json['autoload-dev'], folder),
      listed: [...stringsOf(classmap), ...stringsOf(files)].map((entry) => joinPath(folder, entry)),
      dependencies: [json.require, json['require-dev'], json.suggest]
        .flatMap((names) => Object.keys(objectOf(names)))
        .filter((name) => name.includes('/')),
    };
  });
}

export function composerFor(path: string, project: Project): Composer | undefined {
  const manifest = nearestFile(path, ['composer.json'], project);
  return manifest ? composerAt(manifest, project) : undefined;
}

/** The project's own packages, without those that are only data for its tests. */
export function allComposers(project: Project): Composer[] {
  return project.memo('php:composers', () =>
    project
      .named('composer.json')
      .filter((path) => project.role(joinPath(folderOf(path), 'any.php')) === 'source')
      .map((path) => composerAt(path, project)),
  );
}

/** The namespaces of the packages that are locked or installed, other than those linked from the project. */
export function dependencyPrefixes({ folder, vendor }: Composer, project: Project): string[] {
  return project.memo(`php:dependencies:${folder}`, () =>
    [joinPath(folder, 'composer.lock'), joinPath(vendor, 'composer/installed.json')]
      .filter((path) => project.locate(path))
      .map((path) => readJson(path, project))
      .flatMap((json) => [json.packages, json['packages-dev']].flat().map(objectOf))
      .filter(({ dist }) => objectOf(dist).type !== 'path')
      .flatMap(({ autoload }) => mappingsOf(autoload, '').map(({ prefix }) => prefix))
      .filter(Boolean),
  );
}

/** The files in which these mappings look for a class. */
export function autoloadPaths(name: string, mappings: readonly Mapping[]): string[] {
  return mappings.flatMap(({ prefix, folder }) => {
    const rest = nameWithin(prefix, name);
    return rest === undefined ? [] : [joinPath(folder, `${rest.replaceAll('\\', '/')}.php`)];
  });
}

/** The `vendor` folder that serves a file, where Composer has filled it. */
export function installedVendor(path: string, project: Project): string | undefined {
  const vendors = [
    composerFor(path, project)?.vendor ?? 'vendor',
    ...foldersAround(path).map((folder) => joinPath(folder, 'vendor')),
  ];
  return vendors.find((vendor) => project.locate(`${vendor}/autoload.php`));
}
