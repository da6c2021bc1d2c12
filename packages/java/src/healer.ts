import type { Healer } from '@adaptive-tests/core';
import { pointAt } from './heal/point.ts';
import { resolve } from './heal/resolve.ts';
import { rewrite } from './heal/rewrite.ts';
import { suspects } from './heal/suspects.ts';
import { canSee, moduleFolderOf, moduleOf, modulesInReach } from './link/modules.ts';

export const healer: Healer = {
  resolve,
  rewrite,
  pointAt,
  suspects,
  async canReach({ path, definition }, from, project) {
    if (definition?.visibility === 'private' || !canSee(from, path, project)) return false;
    // A Gradle script is a program, so only Maven's list of dependencies is known to be whole.
    const folder = moduleFolderOf(path, project);
    const isNeeded = modulesInReach(from, project).some((module) => module.folder === folder);
    return isNeeded || moduleOf(from, project).tool !== 'maven';
  },
};
