import { expect, test } from 'vitest';
import { BIN, commit, git, project, run, write } from '#testing';

const code = 'export class A {}';
const FILES = { 'kept.js': code, 'one/a.js': code, 'two/a.js': code, 'standard/a.js': code };
const core = (value) => `[core]\n\texcludesFile = ${value}\n`;

async function found(root, env = {}) {
  const { declarations, warnings } = JSON.parse((await run(root, `node "${BIN}" find --json`, env)).stdout);
  return { paths: declarations.map(({ path }) => path).sort(), warnings };
}

test.each([
  ['the default file', {}, 'standard', false],
  ['~/.gitconfig', { '.gitconfig': core('~/one') }, 'one', false],
  ['quotes and a comment', { '.gitconfig': '[CORE] excludesfile="~/one" ; mine\r\n' }, 'one', false],
  ['the later of two files', { '.config/git/config': core('~/one'), '.gitconfig': core('~/two') }, 'two', false],
  ['an include', { '.gitconfig': `${core('~/one')}[include]\npath = more`, more: core('~/two') }, 'two', false],
  ['a key of another section', { '.gitconfig': '[core "x"]\nexcludesFile = ~/one' }, 'standard', false],
  ['an empty value', { '.gitconfig': core('') }, 'none', false],
  ['a condition that holds', { '.gitconfig': '[includeIf "gitdir:/"]\npath = more', more: core('~/two') }, 'two', true],
  [
    'one that does not',
    { '.gitconfig': '[includeIf "gitdir:/x/"]\npath = more', more: core('~/two') },
    'standard',
    true,
  ],
  ['a continued line', { '.gitconfig': core('~/o\\\nne') }, 'one', true],
])("the global ignore file is git's, with %s", async (_, settings, ignored, startsGit) => {
  const HOME = project({ one: 'one/', two: 'two/', '.config/git/ignore': 'standard/', trace: '', ...settings });
  const env = { HOME, XDG_CONFIG_HOME: undefined, GIT_CONFIG_GLOBAL: undefined };
  const root = project(FILES);
  git(root, 'init', '-q');
  const left = (await run(root, 'git ls-files --others --exclude-standard', env)).stdout.split('\n');

  expect(left).toEqual(
    Object.keys(FILES)
      .filter((path) => !path.startsWith(ignored))
      .sort(),
  );
  expect((await found(root, { ...env, GIT_TRACE: `${HOME}/trace` })).paths).toEqual(left);
  expect((await run(HOME, 'test -s trace')).exitCode === 0).toBe(startsGit);
});

test('info/exclude holds in a linked worktree, and outranks a setting in the environment', async () => {
  const [main, root] = [project({ 'kept.js': code, rules: 'two/\nstandard/' }), project()];
  commit(main);
  git(main, 'worktree', 'add', '-q', root);
  write(main, { '.git/info/exclude': 'one/\n!standard/' });
  write(root, FILES);
  const env = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'core.excludesFile', GIT_CONFIG_VALUE_0: 'rules' };

  expect((await found(root, env)).paths).toEqual(['kept.js', 'standard/a.js']);
});

test.each(['--split-index', '--index-version=4'])('a tracked file in an ignored folder is read: %s', async (flag) => {
  const root = project({ 'lib/a.js': code });
  commit(root);
  write(root, { '.gitignore': 'lib/', 'lib/stray.js': code });
  git(root, 'update-index', flag);

  expect(await found(root)).toEqual({ paths: ['lib/a.js'], warnings: [] });
  expect(await found(root, { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })).toEqual({
    paths: [],
    warnings: [{ path: '.git', message: expect.stringMatching(/are left out.*dubious ownership.*safe\.directory/) }],
  });
});
