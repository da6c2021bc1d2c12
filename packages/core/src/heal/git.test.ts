import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, commit, edit, git, heal, move, project, read, run, write } from '#testing';

const source = (name, word) => `export class ${name} {
  get(${word}Key) { return this.${word}Store.${word}Fetch(${word}Key, '${word} get'); }
  put(${word}Key, ${word}Value) { this.${word}Store.${word}Save(${word}Key, ${word}Value, '${word} put'); }
}\n`;
const user = (name, from) => `import { ${name} } from '${from}';\ntest('it', () => new ${name}().get(1));\n`;
const TEST = 'test/cache.test.js';
const FILES = {
  'package.json': '{ "type": "module" }',
  'src/redis/cache.js': source('Cache', 'redis'),
  [TEST]: user('Cache', '../src/redis/cache.js'),
};
const NAMESAKE = { 'src/memory/cache.js': source('Cache', 'memory') };

/** A repository with one commit for the files, and one for each change. */
function history(files, ...changes) {
  const root = project(files);
  commit(root);
  for (const change of changes) {
    change(root);
    commit(root);
  }
  return root;
}

function clone(origin, ...flags) {
  const root = project();
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  git(root, 'clone', '-q', ...flags, `file://${origin}`, '.');
  return root;
}

async function command(root, words, env = {}) {
  const { stdout, exitCode } = await run(root, `"${process.execPath}" "${BIN}" ${words} --json`, env);
  return { ...JSON.parse(stdout), exitCode };
}

const deleteRedis = (root) => write(root, { 'src/redis': null });
const touch = (path) => (root) => write(root, { [path]: `${read(root, path)}// edited\n` });
const dropObject = (name) => (root) => {
  const id = git(root, 'rev-parse', name);
  rmSync(join(root, '.git/objects', id.slice(0, 2), id.slice(2)));
};

