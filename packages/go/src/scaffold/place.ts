import type { ScaffoldRequest } from '@adaptive-tests/core';
import {
  AdaptiveTestsError,
  folderOf,
  isInside,
  joinPath,
  relativePath,
  snakeCase,
  stemOf,
} from '@adaptive-tests/core/kit';
import { obstacleTo } from '../heal/reach.ts';
import { importPathOf, moduleOf } from '../link/modules.ts';
import { packagesIn } from '../link/packages.ts';
import type { FileNotes } from '../notes.ts';

export interface Placement {
  folder: string;
  packageName: string;
  /** The subject's package, where the test is outside it. */
  subject: { importPath: string; name: string } | undefined;
}

/** Beside the source and in its package, unless the user names another folder. */
export async function placementOf(
  { path, out, project }: ScaffoldRequest,
  { packageName }: FileNotes,
): Promise<Placement> {
  const own = folderOf(path);
  if (out === undefined || out === own) return { folder: own, packageName, subject: undefined };
  const module = moduleOf(path, project)?.folder ?? '';
  const folder = joinPath(out, isInside(out, module) ? relativePath(module, own) : own);
  if (folder === own) return { folder, packageName, subject: undefined };
  const from = joinPath(folder, '_test.go');
  const [importPath, obstacle] = [importPathOf(path, from, project), await obstacleTo({ path }, from, project)];
  if (!importPath || obstacle) {
    const message = `A test in ${folder} cannot import ${path}: ${obstacle?.replace(/: .*/, '')}.`;
    throw new AdaptiveTestsError('INVALID_ARGUMENT', message, 'Leave out --out, and the test goes beside its source.');
  }
  const resident = (await packagesIn(folder, true, project))[0]?.name ?? packageName;
  return { folder, packageName: resident.replace(/(_test)?$/, '_test'), subject: { importPath, name: packageName } };
}

/** The source file's name ends the test's name, since a suffix such as `_linux` limits both to a platform. */
export function testPathOf({ path, claim }: ScaffoldRequest, folder: string, part: string | undefined): string {
  const stem = stemOf(path);
  const prefix = part && snakeCase(part) !== stem ? `${snakeCase(part)}_` : '';
  return claim([joinPath(folder, `${prefix}${stem}_test.go`)]);
}
