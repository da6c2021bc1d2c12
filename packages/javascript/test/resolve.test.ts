import { expect, test } from 'vitest';
import { commit, heal, move, project, read, write } from '#testing';

const CART = 'export class Cart {\n  add() {}\n}\n';
const json = JSON.stringify;
const paths = (options, more) => json({ compilerOptions: options, ...more });
const AT = { paths: { '@/*': ['./src/*'] } };

// Each project is healthy as it is. Once its cart has moved, the import is repaired in the same style.
test.each([
  ['a relative path', {}, '../src/cart', '../src/shop/cart'],
  ['.js for .ts', {}, '../src/cart.js', '../src/shop/cart.js'],
  ['.ts', {}, '../src/cart.ts', '../src/shop/cart.ts'],
  ['a query', {}, '../src/cart.ts?fresh', '../src/shop/cart.ts?fresh'],
  [
    'paths, with comments',
    { 'tsconfig.json': '{ // a\n "compilerOptions": { "paths": { "@/*": ["./src/*",], } } }' },
    '@/cart',
    '@/shop/cart',
  ],
  [
    "Babel's alias",
    { '.babelrc': json({ plugins: [['module-resolver', { alias: { '@': './src' } }]] }) },
    '@/cart',
    '@/shop/cart',
  ],
  [
    "Babel's root",
    { 'babel.config.js': "module.exports = { plugins: [['module-resolver', { root: ['.'] }]] };" },
    'src/cart',
    'src/shop/cart',
  ],
  ['jsconfig', { 'jsconfig.json': paths(AT) }, '@/cart.js', '@/shop/cart.js'],
  ['baseUrl', { 'tsconfig.json': paths({ baseUrl: '.' }) }, 'src/cart', 'src/shop/cart'],
  [
    'extends',
    {
      'tsconfig.json': json({ extends: ['./config/base'] }),
      'config/base.json': paths({ paths: { '~/*': ['../src/*'] } }),
    },
    '~/cart',
    '~/shop/cart',
  ],
  [
    'extends from a package',
    {
      'tsconfig.json': json({ extends: 'base' }),
      'node_modules/base/package.json': '{}',
      'node_modules/base/tsconfig.json': paths({ paths: { '~/*': [`$\{configDir}/src/*`] } }),
    },
    '~/cart',
    '~/shop/cart',
  ],
  [
    'references',
    {
      'tsconfig.json': json({ files: [], references: [{ path: './config/test.json' }] }),
      'config/test.json': paths({ baseUrl: '..', ...AT }, { include: ['../test/**/*'] }),
    },
    '@/cart',
    '@/shop/cart',
  ],
  [
    'a sibling alias',
    { 'tsconfig.json': paths({ paths: { '@cart': ['./src/cart'], '@shop/*': ['./src/shop/*'] } }) },
    '@cart',
    '@shop/cart',
  ],
  [
    'imports',
    { 'package.json': json({ imports: { '#app/*': { node: './src/*.js' } } }) },
    '#app/cart',
    '#app/shop/cart',
  ],
  [
    'its own name, unbuilt',
    { 'package.json': json({ name: 'app', exports: { './*': { import: './dist/esm/*.js' } } }) },
    'app/cart',
    'app/shop/cart',
    true,
  ],
  [
    'moduleNameMapper',
    { 'package.json': json({ jest: { moduleNameMapper: { '^@app/(.*)$': '<rootDir>/src/$1' } } }) },
    '@app/cart',
    '@app/shop/cart',
  ],
  [
    'jest.config.js',
    {
      'jest.config.js':
        "const config = { rootDir: 'src', moduleNameMapper: { '^~/(.+)\\\\.js$': '<rootDir>/$1' } };\nmodule.exports = config;",
    },
    '~/cart.js',
    '~/shop/cart.js',
  ],
  ['modulePaths', { 'jest.config.json': json({ modulePaths: ['<rootDir>'] }) }, 'src/cart', 'src/shop/cart'],
  [
    'a Vite alias',
    {
      'vite.config.ts':
        "export default defineConfig({ resolve: { alias: { '@': fileURLToPath(new URL('./src', import.meta.url)) } } });",
    },
    '@/cart',
    '@/shop/cart',
  ],
  [
    'a Vitest list',
    {
      'vitest.config.mjs':
        "const r = (p) => path.resolve(__dirname, p);\nexport default { test: { alias: [{ find: /^~\\//, replacement: r('src') + '/' }] } };",
    },
    '~/cart',
    '~/shop/cart',
  ],
])('resolves and keeps %s', async (_, files, before, after, needsHistory) => {
  const importing = (specifier) => `import { Cart } from '${specifier}';\n`;
  const root = project({ ...files, 'src/cart.ts': CART, 'test/cart.test.ts': importing(before) });
  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [], warnings: [] });

  if (needsHistory) commit(root);
  move(root, 'src/cart.ts', 'src/shop/cart.ts');
  await heal(root, { write: true });

  expect(read(root, 'test/cart.test.ts')).toBe(importing(after));
});

