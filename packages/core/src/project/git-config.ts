import { dirname, join, resolve } from 'node:path';
import { readIfAble } from './encoding.ts';
import { gitIn } from './git.ts';
import type { Repository } from './repository.ts';

// Every lookup needs `core.excludesFile`, and cannot afford to start git. So the usual ways of setting it are read
// here, and git is asked only about the others: a conditional include, an escape, a value in the environment.

const ASK_GIT = Symbol('ask git');
type Setting = string | typeof ASK_GIT;

const DEEPEST_INCLUDE = 10;
const ENTRY = /^\s*(?:\[([^\]]*)\])?\s*(?:(excludesfile|path)\s*=\s*(.*))?/i;
const PLAIN_VALUE = /^(?:"([^"\\]*)"|([^"\\#;]*?))\s*(?:[#;].*)?$/;

const home = (): string => process.env.HOME ?? process.env.USERPROFILE ?? '';
const inUserFolder = (name: string): string =>
  join(process.env.XDG_CONFIG_HOME || join(home(), '.config'), 'git', name);

function pathIn(written: string): Setting {
  const [, quoted, bare] = PLAIN_VALUE.exec(written) ?? [];
  const path = (quoted ?? bare)?.replace(/^~(?=\/)/, home);
  return path === undefined || /^(~|%\(|:\()/.test(path) ? ASK_GIT : path;
}

/** Each value that a file and those that it includes give, in order. */
function settingsIn(file: string, depth = 0): Setting[] {
  if (depth > DEEPEST_INCLUDE) return [ASK_GIT];
  let section = '';
  return (readIfAble(file) ?? '').split('\n').flatMap((line) => {
    const [, header, key, written = ''] = ENTRY.exec(line) ?? [];
    section = header?.toLowerCase() ?? section;
    if (section === 'core' && key?.toLowerCase() === 'excludesfile') return [pathIn(written)];
    if (!/^include(if |$)/.test(section) || key?.toLowerCase() !== 'path') return [];
    const path = pathIn(written);
    const included: Setting[] = path === ASK_GIT ? [path] : settingsIn(resolve(dirname(file), path), depth + 1);
    return section === 'include' ? included : included.map((): Setting => ASK_GIT);
  });
}

/** The weakest first. */
function configFiles({ gitDir, commonDir }: Repository): string[] {
  const { GIT_CONFIG_NOSYSTEM = '', GIT_CONFIG_SYSTEM = '/etc/gitconfig', GIT_CONFIG_GLOBAL } = process.env;
  return [
    ...(/^(1|true|yes|on)$/i.test(GIT_CONFIG_NOSYSTEM) ? [] : [GIT_CONFIG_SYSTEM]),
    ...(GIT_CONFIG_GLOBAL === undefined ? [inUserFolder('config'), join(home(), '.gitconfig')] : [GIT_CONFIG_GLOBAL]),
    join(commonDir, 'config'),
    join(gitDir, 'config.worktree'),
  ];
}

/** The user's own ignore file, which need not exist. Nothing where it is turned off. */
export async function globalIgnoreFile(repository: Repository): Promise<string | undefined> {
  const standard = inUserFolder('ignore');
  let setting =
    configFiles(repository)
      .flatMap((file) => settingsIn(file))
      .at(-1) ?? standard;
  const isInEnvironment = Object.keys(process.env).some(
    (name) => /^GIT_CONFIG_(KEY_|PARAMETERS)/.test(name) && /excludesfile|include/i.test(process.env[name] ?? ''),
  );
  if (setting === ASK_GIT || isInEnvironment) {
    const git = await gitIn(repository.top, repository);
    setting = git(['config', '--path', '--default', standard, '--get', 'core.excludesFile']).toString().trimEnd();
  }
  return setting ? resolve(repository.top, setting) : undefined;
}
