import { expect, test } from 'vitest';
import { packedProject, REPOSITORY, read, run } from '#testing';

/** The block of the manual that starts with this file's name. */
function recipe(path) {
  const block = read(REPOSITORY, 'docs/queries.md')
    .split(/^```\w*\n/m)
    .find((text) => text.startsWith(`// ${path}\n`));
  return { [path]: block };
}

test('an app registers all of its plugins', async () => {
  const root = await packedProject({
    ...recipe('src/register.js'),
    'package.json': '{ "type": "module" }',
    'src/Plugin.js': 'export class Plugin {}',
    'src/search/Search.js': `import { Plugin } from '../Plugin.js';
      export default class extends Plugin { start() { return 'search'; } }`,
    'src/auth.js': `import { Plugin } from './Plugin.js';
      class Guard extends Plugin { start() { return 'auth'; } }
      export class Auth extends Guard {}`,
    'test/Fake.js': `import { Plugin } from '../src/Plugin.js';\nexport class Fake extends Plugin { start() {} }`,
    'main.js': `import { registerPlugins } from './src/register.js';
      await registerPlugins({ use: (plugin) => console.log(plugin.start()) });`,
  });

  expect(await run(root, 'node main.js')).toMatchObject({ exitCode: 0, all: 'auth\nsearch' });
});

test('one contract test covers every implementation, and catches the one that breaks it', async () => {
  const root = await packedProject({
    ...recipe('test/stores.test.ts'),
    'package.json': '{ "type": "module" }',
    'src/Store.ts': `export interface Store { get(key: string): string | undefined; set(key: string, value: string): void }
      export abstract class BaseStore implements Store {
        protected values = new Map<string, string>();
        abstract get(key: string): string | undefined;
        set(key: string, value: string) { this.values.set(key, value); }
      }`,
    'src/stores.ts': `import { BaseStore } from './Store.js';
      export class MemoryStore extends BaseStore { get(key: string) { return this.values.get(key); } }
      export class ForgetfulStore extends BaseStore { get() { return undefined; } }`,
  });

  const { stdout } = await run(root, 'node_modules/.bin/vitest run --reporter=json');

  expect(JSON.parse(stdout).testResults[0].assertionResults.map(({ title, status }) => [title, status])).toEqual([
    ['there are stores to test', 'passed'],
    ['MemoryStore gives back what it was given', 'passed'],
    ['ForgetfulStore gives back what it was given', 'failed'],
  ]);
});
