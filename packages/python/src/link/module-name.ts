import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, foldersAround, isInside, relativePath } from '@adaptive-tests/core/kit';
import { isIdentifier } from '../syntax/names.ts';
import { configuredRoots, type ImportRoot } from './manifests.ts';
import { homesAround, isContainer } from './roots.ts';

/** The folder from which a file is imported: the nearest that settings name, or that the layout shows. */
export function importRootOf(path: string, project: Project): ImportRoot {
  return project.memo(`python:root:${folderOf(path)}`, () => {
    const homes = homesAround(path, project);
    const configured = homes.flatMap((home) => configuredRoots(home, project));
    const enclosing = configured.filter(({ folder }) => isInside(path, folder) && !homes.includes(folder));
    for (const folder of foldersAround(path)) {
      const named = configured.find((root) => root.folder === folder);
      if (named) return named;
      if (!isIdentifier(baseNameOf(folder))) return { folder };
      if (enclosing.length === 0 && (homes.includes(folder) || isContainer(folder, project))) return { folder };
    }
    return { folder: '' };
  });
}

/** The dotted name of a file, as imported from a root that holds it. */
export function nameUnder({ folder, prefix }: ImportRoot, path: string): string {
  const parts = relativePath(folder, path.replace(/\.pyi?$/i, '')).split('/');
  return [prefix, ...parts].filter((part) => part && part !== '__init__').join('.');
}

/** `src/shop/cart.py` is `shop.cart`, and `src/shop/__init__.py` is `shop`. */
export function moduleNameOf(path: string, project: Project): string {
  return nameUnder(importRootOf(path, project), path);
}
