import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, isInside, joinPath } from '@adaptive-tests/core/kit';
import { holdsGo, type Module, moduleOf } from '../link/modules.ts';
import { isTestFile } from '../names.ts';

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
