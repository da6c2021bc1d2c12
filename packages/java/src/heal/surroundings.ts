import type { Project, Resolution, SourceFile } from '@adaptive-tests/core';
import { folderOf, stemOf } from '@adaptive-tests/core/kit';
import { filesOfPackage, packageOf, topLevelTypes } from '../link/packages.ts';
import { referenceNotes } from '../notes.ts';
import { packageOfFolder, qualifiedNameOf } from '../syntax/names.ts';
import type { Move } from './moves.ts';
import { resolve } from './resolve.ts';

// The names that a file uses without importing them, which a new package or a new wildcard must leave as they are.

export type OtherNames = ReadonlyMap<string, Resolution>;

export async function otherNamesOf(
  file: SourceFile,
  moved: ReadonlySet<string>,
  project: Project,
): Promise<OtherNames> {
  const otherNames = new Map<string, Resolution>();
  for (const reference of file.usage.references) {
    if (referenceNotes(reference).kind === 'simple' && !moved.has(reference.text))
      otherNames.set(reference.text, await resolve(reference, file.path, project));
  }
  return otherNames;
}

/** Whether a package has a type under one of the names, so that opening it could change what the name means. */
export async function captures(
  packageName: string,
  names: Iterable<string>,
  from: string,
  project: Project,
): Promise<boolean> {
  for (const name of names) if ((await topLevelTypes(packageName, name, from, project)).length > 0) return true;
  return false;
}

export interface Relocation {
  packageName: string;
  /** The types that it leaves behind, and must now import. */
  imports: string[];
}

/** The package that a test should now declare, where it was moved along with its subject and still declares the old. */
export async function relocationOf(
  { path }: SourceFile,
  declared: string,
  moves: readonly Move[],
  otherNames: OtherNames,
  project: Project,
): Promise<Relocation | undefined> {
  const packageName = packageOfFolder(folderOf(path));
  if (!packageName || !declared || packageName === declared) return undefined;
  const isDeserted = filesOfPackage(declared, project).length === 0;
  if (!moves.some((move) => isDeserted || move.packageName === packageName)) return undefined;
  // Another file that names this one would lose it.
  for (const other of await project.mentioning(stemOf(path), 'java')) {
    const references = other === path ? [] : (await project.usage(other)).references;
    if (references.some(({ names }) => names.includes(stemOf(path)))) return undefined;
  }
  const imports = [];
  for (const [name, resolution] of otherNames) {
    const { path: place, definition } = (resolution.status === 'found' && resolution.names[name]) || {};
    if (place && definition?.scope === declared) {
      if (!definition.exported) return undefined;
      imports.push(qualifiedNameOf(definition));
    } else if (!place || (await packageOf(place, project)) !== packageName) {
      if (await captures(packageName, [name], path, project)) return undefined;
    }
  }
  return { packageName, imports };
}
