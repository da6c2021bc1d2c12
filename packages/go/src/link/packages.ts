import type { Located, Project } from '@adaptive-tests/core';
import { addTo, folderOf, joinPath } from '@adaptive-tests/core/kit';
import { fileNotes, type Method } from '../notes.ts';
import { isTestFile } from '../syntax/names.ts';
import { placeOf } from './modules.ts';

export interface PlacedMethod {
  path: string;
  method: Method;
}

export interface Package {
  name: string;
  folder: string;
  files: string[];
  definitions: Map<string, Located>;
  /** By the name of the receiver's type. */
  methods: Map<string, PlacedMethod[]>;
  /** One of its files has a syntax error, so it may declare more than shows. */
  isPartial: boolean;
}

async function group(paths: readonly string[], folder: string, project: Project): Promise<Package[]> {
  const packages = new Map<string, Package>();
  // Build tags may swap a declaration for a double, and a name then means the real one.
  const rank = (path: string): number => Number(project.role(path) !== 'source');
  for (const path of paths.toSorted((a, b) => rank(a) - rank(b))) {
    const facts = await project.facts(path);
    const { packageName: name, standalone } = fileNotes(facts);
    if (!name || (standalone && paths.length > 1)) continue;
    const empty = { name, folder, files: [], definitions: new Map(), methods: new Map(), isPartial: false };
    const found: Package = packages.get(name) ?? empty;
    packages.set(name, found);
    found.files.push(path);
    found.isPartial ||= facts.problem !== undefined;
    for (const definition of facts.definitions) {
      if (!found.definitions.has(definition.name)) found.definitions.set(definition.name, { path, definition });
    }
    for (const { target, members } of facts.additions ?? []) {
      for (const method of members) addTo(found.methods, target, { path, method });
    }
  }
  return [...packages.values()];
}

/** The packages that the files of a folder declare. */
export function packagesIn(folder: string, withTests: boolean, project: Project): Promise<Package[]> {
  return project.memo(`go:packages:${withTests}:${folder}`, () => {
    const names = project.list(folder).files.filter((name) => name.endsWith('.go') && (withTests || !isTestFile(name)));
    const paths = names.toSorted().map((name) => joinPath(folder, name));
    return group(paths, folder, project);
  });
}

export async function packageNamed(name: string, from: string, project: Project): Promise<Package | undefined> {
  return (await packagesIn(folderOf(from), isTestFile(from), project)).find((found) => found.name === name);
}

/** The package that a file is part of, as that file sees it. */
export async function packageOf(path: string, project: Project): Promise<Package | undefined> {
  const { packageName, standalone } = fileNotes(await project.facts(path));
  return standalone ? (await group([path], folderOf(path), project))[0] : packageNamed(packageName, path, project);
}

/** The package of a folder's source. A program beside a library is a generator, which a build tag keeps apart. */
export async function sourcePackage(folder: string, project: Project): Promise<Package | undefined> {
  const packages = await packagesIn(folder, false, project);
  return packages.find(({ name }) => name !== 'main' && name !== 'documentation') ?? packages[0];
}

/** A test that imports the package of its own folder also sees what that package's test files declare. */
export async function importedPackage(
  importPath: string,
  from: string,
  project: Project,
): Promise<Package | undefined> {
  const place = placeOf(importPath, from, project);
  if (place.kind !== 'local') return undefined;
  const source = await sourcePackage(place.folder, project);
  if (place.folder !== folderOf(from)) return source;
  return source && packageNamed(source.name, from, project);
}
