import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { foldersUpTo } from './disk.ts';

export interface Repository {
  /** The top of the working tree. */
  top: string;
  gitDir: string;
}

export function findRepository(root: string): Repository | undefined {
  const top = foldersUpTo(root).find((folder) => existsSync(join(folder, '.git')));
  if (!top) return undefined;
  const dotGit = join(top, '.git');
  if (statSync(dotGit).isDirectory()) return { top, gitDir: dotGit };
  return { top, gitDir: resolve(top, readFileSync(dotGit, 'utf8').replace('gitdir:', '').trim()) };
}

/** Runs git in a folder. It gives nothing where git is absent or says no, since every caller can do without it. */
export type Git = (args: readonly string[], input?: string) => Buffer | undefined;

export async function gitIn(cwd: string): Promise<Git> {
  const { execaSync } = await import('execa');
  // File names are never patterns, and a repository's own settings start no program and no download.
  const env = { GIT_LITERAL_PATHSPECS: '1', GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' };
  const settings = ['-c', 'core.fsmonitor=false', '-c', 'protocol.allow=never', '-c', 'log.showSignature=false'];
  const options = {
    cwd,
    env,
    encoding: 'buffer',
    reject: false,
    stripFinalNewline: false,
    maxBuffer: 2 ** 30,
  } as const;
  return (args, input = '') => {
    const { failed, stdout } = execaSync('git', [...settings, ...args], { ...options, input });
    return failed ? undefined : Buffer.from(stdout.buffer, stdout.byteOffset, stdout.byteLength);
  };
}

/** The entries of an output that was asked for with `-z`. */
export function entriesOf(output: Buffer | undefined): string[] {
  return output?.toString().split('\0').filter(Boolean) ?? [];
}
