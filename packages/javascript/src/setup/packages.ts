import type { Project } from '@adaptive-tests/core';
import { foldersAround, type JsonObject, joinPath, objectOf } from '@adaptive-tests/core/kit';
import { readJson } from '../resolve/json.ts';

/** A package around a source file. The root counts as one, with or without a manifest. */
export interface Package {
  folder: string;
  manifest: JsonObject;
}

/** The nearest first. */
export function packagesAround(path: string, project: Project): [Package, ...Package[]] {
  const at = (folder: string): Package => ({
    folder,
    manifest: readJson(joinPath(folder, 'package.json'), project) ?? {},
  });
  const [nearest = '', ...outer] = foldersAround(path).filter(
    (folder) => folder === '' || project.list(folder).files.includes('package.json'),
  );
  return [at(nearest), ...outer.map(at)];
}

export function declares({ manifest }: Package, name: string): boolean {
  return ['devDependencies', 'dependencies', 'peerDependencies'].some((field) => name in objectOf(manifest[field]));
}

export function isInstalled({ folder }: Package, name: string, project: Project): boolean {
  return project.locate(joinPath(folder, 'node_modules', name, 'package.json')) !== undefined;
}

/** The first of these that the packages declare, or else the first that they have installed. */
export function firstAvailable(
  names: readonly string[],
  packages: readonly Package[],
  project: Project,
): string | undefined {
  return (
    names.find((name) => packages.some((each) => declares(each, name))) ??
    names.find((name) => packages.some((each) => isInstalled(each, name, project)))
  );
}

/** The commands of a package's scripts, with `test` first. */
export function scriptsOf({ manifest }: Package): string[] {
  const { test, ...others } = objectOf(manifest.scripts);
  return [test ?? '', ...Object.values(others)].map(String);
}
