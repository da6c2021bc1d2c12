import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { codeOf } from '../errors.ts';
import { foldersUpTo } from './disk.ts';
import { readIfAble } from './encoding.ts';

// What can be learnt of a repository from its files. Starting git would cost more than a whole lookup.

const MOST_PATHS_SEARCHED = 200;

export interface Repository {
  /** The top of the working tree. */
  top: string;
  /** Holds this working tree's index. */
  gitDir: string;
  /** Holds what linked worktrees share: the objects, the configuration and `info/exclude`. */
  commonDir: string;
}

/** The repository whose top is this very folder. It may be damaged, which is for git to say. */
export function repositoryAt(top: string): Repository | undefined {
  const dotGit = join(top, '.git');
  if (!existsSync(dotGit)) return undefined;
  const link = readIfAble(dotGit);
  const gitDir = link === undefined ? dotGit : resolve(top, link.replace('gitdir:', '').trim());
  // Some tools leave a `.git` folder with only hooks in it, or nothing. Git passes over that too.
  const has = (name: string): boolean => existsSync(`${dotGit}/${name}`);
  // A folder that we may not enter does not even have `.`, and counts as a repository.
  if (link === undefined && has('.') && !has('HEAD') && !has('objects')) return undefined;
  return { top, gitDir, commonDir: resolve(gitDir, readIfAble(join(gitDir, 'commondir'))?.trim() ?? '') };
}

/** The repository around a folder. As for git, the search stays below `GIT_CEILING_DIRECTORIES`. */
export function findRepository(root: string): Repository | undefined {
  const ceilings = (process.env.GIT_CEILING_DIRECTORIES ?? '').split(delimiter).filter(Boolean);
  for (const folder of foldersUpTo(root)) {
    if (folder !== root && ceilings.some((ceiling) => resolve(ceiling) === folder)) break;
    const repository = repositoryAt(folder);
    if (repository) return repository;
  }
  return undefined;
}

/** A partial clone leaves old contents on its server until something asks for them. */
export function isPartialClone({ commonDir }: Repository): boolean {
  return /^\s*(promisor\s*=\s*true|partialclone\s*=)/im.test(readIfAble(join(commonDir, 'config')) ?? '');
}

/** False where git surely tracks none of these paths, which are from the top, and nothing inside them. */
export function mayTrack({ gitDir }: Repository, paths: readonly string[]): boolean {
  if (paths.length === 0 || !existsSync(join(gitDir, 'index'))) return false;
  if (paths.length >= MOST_PATHS_SEARCHED) return true;
  try {
    // A split index keeps most of its entries in a shared file.
    const names = readdirSync(gitDir).filter((name) => name === 'index' || name.startsWith('sharedindex.'));
    return names.some((name) => {
      const index = readFileSync(join(gitDir, name));
      // Version 4 of the format compresses the paths. The others hold each one whole.
      return index[7] === 4 || paths.some((path) => index.includes(`${path}/`) || index.includes(`${path}\0`));
    });
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return true;
  }
}
