import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commit, discover, find, git, project, write } from '#testing';

const code = 'export class A {}';
const pathsIn = async (root) => (await find(root, { name: 'A', type: 'class' })).declarations.map(({ path }) => path);

test('honours .gitignore at every level, with and without a repository', async () => {
  const root = project({
    '.gitignore': '/build\n*.gen.js\ncache/\n',
    'build/a.js': code,
    'src/build/a.js': code,
    'src/.gitignore': '!kept.gen.js\n/local.js\n!cache/\n',
    'src/cache/a.js': code,
    'src/kept.gen.js': code,
    'src/lost.gen.js': code,
    'src/local.js': code,
    'src/inner/local.js': code,
    'cache/a.js': code,
  });
  const expected = ['src/build/a.js', 'src/cache/a.js', 'src/inner/local.js', 'src/kept.gen.js'];

  expect(await pathsIn(root)).toEqual(expected);
  commit(root);
  expect(git(root, 'ls-files', '*.js').split('\n')).toEqual(expected);
  expect(await pathsIn(root)).toEqual(expected);
});

test('any ignore rules leave the files that git leaves', async () => {
  const folders = ['', 'a/', 'b/', 'a/b/', 'a/b/a/', 'b/c d/', '[a]/'];
  const files = folders.flatMap((folder) => ['a.js', 'B.x.js', '!1.js', '#.js'].map((name) => folder + name));
  const root = project(Object.fromEntries(files.map((path) => [path, code])));
  git(root, 'init', '-q');
  const segment = fc.constantFrom(
    ...['a', 'b', '*', '**', 'a.js', '*.js', '?', '*.x.*', 'c\\ d', '[ab]', '[!a]*', '[A-C].*', '\\[a]', '[z-a]'],
    ...['\\!*', '\\#*', '#*', '*[[:digit:]].js', '[]a]', 'b  ', '(a|b)'],
  );
  const rule = fc
    .tuple(fc.constantFrom('', '', '!', '/', '!/'), fc.array(segment, { minLength: 1, maxLength: 3, size: 'xsmall' }))
    .chain(([start, parts]) => fc.constantFrom('', '', '/').map((end) => start + parts.join('/') + end));
  const rules = fc.array(rule, { maxLength: 5 }).map((lines) => lines.join('\n'));

  await fc.assert(
    fc.asyncProperty(rules, rules, async (top, inner) => {
      write(root, { '.gitignore': top, 'a/.gitignore': inner });
      const left = git(root, 'ls-files', '-z', '--others', '--exclude-standard', '*.js').split('\0').filter(Boolean);

      expect(await pathsIn(root)).toEqual(left.sort());
    }),
    { seed: 7, numRuns: 80 },
  );
});

test('a file that git tracks in spite of a rule is source', async () => {
  const root = project({
    '.gitignore': 'build/\n',
    'src/build/a.js': code,
    'src/build/stray.js': code,
    'build/a.js': code,
  });
  commit(root);
  git(root, 'add', '-f', 'src/build/a.js');

  expect(await pathsIn(root)).toEqual(['src/build/a.js']);
});

test("the repository's rules reach a root inside it, unless they ignore that root itself", async () => {
  const top = project({ '.gitignore': 'out/\n', 'app/out/a.js': code, 'app/a.js': code });
  commit(top);

  expect(await pathsIn(`${top}/app`)).toEqual(['a.js']);
  expect(await pathsIn(`${top}/app/out`)).toEqual(['a.js']);
});

test('has no depth limit', async () => {
  const path = `${'d/'.repeat(150)}a.js`;

  expect(await pathsIn(project({ [path]: code }))).toEqual([path]);
});

test('parses only files whose bytes could hold the answer', async () => {
  const root = project({ 'cart.js': 'export class Cart {}', 'broken.js': 'class {{{', 'near.js': 'class Cart {{{' });

  expect((await discover(root, 'Cart')).warnings.map(({ path }) => path)).toEqual(['near.js']);
});

test('passes over a worktree that a tool keeps in the project, but not a submodule', async () => {
  const root = project({ 'src/a.js': code });
  commit(root);
  git(root, 'worktree', 'add', '-q', '.trees/next');
  write(root, { 'libs/pay/a.js': code, 'libs/pay/.git': 'gitdir: ../../.git/modules/pay\n' });

  expect(await pathsIn(root)).toEqual(['libs/pay/a.js', 'src/a.js']);
});
