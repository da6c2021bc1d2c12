import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf } from '@adaptive-tests/core/kit';
import { packagesIn, sourcePackage } from '../link/packages.ts';

export const withoutTestSuffix = (name: string): string => name.replace(/_test$/, '');

/** The name that a test's package clause must have in its folder, where it has another. */
export async function requiredClause(name: string, from: string, project: Project): Promise<string | undefined> {
  const [folder, base] = [folderOf(from), withoutTestSuffix(name)];
  const suffix = name.slice(base.length);
  if ((await packagesIn(folder, false, project)).some((found) => [name, base].includes(found.name))) return undefined;
  const source = await sourcePackage(folder, project);
  if (source) return source.name + suffix;
  // Among tests alone, the package that is named for the folder is the one at home.
  const tests = await packagesIn(folder, true, project);
  const home = tests.find((found) => withoutTestSuffix(found.name) === baseNameOf(folder));
  return home && baseNameOf(folder) !== base ? home.name : undefined;
}

/** Whether any folder still has source in a package of this name. */
export function isPackageName(name: string, project: Project): Promise<boolean> {
  return project.memo(`go:is-package:${name}`, async () => {
    const clause = new RegExp(`^package\\s+${name}(?![\\p{L}\\d_])`, 'mu');
    const files = await project.mentioning(name, 'go');
    return files.some((path) => project.role(path) === 'source' && clause.test(project.read(path) ?? ''));
  });
}
