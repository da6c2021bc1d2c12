import type { Project, Reference, Suspects } from '@adaptive-tests/core';
import { baseNameOf, folderOf, isInside, joinPath } from '@adaptive-tests/core/kit';
import { holdsGo, type Module, moduleOf, placeOf } from '../link/modules.ts';
import { sourcePackage } from '../link/packages.ts';
import { referenceNotes } from '../notes.ts';
import { isTestFile } from '../syntax/names.ts';

const withoutVersion = (path: string): string => path.replace(/[/.]v\d+$/, '');

/** Tests import their own folder under this prefix, or two of the module's folders. */
function isUsedAsOwn(prefix: string, module: Module, project: Project): boolean {
  return project.memo(`go:former:${module.folder}:${prefix}`, () => {
    const folders = new Set<string>();
    for (const path of project.files('go').filter((file) => isTestFile(file) && isInside(file, module.folder))) {
      const text = project.read(path) ?? '';
      for (const rest of text.split(`"${prefix}/`).slice(1)) {
        const folder = joinPath(module.folder, rest.slice(0, rest.indexOf('"')));
        if (folder === folderOf(path) && /^package \S+_test\b/m.test(text)) return true;
        if (holdsGo(folder, project)) folders.add(folder);
      }
    }
    return folders.size > 1;
  });
}

/**
 * The folder that an undeclared import path would mean, where the project shows that its start is the module's own
 * former path and not a dependency that go.mod lacks.
 */
export function folderUnderFormerPath(importPath: string, from: string, project: Project): string | undefined {
  const module = moduleOf(from, project);
  if (!module || module.isInferred) return undefined;
  const segments = importPath.split('/');
  for (let length = 1; length <= segments.length; length++) {
    const prefix = segments.slice(0, length).join('/');
    const folder = joinPath(module.folder, ...segments.slice(length));
    if (!holdsGo(folder, project)) continue;
    // Only a path that starts with a host can be downloaded.
    const isOwn =
      !segments[0]?.includes('.') ||
      withoutVersion(prefix) === withoutVersion(module.path) ||
      (length < segments.length && baseNameOf(withoutVersion(prefix)) === baseNameOf(withoutVersion(module.path))) ||
      isUsedAsOwn(prefix, module, project);
    if (isOwn) return folder;
  }
  return undefined;
}

/** The module's packages that an undeclared import would mean, had its start been the module's path. */
export async function suspects(reference: Reference, from: string, project: Project): Promise<Suspects | undefined> {
  const { text, names } = reference;
  const module = moduleOf(from, project);
  const isUndeclared =
    referenceNotes(reference).kind === 'import' && placeOf(text, from, project).kind === 'undeclared';
  if (!module || module.isInferred || !isUndeclared) return undefined;
  const segments = text.split('/');
  const files = [];
  for (let length = 1; length < segments.length + Math.sign(names.length); length++) {
    const heir = await sourcePackage(joinPath(module.folder, ...segments.slice(length)), project);
    if (heir && names.every((name) => heir.definitions.has(name))) files.push(...heir.files.slice(0, 1));
  }
  return { files };
}
