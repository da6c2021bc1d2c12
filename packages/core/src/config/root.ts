import { readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Language } from '../contracts/index.ts';
import { AdaptiveTestsError, codeOf, messageOf } from '../errors.ts';
import { foldersUpTo, fromRoot } from '../project/disk.ts';
import { readIfAble } from '../project/encoding.ts';
import { holdsManifest } from '../project/roles.ts';
import { CONFIG_FILES } from './load.ts';

export function checkedFolder(folder: string): string {
  const hint = "Give the project's folder as the root, or leave the root out and run from inside the project.";
  try {
    const real = realpathSync(resolve(folder));
    if (statSync(real).isDirectory()) return real;
  } catch (cause) {
    const why = codeOf(cause) === 'ENOENT' ? 'does not exist' : `cannot be read (${messageOf(cause)})`;
    throw new AdaptiveTestsError('INVALID_ROOT', `The root ${folder} ${why}.`, hint, { cause });
  }
  throw new AdaptiveTestsError('INVALID_ROOT', `The root ${folder} is not a folder.`, hint);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    // A parent that may be entered but not listed is no project of ours.
    if (codeOf(error) === 'EACCES' || codeOf(error) === 'EPERM') return [];
    throw error;
  }
}

async function hasMember(
  folder: string,
  names: string[],
  member: string,
  languages: readonly Language[],
): Promise<boolean> {
  const read = (name: string): string | undefined =>
    names.includes(name) ? readIfAble(join(folder, name)) : undefined;
  const globs = languages.flatMap(({ layout }) => layout.members?.(read) ?? []);
  if (globs.length === 0) return false;
  const { default: picomatch } = await import('picomatch');
  const path = fromRoot(folder, member) ?? '';
  const matches = (glob: string): boolean => {
    const bare = glob.replace(/^!?(\.\/)?|\/+$/g, '');
    return bare !== '' && picomatch.isMatch(path, bare);
  };
  const excluded = globs.some((glob) => glob.startsWith('!') && matches(glob));
  return !excluded && globs.some((glob) => !glob.startsWith('!') && matches(glob));
}

/** The project around a folder: its nearest package, widened to every workspace that has it as a member. */
export async function findRoot(start: string, languages: readonly Language[]): Promise<string> {
  let root: string | undefined;
  for (const folder of foldersUpTo(start)) {
    // A stray manifest in a shared folder must not turn the whole of it into the project.
    if (folder !== start && (folder === homedir() || folder === tmpdir())) break;
    const names = namesIn(folder);
    const isTop = names.includes('.git');
    if (root) {
      if (await hasMember(folder, names, root, languages)) root = folder;
    } else if (isTop || holdsManifest(names, languages) || CONFIG_FILES.some((name) => names.includes(name))) {
      root = folder;
    }
    if (isTop || folder.endsWith('node_modules')) break;
  }
  return root ?? start;
}
