import { expect, test } from 'vitest';
import { cli, discover, project, why } from '#testing';

const twins = {
  'a/x.js': 'export class Twin {}',
  'b/x.js': 'export class Twin {}\n\n\n\n',
  'c/x.js': 'export class Twin {}\n\n',
};
const withPlugin = (plugin, settings = '') =>
  project({
    ...twins,
    'tools/plugin.mjs': `export const plugin = ${plugin};`,
    'adaptive-tests.config.json': `{ "plugins": { "add": ["./tools/plugin.mjs"] ${settings} } }`,
  });
const dependency = (name, code) => ({
  'package.json': JSON.stringify({ devDependencies: { [name]: '2.1.0' } }),
  [`node_modules/${name}/package.json`]: '{ "version": "2.1.0", "main": "main.js" }',
  [`node_modules/${name}/main.js`]: code,
});

test.each([
  ['minmax', [40, 20, 0]],
  ['zscore', [48.99, 0, -48.99]],
  ['log', [64.38, 43.94, 0]],
])('a raw measure joins the score through %s', async (normalize, expected) => {
  const scorer = "(_, __, text) => text.split('\\n').length - 1";
  const root = withPlugin(
    `{ name: 'size', scorers: [{ name: 'lines', normalize: '${normalize}', weight: 40, scorer: ${scorer} }] }`,
  );

  const { candidates } = await why(root, 'Twin');

  expect(candidates.map(({ details }) => details.find(({ source }) => source === 'size: lines')?.score ?? 0)).toEqual(
    expected,
  );
});

test('filters and hooks run in order of weight', async () => {
  const step = (word) => `console.log('${word}')`;
  const root = withPlugin(`{
    name: 'order',
    filters: [{ name: 'late', weight: 2, filter: (all) => (${step('late')}, all) }, { name: 'early', weight: 1, filter: (all) => (${step('early')}, all) }],
    hooks: [{ weight: 5, stage: 'verdict', run: ({ status }) => console.log(status) }, { run: ({ stage }) => console.log(stage) }],
  }`);

  const { stderr, json } = await cli(root, 'discover', 'Twin', '--json');

  expect(stderr.split('\n')).toEqual(['walk', 'match', 'early', 'late', 'score', 'verdict', 'ambiguous']);
  expect(json.status).toBe('ambiguous');
});

test('a filter cannot hide a rival, or change a score, without why saying so', async () => {
  const root = withPlugin(
    "{ name: 'mine', filters: [{ name: 'first', filter: ([one]) => [{ ...one, score: one.score + 5 }] }] }",
  );

  const { status, candidates, notes } = await why(root, 'Twin');

  expect(status).toBe('found');
  expect(candidates[0].details).toContainEqual({ type: 'filter', source: 'mine: first', score: 5 });
  expect(candidates[1].reasons).toEqual([expect.stringContaining('the filter mine: first removed it')]);
  expect(notes).toHaveLength(2);
});

test.each([
  ['{ "minScore": 40 }', ['src/Twin.js', 'src/x.js']],
  ['{ "scoreRange": { "min": 40, "max": 50 } }', ['src/x.js']],
  ['{ "top": 1 }', ['src/Twin.js']],
])('the built-in filter %s can be written in JSON', async (filter, kept) => {
  const code = 'export class Twin {}';
  const root = project({
    'src/Twin.js': code,
    'src/x.js': code,
    'x.js': code,
    'adaptive-tests.config.json': `{ "discovery": { "filters": [${filter}] } }`,
  });

  const { candidates } = await why(root, 'Twin');

  expect(candidates.filter(({ valid }) => valid).map(({ path }) => path)).toEqual(kept);
});

test("options are checked against the plugin's schema, and reach it with their defaults", async () => {
  const plugin = `{
    name: 'boost',
    schema: { type: 'object', properties: { folder: { type: 'string' }, points: { type: 'number', default: 25 } } },
    scorers: [({ path }, _, __, { options }) => (path.startsWith(options.folder) ? options.points : 0)],
  }`;

  expect((await discover(withPlugin(plugin, ', "options": { "boost": { "folder": "c" } }'), 'Twin')).match.path).toBe(
    'c/x.js',
  );
  await expect(discover(withPlugin(plugin, ', "options": { "boost": { "foldr": "c" } }'), 'Twin')).rejects.toThrow(
    /plugins.options.boost.foldr[\s\S]*"folder"/,
  );
  await expect(discover(withPlugin(plugin, ', "disable": ["bost"]'), 'Twin')).rejects.toThrow('Did you mean "boost"?');
});

test.each([
  ["{ name: 'bad', scorers: [() => { throw new Error('no luck'); }] }", /the plugin bad failed: no luck/],
  ["{ name: 'bad', scorers: [() => 'ten'] }", /the plugin bad failed: it gave ten/],
  ["{ name: 'bad', filters: [{ name: 'f', filter() {} }] }", /"f" of the plugin bad failed: it must return/],
  ["{ name: 'bad', hooks: [{ run: async () => { throw new Error('no luck'); } }] }", /the plugin bad failed: no luck/],
  ["{ name: 'bad', scorer: [] }", /plugin.mjs has the wrong shape: unknown key "scorer"/],
  ['missing.value', /plugin.mjs crashed on load: missing is not defined/],
])('%s is an error that names the plugin and the cause', async (plugin, message) => {
  await expect(discover(withPlugin(plugin), 'Twin')).rejects.toMatchObject({
    code: 'PLUGIN_FAILED',
    message: expect.stringMatching(message),
  });
});

test('a dependency is found by its name, and listed', async () => {
  const root = project(
    dependency(
      'adaptive-tests-plugin-churn',
      "exports.plugin = { name: 'churn', scorers: [{ name: 'commits', scorer: () => 1 }] };",
    ),
  );

  const { json } = await cli(root, 'plugins', '--json');

  expect(json.plugins.at(-1)).toMatchObject({
    name: 'churn',
    version: '2.1.0',
    enabled: true,
    scorers: ['commits'],
    filters: [],
  });
  expect(json.plugins.filter(({ name }) => name === '@adaptive-tests/typescript')).toMatchObject([
    { languages: ['typescript'] },
  ]);
});

test('a disabled plugin is not run, and a disabled language is not read', async () => {
  const root = project({
    ...dependency('adaptive-tests-plugin-churn', "throw new Error('crash');"),
    'adaptive-tests.config.json': '{ "plugins": { "disable": ["churn", "@adaptive-tests/typescript"] } }',
    'a.ts': 'export class A {}',
  });

  expect((await discover(root, 'A')).status).toBe('not-found');
  const { json } = await cli(root, 'plugins', '--json');
  expect(json.plugins.filter(({ enabled }) => !enabled).map(({ name }) => name)).toEqual([
    '@adaptive-tests/typescript',
    'adaptive-tests-plugin-churn',
  ]);
});

test('--timings gives the time of each stage and plugin', async () => {
  const { json } = await cli(
    withPlugin("{ name: 'size', scorers: [{ name: 'lines', scorer: () => 1 }] }"),
    'why',
    'Twin',
    '--timings',
    '--json',
  );

  expect(json.timings.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['walk', 'read and parse', 'score', 'size: scorer lines']),
  );
});
