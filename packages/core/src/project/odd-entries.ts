import { realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf } from '../errors.ts';
import { fromRoot } from './disk.ts';

export const LEADS_OUT = 'is a link that leads outside the root, and is not followed';

/** Why a link, a pipe or a device gives no text. Nothing for a link whose target the walk meets itself. */
export function problemOfOddEntry(root: string, path: string): string | undefined {
  try {
    const real = realpathSync.native(join(root, path));
    if (fromRoot(root, real) === undefined) return LEADS_OUT;
    const target = statSync(real);
    return target.isFile() || target.isDirectory() ? undefined : 'is not a regular file';
  } catch (error) {
    // Editors keep their locks as links to nothing.
    if (codeOf(error) === 'ENOENT') return undefined;
    return codeOf(error) === 'ELOOP' ? 'is a loop of links' : `cannot be read: ${codeOf(error) ?? messageOf(error)}`;
  }
}
