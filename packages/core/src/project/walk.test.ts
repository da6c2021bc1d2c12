import { expect, test } from 'vitest';
import { commit, discover, find, git, project } from '#testing';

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
