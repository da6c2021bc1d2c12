import type { Project, Target } from '@adaptive-tests/core';
import { folderOf, isInside } from '@adaptive-tests/core/kit';
import { importPathOf, placeOf } from '../link/modules.ts';
import { sourcePackage } from '../link/packages.ts';
import { fileNotes } from '../notes.ts';
import { isTestFile } from '../syntax/names.ts';

/** Why a file cannot refer to a target, if it cannot. */
export async function obstacleTo(
  { path, definition }: Target,
  from: string,
  project: Project,
): Promise<string | undefined> {
  const { packageName, standalone } = fileNotes(await project.facts(path));
  const folder = folderOf(path);
  if (standalone) return `${path} is left out of the build`;
  if (folder === folderOf(from)) return undefined;
  const advice = `move the test to ${folder || 'the root'}`;
  if (isTestFile(path)) return `only the tests beside ${path} can use what it declares: ${advice}`;
  if (definition && !definition.exported) return `${definition.name} is not exported: export it, or ${advice}`;
  if (packageName === 'main') return `package main cannot be imported: ${advice}`;
  const importPath = importPathOf(path, from, project);
  if (!importPath)
    return `${path} is in a module that the test's does not use: add it with \`go work use\`, or ${advice}`;
  const owner = /^(.*)\/internal(\/|$)/.exec(importPath)?.[1];
  const isAllowed = owner === undefined || isInside(importPathOf(from, from, project) ?? '', owner);
  return isAllowed ? undefined : `only code under ${owner} may import ${importPath}: ${advice}`;
}

/** Whether the package in one folder imports that in another, however indirectly. */
export async function dependsOn(start: string, goal: string, project: Project): Promise<boolean> {
  const reached = new Set([start]);
  for (const folder of reached) {
    for (const path of (await sourcePackage(folder, project))?.files ?? []) {
      for (const entry of fileNotes(await project.facts(path)).imports) {
        const place = placeOf(entry.path, path, project);
        if (place.kind === 'local') reached.add(place.folder);
      }
    }
    if (reached.has(goal)) return true;
  }
  return false;
}
