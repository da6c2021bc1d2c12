import { dirname } from 'node:path';
import { AdaptiveTestsError } from '../errors.ts';
import { shellQuote } from '../kit/shell.ts';
import type { Repository } from './repository.ts';

export interface Git {
  /** Gives git's output, or throws `GIT_FAILED`. */
  (args: readonly string[], input?: string): Buffer;
  /** For a command that is expected to fail at times: what it wrote, and the error that a plain call would throw. */
  attempt(args: readonly string[], input?: string): { output: Buffer; failure: AdaptiveTestsError | undefined };
}

// A hook is given these for the top of the repository, and in a partial commit for an index that lacks what else is
// staged. Without them git answers as it would by hand.
const SET_FOR_HOOKS = [
  'DIR',
  'WORK_TREE',
  'IMPLICIT_WORK_TREE',
  'COMMON_DIR',
  'INDEX_FILE',
  'PREFIX',
  'OBJECT_DIRECTORY',
];

// File names are never patterns, and a repository's own settings start no monitor and no download.
const SETTINGS = ['-c', 'core.fsmonitor=false', '-c', 'log.showSignature=false'];
const ENVIRONMENT = {
  ...Object.fromEntries(SET_FOR_HOOKS.map((name) => [`GIT_${name}`, undefined])),
  GIT_LITERAL_PATHSPECS: '1',
  GIT_GLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_LAZY_FETCH: '1',
  // An older git does not know the variable above.
  GIT_ALLOW_PROTOCOL: 'none',
  GIT_DISCOVERY_ACROSS_FILESYSTEM: '1',
  // The fix is chosen by the words of git's message.
  LC_ALL: 'C',
};

function fixFor(reason: string, top: string): string {
  if (/dubious ownership|unsafe repository/.test(reason))
    return `If you trust the repository, run: git config --global --add safe.directory ${shellQuote(top)}`;
  if (/not a git repository: /.test(reason))
    return 'Its .git file names a folder that is not there. Mount that folder too, or run in the main checkout: git worktree repair';
  if (/index file/.test(reason))
    return 'Delete the index file in the git folder, which unstages everything. Then build it anew: git reset';
  if (/bad config|bad (boolean|numeric) config/.test(reason))
    return 'Correct that setting, then check with: git status';
  return 'See what is wrong with: git status && git fsck. If the repository is damaged, clone it again.';
}

function gitFailure(reason: string, top = ''): AdaptiveTestsError {
  return new AdaptiveTestsError('GIT_FAILED', `Git cannot read this repository: ${reason}.`, fixFor(reason, top));
}

function reasonIn(stderr: string): string | undefined {
  const complaints = stderr.match(/(?<=^(fatal|error): ).*/gm) ?? stderr.trim().split('\n');
  return [...new Set(complaints)].slice(0, 3).join('; ').replace(/\.$/, '') || undefined;
}

function notStarted(code: string): AdaptiveTestsError {
  const problem = `This project is in a git repository, but git cannot be started (${code}).`;
  return new AdaptiveTestsError(
    'GIT_FAILED',
    problem,
    'Install git and put it on the PATH. On Debian: apt-get install git',
  );
}

/** Runs git in a folder of a repository. */
export async function gitIn(cwd: string, { top }: Repository): Promise<Git> {
  const { execaSync } = await import('execa');
  // Git would pass over a damaged repository, and answer for one around it.
  const env = { ...ENVIRONMENT, GIT_CEILING_DIRECTORIES: dirname(top) };
  const options = {
    cwd,
    env,
    encoding: 'buffer',
    reject: false,
    stripFinalNewline: false,
    maxBuffer: 2 ** 30,
  } as const;
  const attempt: Git['attempt'] = (args, input = '') => {
    const { failed, code, exitCode, signal, stdout, stderr } = execaSync('git', [...SETTINGS, ...args], {
      ...options,
      input,
    });
    if (code === 'ENOENT' || code === 'EACCES') return { output: Buffer.alloc(0), failure: notStarted(code) };
    const output = stdout ? Buffer.from(stdout.buffer, stdout.byteOffset, stdout.byteLength) : Buffer.alloc(0);
    if (!failed) return { output, failure: undefined };
    const reason =
      reasonIn(new TextDecoder().decode(stderr)) ?? `git ${args[0]} ended with ${code ?? signal ?? exitCode}`;
    return { output, failure: gitFailure(reason, top) };
  };
  const run = (args: readonly string[], input?: string): Buffer => {
    const { output, failure } = attempt(args, input);
    if (failure) throw failure;
    return output;
  };
  return Object.assign(run, { attempt });
}

/** The entries of an output that was asked for with `-z`. */
export function entriesOf(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}
