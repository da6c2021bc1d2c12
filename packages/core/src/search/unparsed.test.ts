import { expect, test } from 'vitest';
import { cli, discover, project, why } from '#testing';

const example = { 'examples/cache.js': 'export class Cache { get() {} }' };
const conflicted = 'export class Cache {\n<<<<<<< HEAD\n  get() {}\n}\n';
const files = { ...example, 'src/redis/Cache.js': conflicted };

test.each([{ name: 'Cache' }, { name: /^Cach/ }, { exports: 'Cache' }, { methods: ['get'] }])(
  '%o chooses no other in place of a file that cannot be parsed',
  async (signature) => {
    const refused = { status: 'ambiguous', unparsed: [{ path: 'src/redis/Cache.js' }] };

    expect(await discover(project(files), signature)).toMatchObject(refused);
    expect(await why(project(files), signature)).toMatchObject(refused);
  },
);

test('the refusal says what to do', async () => {
  const { stdout, stderr, exitCode } = await cli(project(files), 'discover', 'Cache');

  expect(exitCode).toBe(1);
  expect(stdout + stderr).toMatch(/filePath: 'examples\/'.*syntax error.*Fix src\/redis\/Cache\.js/s);
});

test.each([
  ['is outside filePath', files, { filePath: 'examples/' }],
  ['is of another language', { 'src/cache.ts': conflicted }, { language: 'javascript' }],
  ['only describes code', { 'src/cache.d.ts': conflicted }, {}],
  ['only uses the name', { 'src/app.js': "import { Cache } from '../examples/cache.js';\nnew Cache(\n" }, {}],
  ['only uses the name, in Python', { 'app.py': 'from store import Cache\n# Cache it\nmade = Cache(\n' }, {}],
  ['only uses the name, in Ruby', { 'app.rb': 'def run(\n  Cache.new(Store::Cache\n' }, {}],
  ['shows a declaration that does not fit', { 'app.py': 'def Cache():\n    pass\n\nx = (\n' }, { type: 'class' }],
])('a broken file that %s is no obstacle', async (_, broken, fields) => {
  const answer = await discover(project({ ...example, ...broken }), { name: 'Cache', ...fields });

  expect(answer).toMatchObject({ status: 'found', match: { path: 'examples/cache.js' } });
});

test('a declaration that is read in spite of an error competes', async () => {
  const root = project({ ...example, 'src/Cache.py': 'class Cache:\n    pass\n\nx = (\n' });

  expect(await discover(root, { name: 'Cache' })).toMatchObject({ status: 'found', match: { path: 'src/Cache.py' } });
});
