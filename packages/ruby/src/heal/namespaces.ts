import type { Project, Repair, SourceFile } from '@adaptive-tests/core';
import type { TextEdit } from '@adaptive-tests/core/kit';
import { Constants } from '../link/constants.ts';
import { referenceNotes, usageNotes } from '../notes.ts';
import { loosely, type Nesting, partsOf, qualifiedNameOf, qualify } from '../syntax/names.ts';

/** From the old full name of a class or module that the source no longer has, to its new one. */
export type Renames = ReadonlyMap<string, string>;

const TEST_NAMESPACE = /Test|Spec|Helper|Support/;

export function renamed(qualifiedName: string, renames: Renames): string {
  const parts = partsOf(qualifiedName);
  for (let length = parts.length; length > 0; length--) {
    const prefix = renames.get(parts.slice(0, length).join('::'));
    if (prefix) return [prefix, ...parts.slice(length)].join('::');
  }
  return qualifiedName;
}

export function includesIn({ usage }: SourceFile): { text: string; nesting: Nesting }[] {
  return usage.references.flatMap((reference) => {
    const notes = referenceNotes(reference);
    return notes.kind === 'constant' && notes.isIncluded ? { text: reference.text, nesting: notes.nesting } : [];
  });
}

/** The old and new names of each scope that a repair shows to have changed. */
function changesIn({ reference, names }: Repair, included: readonly string[]): [string, string][] {
  const notes = referenceNotes(reference);
  const definition = Object.values(names)[0]?.definition;
  if (notes.kind !== 'constant' || !definition) return [];
  const now = partsOf(qualifiedNameOf(definition));
  const scopes = reference.text.startsWith('::') ? [] : notes.nesting.filter((scope) => !TEST_NAMESPACE.test(scope));
  const meanings = [...scopes, ...included, ''].map((scope) => partsOf(qualify(scope, reference.text)));
  const old = meanings.find(({ length }) => length === now.length) ?? partsOf(reference.text);
  const kept = old.length === now.length ? old.length : Math.min(old.length, now.length, 2);
  // Scopes are paired from the inside, so `Shop::Cart` to `Acme::Shop::Cart` pairs `Shop` with `Acme::Shop`.
  return Array.from({ length: kept }, (_, cut): [string, string] => [
    old.slice(0, old.length - cut).join('::'),
    now.slice(0, now.length - cut).join('::'),
  ]).filter(([before, after]) => before !== after);
}

/** The renames on which all of a file's repairs agree. */
export async function renamesIn(repairs: readonly Repair[], file: SourceFile, project: Project): Promise<Renames> {
  // An included module is the project's where a repaired path has its name.
  const folders = repairs.flatMap(({ reference }) => reference.text.split('/').map(loosely));
  const included = includesIn(file)
    .map(({ text }) => partsOf(text))
    .filter((parts) => parts.every((part) => folders.includes(loosely(part))))
    .map((parts) => parts.join('::'));
  const changes = repairs.flatMap((repair) => changesIn(repair, included));
  const renames = new Map(changes);
  for (const [before, after] of changes) {
    const survivor = await Constants.from(file.path, project).exactly(before);
    const survives = survivor?.parts.every(({ path }) => project.role(path) !== 'source') === false;
    if (survives || survivor?.parts.length === 0 || renames.get(before) !== after) renames.delete(before);
  }
  return renames;
}

/** Whether every constant that resolves today means the same inside the renamed modules. */
async function keepsMeanings({ path, usage }: SourceFile, renames: Renames, project: Project): Promise<boolean> {
  const constants = Constants.from(path, project);
  for (const reference of usage.references) {
    const notes = referenceNotes(reference);
    if (notes.kind !== 'constant') continue;
    const before = (await constants.lookUp(reference.text, notes.nesting)).constant;
    const movesAlong = before?.parts.every((part) => part.path === path) && !reference.text.includes('::');
    if (!before || movesAlong) continue;
    const nesting = notes.nesting.map((scope) => renamed(scope, renames));
    if ((await constants.lookUp(reference.text, nesting)).constant?.qualifiedName !== before.qualifiedName)
      return false;
  }
  return true;
}

/** The edits that rename the modules around a test, and the renames that they make. None where that is not safe. */
export async function renameHeaders(
  file: SourceFile,
  all: Renames,
  project: Project,
): Promise<{ edits: TextEdit[]; renames: Renames }> {
  const renames = new Map([...all].filter(([before, after]) => partsOf(before).length === partsOf(after).length));
  const edits = usageNotes(file.usage).headers.flatMap(({ start, end, qualifiedName }) => {
    const written = [...file.text.slice(start, end).matchAll(/[^:\s]+/g)];
    const parts = partsOf(renamed(qualifiedName, renames)).slice(-written.length);
    return written.flatMap(({ 0: old, index }, at) => {
      const text = parts[at] ?? old;
      return text === old ? [] : [{ start: start + index, end: start + index + old.length, text }];
    });
  });
  const isSafe = edits.length > 0 && (await keepsMeanings(file, renames, project));
  return isSafe ? { edits, renames } : { edits: [], renames: new Map() };
}