describe('where git fails', () => {
  const emptyBranch = (root) => write(root, { [`.git/${git(root, 'symbolic-ref', 'HEAD')}`]: '' });
  const cutLink = (root) => {
    write(root, { '.git': null });
    write(root, { '.git': 'gitdir: ../gone' });
  };

  test.each([
    [
      'another owner',
      () => {},
      { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' },
      /dubious ownership.*--add safe\.directory \//,
    ],
    ['no git', () => {}, { PATH: '/nowhere' }, /cannot be started.*Install git/],
    ['a damaged index', (root) => write(root, { '.git/index': 'x'.repeat(99) }), {}, /index file.*git reset/],
    ['a damaged branch', emptyBranch, {}, /git fsck/],
    ['no HEAD', (root) => write(root, { '.git/HEAD': null }), {}, /not a git repository.*git fsck/],
    ['a lost tree', dropObject('HEAD~:src'), {}, /git fsck/],
    ['a worktree without its repository', cutLink, {}, /git worktree repair/],
  ])('with %s, heal and doctor give the reason and the fix', async (_, damage, env, told) => {
    const root = history({ ...FILES, ...NAMESAKE }, deleteRedis);
    damage(root);

    const { error, exitCode } = await command(root, 'heal --write', env);
    const { findings } = await command(root, 'doctor', env);

    expect([exitCode, error.code]).toEqual([2, 'GIT_FAILED']);
    expect(`${error.message} ${error.hint}`).toMatch(told);
    expect(findings).toContainEqual({ check: 'git', problem: error.message, fix: error.hint });
    expect(read(root, TEST)).toBe(FILES[TEST]);
  });

  test('a lost blob is not read as an empty file', async () => {
    const root = history(FILES, deleteRedis);
    dropObject('HEAD~:src/redis/cache.js')(root);

    expect(await heal(root)).toMatchObject({
      history: 'partial',
      edits: [],
      unresolved: [{ reason: expect.stringContaining('git fsck') }],
    });
  });

  test('invisible mode does not guess', async () => {
    const root = history({ ...FILES, ...NAMESAKE }, deleteRedis);
    const core = join(BIN, '../../../../packages/core/dist/index.cjs');
    const host = { name: '@adaptive-tests/javascript', folder: join(core, '../../../javascript') };
    const failed = { folder: join(root, 'test'), specifier: '../src/redis/cache.js' };
    const [from, by, about] = [core, host, failed].map((value) => JSON.stringify(value));
    write(root, { 'ask.cjs': `require(${from}).createRedirector(${by}, __dirname).askSync(${about});` });

    expect((await run(root, 'node ask.cjs', { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })).all).toContain('safe.directory');
  });

  test.each([
    ['no commit yet', (root) => git(root, 'init', '-q')],
    ['a .git folder that is no repository', (root) => write(root, { '.git/hooks/pre-commit': '' })],
  ])('%s is no failure, but no history', async (_, prepare) => {
    const root = project(FILES);
    prepare(root);

    expect((await heal(root)).history).toBe('none');
  });
});

test.each([[['-m', 'all']], [['-m', 'a part', 'web/note']]])(
  'a hook gets the answer given by hand: %j',
  async (words) => {
    const files = Object.entries({ ...FILES, ...NAMESAKE, note: '' }).map(([path, text]) => [`web/${path}`, text]);
    const [main, root] = [history(Object.fromEntries(files)), project()];
    git(main, 'worktree', 'add', '-q', root);
    git(root, 'mv', 'web/src/redis/cache.js', 'web/src/redis/store.js');
    write(root, { 'web/src/redis/copy.js': FILES['src/redis/cache.js'], 'web/note': 'changed' });
    const { edits } = await heal(join(root, 'web'));
    write(main, { '.git/hooks/pre-commit': `#!/bin/sh\ncd web; node "${BIN}" heal --json > "${main}/answer"; exit 0` });
    chmodSync(join(main, '.git/hooks/pre-commit'), 0o755);

    git(root, 'commit', ...words);

    expect(edits).toMatchObject([{ to: '../src/redis/store.js' }]);
    expect(JSON.parse(read(main, 'answer')).edits).toEqual(edits);
  },
);

describe('a partial clone', () => {
  const rename = (root) => move(root, 'src/redis/cache.js', 'src/store.js');
  const moveAndEdit = (root) => {
    move(root, 'src/redis', 'src/net');
    touch('src/net/cache.js')(root);
  };

  test.each([
    ['unchanged since', []],
    ['edited later', [touch('src/store.js')]],
  ])('proves an exact rename, %s, beside a namesake', async (_, later) => {
    const { edits } = await heal(clone(history({ ...FILES, ...NAMESAKE }, rename, ...later), '--filter=blob:none'));

    expect(edits).toMatchObject([{ to: '../src/store.js', evidence: expect.stringContaining('the same file') }]);
  });

  test.each(['blob:none', 'tree:0'])(
    'with %s goes by name for an edited move, and downloads nothing',
    async (filter) => {
      const root = clone(history(FILES, moveAndEdit), `--filter=${filter}`);
      git(root, 'config', 'protocol.file.allow', 'always');
      const objects = git(root, 'count-objects', '-v');

      expect(await heal(root)).toMatchObject({
        history: 'partial',
        edits: [{ to: '../src/net/cache.js', evidence: expect.stringContaining('by name alone') }],
      });
      expect(git(root, 'count-objects', '-v')).toBe(objects);
    },
  );

  test.each(['blob:none', 'tree:0'])('with %s follows an edited move that was committed in it', async (filter) => {
    const root = clone(history({ ...FILES, ...NAMESAKE }, touch('src/redis/cache.js')), `--filter=${filter}`);
    moveAndEdit(root);
    commit(root);

    expect((await heal(root)).edits).toMatchObject([{ evidence: expect.stringContaining('became src/net/cache.js') }]);
  });

  test('goes by name to an old file that changed as the code went', async () => {
    const merge = (root) =>
      write(root, { 'src/redis': null, 'src/all.js': FILES['src/redis/cache.js'] + source('Queue', 'jobs') });
    const origin = history({ ...FILES, 'src/all.js': source('Queue', 'jobs') }, merge);

    expect((await heal(clone(origin, '--filter=blob:none'))).edits).toMatchObject([{ to: '../src/all.js' }]);
  });

  test('takes no namesake that was there before, and calls nothing deleted', async () => {
    const { edits, unresolved } = await heal(
      clone(history({ ...FILES, ...NAMESAKE }, deleteRedis, touch('src/memory/cache.js')), '--filter=blob:none'),
    );

    expect(edits).toEqual([]);
    expect(unresolved).toMatchObject([{ reason: expect.stringContaining('partial clone lacks') }]);
  });

  test.each(['blob:none', 'tree:0'])('with %s gets through a merge', async (filter) => {
    const origin = history(FILES);
    git(origin, 'checkout', '-qb', 'topic');
    for (const change of [moveAndEdit, touch('src/net/cache.js')]) {
      change(origin);
      commit(origin);
    }
    git(origin, 'checkout', '-q', '-');
    git(origin, 'merge', '--no-ff', '-m', 'Merge', 'topic');

    expect((await heal(clone(origin, `--filter=${filter}`))).edits).toMatchObject([{ to: '../src/net/cache.js' }]);
  });
});

describe('what is not in this checkout', () => {
  function withSubmodule(files, inner) {
    const root = history(files);
    git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', history(inner), 'libs/shared');
    commit(root);
    return root;
  }

  test("a submodule's copy of a deleted file is no heir", async () => {
    const root = withSubmodule(FILES, { 'cache.js': FILES['src/redis/cache.js'] });
    deleteRedis(root);

    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ candidates: ['libs/shared/cache.js'] }] });
  });

  test.each([
    ['a path', { ...NAMESAKE, [TEST]: user('Cache', '../libs/shared/cache.js') }],
    [
      'a qualified name',
      {
        'pom.xml': '<project></project>',
        'src/main/java/shop/own/Cache.java': 'package shop.own;\npublic class Cache {}',
        'src/test/java/shop/CacheTest.java':
          'package shop;\nimport shop.shared.Cache;\nclass CacheTest { Cache cache; }',
      },
    ],
  ])('%s into a submodule that is not checked out gets no edit', async (_, files) => {
    const { edits, unresolved } = await heal(clone(withSubmodule(files, { 'cache.js': '' }), '--depth=1'));

    expect(edits).toEqual([]);
    expect(unresolved).toMatchObject([{ reason: expect.stringContaining('git submodule update --init') }]);
  });

  test('a file that a sparse checkout leaves out is not called deleted', async () => {
    const root = history({ ...FILES, ...NAMESAKE });
    git(root, 'sparse-checkout', 'set', 'test', 'src/memory');

    expect((await heal(root)).unresolved).toMatchObject([{ reason: expect.stringContaining('sparse-checkout add') }]);
  });
});

