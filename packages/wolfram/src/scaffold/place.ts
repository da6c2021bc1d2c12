import type { Project } from '@adaptive-tests/core';
import { folderOf, joinPath, relativePath } from '@adaptive-tests/core/kit';
import { pacletOf } from '../link/loading.ts';

const SOURCE_ROOT = /^(Kernel|Source|src)(\/|$)/i;

export function folderFor(path: string, out: string | undefined, project: Project): string {
  const home = pacletOf(path, project) ?? '';
  const existing = [home, folderOf(home)].flatMap((folder) =>
    project.list(folder).folders.flatMap((name) => (/^tests?$/i.test(name) ? joinPath(folder, name) : [])),
  );
  const below = relativePath(home, folderOf(path));
  const mirrored = below.replace(SOURCE_ROOT, '');
  // The test keeps the full folder path where another source file would get the same shortened one.
  const isTaken = mirrored !== below && project.locate(joinPath(home, mirrored, relativePath(folderOf(path), path)));
  return joinPath(out ?? existing[0] ?? joinPath(home, 'Tests'), isTaken ? below : mirrored);
}
