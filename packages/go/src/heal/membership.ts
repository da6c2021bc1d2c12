import type { Reference, Target } from '@adaptive-tests/core';
import { folderOf } from '@adaptive-tests/core/kit';
import { isBound } from '../inspect/uses.ts';
import { packageNamed, packagesIn, sourcePackage } from '../link/packages.ts';
import { fileNotes, referenceNotes } from '../notes.ts';
import { isTestFile } from '../syntax/names.ts';
import { requiredClause, withoutTestSuffix } from './clause.ts';
import { type Change, type Draft, type Move, movesOf } from './moves.ts';
import { dependsOn, obstacleTo } from './reach.ts';
import { resolve } from './resolve.ts';

/** The package that the file is to be in, and what that does to the names that no repair concerns. */
export interface Membership {
  name: string;
  moves: Move[];
}

export function targetsOf({ moves, retarget }: Change): Target[] {
  return retarget ? [{ path: retarget.path }] : [...new Set(moves.map(({ target }) => target))];
}

export function untouchedNames({ file }: Draft, changes: readonly Change[]): Reference[] {
  const repaired = new Set(changes.map(({ repair }) => repair.reference.span.start));
  return file.usage.references.filter(
    (reference) => referenceNotes(reference).kind === 'plain' && !repaired.has(reference.span.start),
  );
}

/** Whether a target needs no import from a file in the package `name`. */
export async function isAtHome({ path }: Target, name: string, { file, project }: Draft): Promise<boolean> {
  if (folderOf(path) !== folderOf(file.path)) return false;
  const { packageName } = fileNotes(await project.facts(path));
  return ((await requiredClause(packageName, path, project)) ?? packageName) === name;
}

/** A broken name that the folder's own package happens to declare, and that a new clause would bind in silence. */
export async function capturedName(
  name: string,
  draft: Draft,
  changes: readonly Change[],
): Promise<string | undefined> {
  const { file, project } = draft;
  const joined = await packageNamed(name, file.path, project);
  for (const reference of untouchedNames(draft, changes)) {
    if (!joined?.definitions.has(reference.text)) continue;
    if ((await resolve(reference, file.path, project)).status === 'missing') return reference.text;
  }
  return undefined;
}

/** A test inside a package cannot import what imports that package. */
export async function makesCycle(change: Change, name: string, { file, project }: Draft): Promise<boolean> {
  const own = folderOf(file.path);
  if ((await sourcePackage(own, project))?.name !== name) return false;
  for (const folder of new Set(targetsOf(change).map(({ path }) => folderOf(path)))) {
    if (folder !== own && (await dependsOn(folder, own, project))) return true;
  }
  return false;
}

async function sharesWithSiblings({ file, project }: Draft): Promise<boolean> {
  const declared = new Set((await project.facts(file.path)).definitions.map(({ name }) => name));
  const files = (await packagesIn(folderOf(file.path), true, project)).flatMap((found) => found.files);
  for (const path of files.filter((other) => other !== file.path && isTestFile(other))) {
    if ((await project.usage(path)).references.some(({ text }) => declared.has(text))) return true;
  }
  return false;
}

/** The external test package, which breaks a cycle, where the test can do with what its package exports. */
export async function asExternalTest(
  name: string,
  draft: Draft,
  changes: readonly Change[],
): Promise<Membership | undefined> {
  const { file, scan, project } = draft;
  const hasMethods = (await project.facts(file.path)).additions?.some(({ target }) => !scan.bindings.has(target));
  if (!isTestFile(file.path) || hasMethods || (await sharesWithSiblings(draft))) return undefined;
  const own = await packageNamed(name, file.path, project);
  const moves: Move[] = [];
  for (const reference of untouchedNames(draft, changes)) {
    const target = own?.definitions.get(reference.text);
    if (target && !target.definition.exported) return undefined;
    if (target) moves.push(...movesOf(reference, reference.text, target, reference.text, scan));
  }
  return { name: `${name}_test`, moves };
}

/** Why a change cannot be spelled in a file of the package `name`, if it cannot. */
export async function objectionTo(change: Change, name: string, draft: Draft): Promise<string | undefined> {
  const { file, scan, project } = draft;
  for (const target of targetsOf(change)) {
    const obstacle = await obstacleTo(target, file.path, project);
    if (obstacle) return obstacle;
    if (await isAtHome(target, name, draft)) {
      const hidden = change.moves.find((move) => move.target === target && isBound(scan, move.name, move.use.start));
      if (hidden) return `the test has a ${hidden.name} of its own: rename that first`;
    } else if (target.definition && (!target.definition.exported || target.definition.scope?.endsWith('_test'))) {
      const { name: declared, scope = withoutTestSuffix(name) } = target.definition;
      return `${declared} can be used only inside package ${scope}`;
    }
  }
  return undefined;
}