test.each([
  ['a path that never worked is looked for in each merged branch once', '../src/never.js', 1, 20],
  ['a dependency is looked for in no merged branch', 'left-pad', 0, 8],
])('%s', async (_, from, unresolved, processes) => {
  const root = history({ ...FILES, [TEST]: user('Thing', from) });
  for (let round = 0; round < 12; round++) {
    git(root, 'checkout', '-qb', `topic${round}`);
    touch(TEST)(root);
    commit(root);
    git(root, 'checkout', '-q', '-');
    git(root, 'merge', '--no-ff', '-m', 'Merge', `topic${round}`);
  }
  const GIT_TRACE = join(project(), 'trace');

  expect((await command(root, 'heal', { GIT_TRACE })).unresolved).toHaveLength(unresolved);
  expect(readFileSync(GIT_TRACE, 'utf8').match(/built-in/g).length).toBeLessThan(processes);
});

test('the number of git processes grows neither with the tests nor with the commits on a trail', async () => {
  async function processes(count) {
    const tests = Array.from({ length: count }, (_, index) => [`test/${index}.test.js`, FILES[TEST]]);
    const steps = Array.from({ length: count }, (_, index) => (root) => {
      move(root, index ? `src/${index - 1}.js` : 'src/redis/cache.js', `src/${index}.js`);
      touch(`src/${index}.js`)(root);
      edit(root, `test/${index}.test.js`, "'it'", `'it ${index}'`);
    });
    const GIT_TRACE = join(project(), 'trace');
    const { edits } = await command(history({ ...FILES, ...Object.fromEntries(tests) }, ...steps), 'heal', {
      GIT_TRACE,
    });
    expect(edits).toHaveLength(count + 1);
    return readFileSync(GIT_TRACE, 'utf8').match(/built-in/g).length;
  }

  expect(await processes(40)).toBeLessThanOrEqual((await processes(3)) + 1);
});
