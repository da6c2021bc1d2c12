import { expect, test } from 'vitest';
import { discover, find, project } from '#testing';
import { DEFAULT_CONFIG } from './defaults.ts';

const sources = { 'a.js': 'export class A {}', 'b.ts': 'export class B {}' };
const settings = '{ "discovery": { "extensions": [".ts"] } }';

test.each([
  ['adaptive-tests.config.json', `\ufeff${settings}`],
  ['adaptive-tests.config.js', `module.exports = ${settings};`],
  ['adaptive-tests.config.cjs', `module.exports = ${settings};`],
  ['adaptive-tests.config.mjs', `export default ${settings};`],
  ['adaptive-tests.config.ts', `const config: object = ${settings};\nexport default config;`],
  ['package.json', `{ "devDependencies": { "adaptive-tests": "1" }, "adaptive-tests": ${settings} }`],
])('reads %s', async (file, text) => {
  const { declarations } = await find(project({ ...sources, [file]: text }), { type: 'class' });

  expect(declarations.map(({ name }) => name)).toEqual(['B']);
});

test('the defaults are a valid configuration', async () => {
  const root = project({ ...sources, 'adaptive-tests.config.json': JSON.stringify(DEFAULT_CONFIG) });

  expect((await discover(root, 'A')).status).toBe('found');
});

test.each([
  ['{ "discovery": { "scoring": { "filename": {} } } }', ['"discovery.scoring.filename"', 'Did you mean "fileName"?']],
  ['{ "discovry": {} }', ['"discovry"', 'Did you mean "discovery"?']],
  ['{ "discovery": { "strict": "yes" } }', ['"discovery.strict" must be a boolean, but is "yes"']],
  [
    '{ "discovery": { "paths": { "positive": { "/src/": "12" } } } }',
    ['"discovery.paths.positive./src/" must be a number'],
  ],
  ['{ "discovery": ', ['Cannot load']],
  ['[]', ['must be an object']],
])('refuses %s, and names the file', async (text, phrases) => {
  const error = await discover(project({ 'adaptive-tests.config.json': text }), 'A').catch((thrown) => thrown);

  expect(error.code).toBe('INVALID_CONFIG');
  for (const phrase of ['adaptive-tests.config.json', ...phrases]) expect(error.message).toContain(phrase);
});

test('refuses to choose between two configurations', async () => {
  const root = project({ 'adaptive-tests.config.json': '{}', 'adaptive-tests.config.cjs': '' });

  await expect(discover(root, 'A')).rejects.toThrow('Keep one of them');
});
