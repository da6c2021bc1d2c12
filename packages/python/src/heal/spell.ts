import type { Project } from '@adaptive-tests/core';
import { folderOf, foldersAround, isInside } from '@adaptive-tests/core/kit';
import { importRootOf, nameUnder } from '../link/module-name.ts';
import { followModule } from '../link/modules.ts';
import { isRegularPackage } from '../link/roots.ts';
import { handMadeRoots, searchPath } from '../link/search-path.ts';
import { headOf, isImportable, tailOf } from '../syntax/names.ts';

/** The file being healed. */
export interface Place {
  path: string;
  project: Project;
  /** What it adds to `sys.path`. */
  additions: readonly string[];
}

/** `..cart`, where both files are in one package. */
function relativeName(file: string, { path, project }: Place): string | undefined {
  const around = foldersAround(path);
  const level = around.findIndex((folder) => isInside(file, folder));
  const folder = around[level] ?? '';
  const { folder: root } = importRootOf(path, project);
  const isPackage = folder !== root && isInside(folder, root) && (level === 0 || isRegularPackage(folder, project));
  const name = nameUnder({ folder }, file);
  return isPackage && (name === '' || isImportable(name)) ? '.'.repeat(level + 1) + name : undefined;
}

/** The name by which a file can import another, in the style of the name that it `used` before. */
export function spellModule(file: string, used: string, place: Place): string | undefined {
  const { path, project, additions } = place;
  const relative = used.startsWith('.') ? relativeName(file, place) : undefined;
  if (relative) return relative;
  const [usual, searched] = [importRootOf(file, project), searchPath(path, project, additions)];
  const byHand = handMadeRoots(path, additions, project).filter(({ folder }) => isInside(folder, usual.folder));
  const roots = project.role(file) === 'source' ? [...byHand, usual, ...searched] : [...searched, usual];
  const names = roots
    .filter(({ folder }) => isInside(folderOf(file), folder))
    .map((root) => nameUnder(root, file))
    .filter((name) => {
      const { module, rest } = followModule(name, path, project, additions);
      return isImportable(name) && rest.length === 0 && module.file === file;
    });
  const dotted = names.filter((name) => name.includes('.'));
  return (
    dotted.find((name) => headOf(name) === headOf(used)) ??
    dotted.find((name) => tailOf(name) === tailOf(used)) ??
    names[0]
  );
}

/** `shop.sales.cart` gives `shop.sales` and `cart`. A top-level module has no parent. */
export function splitModule(dotted: string): [parent: string | undefined, name: string] {
  const [, dots = '', parent = '', name = ''] = /^(\.*)(?:(.*)\.)?([^.]*)$/.exec(dotted) ?? [];
  return [dots + parent || undefined, name];
}