const workspace = {
  'package.json': json({ workspaces: ['packages/*'] }),
  'packages/shop/package.json': json({ name: '@acme/shop', exports: { '.': './dist/index.js' } }),
  'packages/shop/src/index.ts': "export * from './cart.js';\nexport const open = true;\n",
  'packages/shop/src/cart.ts': CART,
  'packages/kit/package.json': json({ name: '@acme/kit', main: 'dist/index.js' }),
  'packages/kit/src/index.ts': 'export const version = 1;\n',
  'packages/app/package.json': json({ name: 'app', dependencies: { '@acme/shop': 'workspace:*' } }),
  'packages/app/a.test.ts': "import { Cart } from '@acme/shop';\n",
};

test.each([
  [
    'is renamed',
    { 'packages/shop/package.json': json({ name: '@acme/store', exports: './dist/index.js' }) },
    '@acme/store',
  ],
  [
    'gives a class to another',
    {
      'packages/shop/src/cart.ts': null,
      'packages/shop/src/index.ts': 'export const open = true;\n',
      'packages/kit/src/cart.ts': CART,
      'packages/kit/src/index.ts': "export * from './cart';\n",
    },
    '@acme/kit',
  ],
])('follows a workspace package that %s', async (_, change, to) => {
  const root = project(workspace);
  commit(root);
  write(root, change);

  expect(await heal(root)).toMatchObject({ edits: [{ from: '@acme/shop', to }], unresolved: [] });
});

test("does not reach round a package's exports", async () => {
  const root = project(workspace);
  commit(root);
  write(root, { 'packages/shop/src/index.ts': 'export const open = true;\n' });

  expect(await heal(root)).toMatchObject({
    edits: [],
    unresolved: [{ reason: expect.stringContaining('not export') }],
  });
});

test('says nothing of what is healthy, or no file of the project', async () => {
  const root = project({
    'package.json': json({
      dependencies: { cart: '1' },
      jest: { moduleNameMapper: { '\\.css$': 'identity-obj-proxy' } },
    }),
    '.gitignore': 'generated/\n',
    'src/cart.ts': CART,
    'src/data.json': '{}',
    'src/open.js': 'for (const name of names) exports[name] = name;',
    'src/barrel.js': "export * from 'cart';",
    'src/typed.js': 'export const a = 1;',
    'src/typed.d.ts': 'export interface Options {}',
    'src/plain.js': 'module.exports = { limit: 3 };',
    'test/a.test.ts': `
      import { Cart } from 'cart';
      import { Cart as Other } from 'not-installed';
      import { Cart as Built } from '../generated/cart';
      import { anything } from '../src/open';
      import { passedOn } from '../src/barrel';
      import { a, type Options } from '../src/typed.js';
      import data, { key } from '../src/data.json' with { type: 'json' };
      import source from '../src/cart.ts?raw';
      import './gone.css';
      import 'virtual:routes';
      import native from '../native/cart';
      // @ts-expect-error
      import { Removed } from '../src/cart';
      const { limit, unused, optional = 1 } = require('../src/plain');
      use(limit, optional);
      jest.mock('../native/cart', () => ({}), { virtual: true });
      expect(() => require('../old/cart')).toThrow();
      require(\`../src/$\{name}\`);`,
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [], warnings: [] });
});
