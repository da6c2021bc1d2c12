import { accessSync, constants, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Fault } from '../contracts/index.ts';
import { codeOf } from '../errors.ts';
import { unsealed } from '../index/checksum.ts';
import { cacheFolder } from '../index/folder.ts';
import { foldersUpTo, fromRoot } from '../project/disk.ts';

const OR_SWITCH_OFF = 'or set discovery.cache to false';

function damagedEntries(folder: string): string[] {
  // Beside the entries lie a .gitignore, files that are still being written, and the sockets of test runs.
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith('.') && !entry.name.includes('.sock'))
    .filter((entry) => !entry.isFile() || !unsealed(readFileSync(join(folder, entry.name))))
    .map(({ name }) => name);
}

/** Nothing here changes an answer. Each fault makes lookups slow. */
export function checkCache(root: string): Fault[] {
  const folder = cacheFolder(root);
  if (!folder) {
    const problem = 'The folder of the cache is a symbolic link, so no index is kept.';
    return [
      { problem, fix: `Remove the link, .adaptive-tests or node_modules/.cache/adaptive-tests, ${OR_SWITCH_OFF}.` },
    ];
  }
  const nearest = foldersUpTo(folder, root).find((path) => existsSync(path)) ?? root;
  const shown = fromRoot(root, nearest) || 'the root';
  try {
    if (!statSync(nearest).isDirectory()) {
      return [{ problem: `${shown} is not a folder, so no index is kept.`, fix: `Remove it, ${OR_SWITCH_OFF}.` }];
    }
    accessSync(nearest, constants.R_OK | constants.W_OK | constants.X_OK);
    const [first, ...others] = nearest === folder ? damagedEntries(folder) : [];
    if (!first) return [];
    const problem = `The index is damaged: ${shown}/${first}${others.length > 0 ? ` and ${others.length} more` : ''}.`;
    return [{ problem, fix: `Delete ${shown}. The next lookup builds it again.` }];
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    const problem = `The index cannot be kept in ${shown} (${codeOf(error)}).`;
    return [{ problem, fix: `Make it readable and writable for this user, ${OR_SWITCH_OFF}.` }];
  }
}
