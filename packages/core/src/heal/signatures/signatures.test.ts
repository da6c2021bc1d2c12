import { expect, test } from 'vitest';
import { commit, heal, healedText, move, project, read, write } from '#testing';

const TEST = 'test/cache.test.js';
const calling = (signature) =>
  `import { discover } from '@adaptive-tests/javascript';\nawait discover(${signature});\n`;
const redis = (name = 'Cache') =>
  `export class ${name} {\n  get(key) { return this.socket.send('GET', key).then(JSON.parse); }\n}\n`;
const memory = 'export class Cache {\n  get(name) { const entry = table[name]; return entry?.value; }\n}\n';
const both = { 'src/redis/Cache.js': redis(), 'src/memory/cache.js': memory };
const renamed = { 'src/redis/Cache.js': null, 'src/redis/RedisCache.js': redis('RedisCache') };

function changed(files, signature, change) {
  const root = project({ ...files, [TEST]: calling(signature) });
  commit(root);
  write(root, change);
  return root;
}

test.each([
  ['a rename, past a namesake', both, "'Cache'", renamed, "'RedisCache'"],
  [
    'a folder that moved',
    { 'src/v1/api.js': redis(), 'src/v2/api.js': memory },
    "{ name: 'Cache', filePath: 'v1/' }",
    { 'src/v1/api.js': null, 'src/legacy/api.js': redis() },
    "{ name: 'Cache', filePath: 'legacy/' }",
  ],
  [
    'its class, when a newcomer outscores it',
    { 'src/redis/store.js': redis() },
    '"Cache"',
    { 'src/memory/Cache.js': memory },
    '{ name: "Cache", filePath: "redis/" }',
  ],
  [
    'its class, when a newcomer ties with it',
    { 'src/redis/Cache.js': redis() },
    "{\n  name: 'Cache',\n}",
    { 'src/memory/Cache.js': memory },
    "{\n  name: 'Cache',\n  filePath: 'redis/',\n}",
  ],
  [
    'the code, when another class takes its name and file',
    { 'src/Cache.js': redis() },
    "'Cache'",
    { 'src/Cache.js': memory, 'src/Remote.js': redis('Remote') },
    "'Remote'",
  ],
  [
    'a file and an export that were renamed',
    { 'src/cache.js': redis() },
    "{ name: 'cache.js', exports: 'Cache' }",
    { 'src/cache.js': null, 'src/remote.js': redis('Remote') },
    "{ name: 'remote.js', exports: 'Remote' }",
  ],
  [
    'a renamed method, past a namesake that has the old one',
    both,
    "{ name: 'Cache', methods: ['get'] }",
    { 'src/redis/Cache.js': redis().replace('get(', 'fetch(') },
    "{ name: 'Cache', methods: ['fetch'] }",
  ],
  [
    'a renamed property',
    { 'src/cache.js': redis().replace('{', "{\n  socket = connect('redis://localhost', { retries: 3 });") },
    "{ name: 'Cache', properties: ['socket'] }",
    {
      'src/cache.js': redis()
        .replace('{', "{\n  link = connect('redis://localhost', { retries: 3 });")
        .replace('socket', 'link'),
    },
    "{ name: 'Cache', properties: ['link'] }",
  ],
  ['a move without an edit', both, "'Cache'", { 'src/redis/Cache.js': null, 'src/kv/Cache.js': redis() }, "'Cache'"],
])('a signature follows %s', async (_, files, signature, change, healed) => {
  const root = changed(files, signature, change);
  expect(await healedText(root, TEST)).toBe(calling(healed));

  write(root, { [TEST]: calling(signature) });
  commit(root);
  expect(await healedText(root, TEST)).toBe(calling(healed));
});

test('a test that has only moved keeps its past', async () => {
  const root = changed(both, "'Cache'", renamed);
  move(root, TEST, 'test/unit/cache.test.js');
  expect((await heal(root)).edits).toMatchObject([{ from: 'Cache', to: 'RedisCache' }]);
  commit(root);
  expect((await heal(root)).edits).toMatchObject([{ from: 'Cache', to: 'RedisCache' }]);
});

test('a namesake of deleted code is reported, and the map that is offered settles it', async () => {
  const root = changed(both, "'Cache'", { 'src/redis/Cache.js': null });
  const { edits, unresolved } = await heal(root);
  expect(edits).toEqual([]);
  expect(unresolved).toMatchObject([
    { line: 2, candidates: ['src/memory/cache.js'], maps: ['src/redis/Cache.js:Cache=Cache'] },
  ]);

  await heal(root, { maps: unresolved[0].maps, write: true });

  expect(await healedText(root, TEST)).toBe(calling("{ name: 'Cache', filePath: 'memory/' }"));
});

test.each([
  ['Store=Cache', "{ name: 'Store' }", "{ name: 'Cache' }"],
  ['src/v1=src/kv', "{ name: 'Cache', filePath: 'v1/' }", "{ name: 'Cache', filePath: 'kv/' }"],
  ['Cache.read=Cache.get', "{ name: 'Cache', methods: ['read'] }", "{ name: 'Cache', methods: ['get'] }"],
])('--map %s stands in for history', async (map, signature, healed) => {
  const root = project({ 'src/kv/cache.js': redis(), [TEST]: calling(signature) });

  await heal(root, { maps: [map], write: true });

  expect(read(root, TEST)).toBe(calling(healed));
});

test('the ignore comment covers a signature', async () => {
  const root = changed(both, "'Cache' /* adaptive-tests-ignore */", renamed);

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});

test('a signature whose file cannot be parsed is reported, and not repaired', async () => {
  const root = changed(both, "'Cache'", { 'src/redis/Cache.js': `<<<<<<< HEAD\n${redis()}` });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ candidates: ['src/redis/Cache.js'] }] });
});
