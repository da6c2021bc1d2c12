import type { Project, Reference, Resolution } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath, pathFrom, relativePath, startingLike } from '@adaptive-tests/core/kit';
import { composerFor } from '../link/composer.ts';
import type { PathNotes } from '../notes.ts';

const IN_VENDOR = /^(.*?)(?<![^/])(vendor\/.+)$/;

/** The folders that a path may start from. Without `__DIR__`, PHP tries the working folder and then the file's. */
function basesOf({ text, notes }: Reference, from: string, project: Project): string[] {
  const { head } = notes as PathNotes;
  if (head) return [joinPath(from, head)];
  const bases = [composerFor(from, project)?.folder ?? '', folderOf(from), ''];
  return text.startsWith('..') ? bases.toReversed() : bases;
}

export function resolvePath(reference: Reference, from: string, project: Project): Resolution {
  const { text } = reference;
  const { head, isOptional } = reference.notes as PathNotes;
  if (isOptional || (!head && /^(\/|\w+:)/.test(text))) return { status: 'external' };
  const expected = basesOf(reference, from, project).map((base) => joinPath(base, text));
  for (const path of expected) {
    // No commit holds `vendor`, so the manifest beside it stands in for it.
    const home = IN_VENDOR.exec(path)?.[1];
    const manifest = home === undefined ? undefined : project.locate(`${home}composer.json`);
    const file = manifest ?? project.locate(path);
    if (file) return { status: 'found', files: [file], names: {} };
  }
  const inside = expected.filter((path) => !path.startsWith('..') && !IN_VENDOR.test(path));
  const isPlainlyLocal = head !== undefined || /^(\.|src\/|lib\/|app\/)/.test(text);
  return isPlainlyLocal && inside.length > 0 ? { status: 'missing', expected: inside } : { status: 'unknown' };
}

/** The text that reaches a file from where a reference starts. */
export function spellPath(reference: Reference, from: string, file: string, project: Project): string {
  const { text } = reference;
  const { head } = reference.notes as PathNotes;
  const inVendor = file.endsWith('composer.json') ? IN_VENDOR.exec(text)?.[2] : undefined;
  const target = inVendor ? joinPath(folderOf(file), inVendor) : file;
  const folder = folderOf(from);
  if (head) return startingLike(text, pathFrom(joinPath(from, head), target, project));
  const isFromFile = text.startsWith('..') || (!text.includes('/') && isInside(target, folder));
  return startingLike(text, relativePath(isFromFile ? folder : (composerFor(from, project)?.folder ?? ''), target));
}
