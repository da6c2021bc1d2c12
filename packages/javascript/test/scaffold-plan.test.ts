import { describe, expect, test } from 'vitest';
import { project, scaffold } from '#testing';

const CART = 'export class Cart { add(item, count = 1) {} }';
const INSTALLED = { '@adaptive-tests/javascript': '1', jest: '1', 'ts-jest': '1' };
const manifest = (fields) => ({
  'package.json': JSON.stringify({ type: 'module', devDependencies: INSTALLED, ...fields }),
});
const plan = (files, target = 'src', options = {}) =>
  scaffold(project({ ...manifest(), ...files }), target, { dryRun: true, ...options });
const pathsOf = ({ files }) => files.map(({ path }) => path);

test('writes one real test, and a pending case that spells out each call', async () => {
  const source = `export abstract class Cart {
    constructor(owner: string) {}
    static async load<T>(id: number, ...tags: T[]): Promise<void> {}
    protected reset() {}
  }
  export class Till { constructor(readonly float: number) {} open(key?: string): boolean { return true; } }`;

  const { files } = await plan({ 'src/Cart.ts': source }, 'src', { framework: 'vitest' });

  expect(files[0].text).toContain("discover({ name: 'Cart', methods: ['load'] })");
  expect(files[0].text).toContain(
    "// await Cart.load(id, ...tags);\n  test.todo('static load(id: number, ...tags: T[])');",
  );
  expect(files[0].text).toContain("// const result = new Till(float).open(key);\n  test.todo('open(key?: string)');");
  expect(files[0].text).not.toContain('reset');
});

describe('the place of a test', () => {
  test.each([
    ['is tests/ in a new project', {}, 'tests/shop/Cart.test.js'],
    ['follows tests beside the source', { 'src/tax.spec.js': '' }, 'src/shop/Cart.spec.js'],
    ['follows __tests__ folders', { 'src/a/__tests__/tax.test.js': '' }, 'src/shop/__tests__/Cart.test.js'],
    ['follows a folder of tests', { 'test/unit/tax.test.js': '' }, 'test/unit/shop/Cart.test.js'],
    ["obeys Jest's roots", manifest({ jest: { roots: ['<rootDir>/src'] } }), 'src/shop/Cart.test.js'],
    [
      "obeys Jest's testMatch",
      manifest({ jest: { testMatch: ['**/checks/**/*.unit.js'] } }),
      'checks/shop/Cart.unit.js',
    ],
    [
      "obeys Vitest's include",
      { 'vitest.config.js': "export default { test: { include: ['spec/**/*.spec.js'] } };" },
      'spec/shop/Cart.spec.js',
    ],
  ])('%s', async (_, files, path) => {
    expect(pathsOf(await plan({ 'src/shop/Cart.js': CART, ...files }))).toEqual([path]);
  });

  test('stays inside the rootDir of a program that would compile it', async () => {
    const files = { 'src/Cart.ts': CART, 'tsconfig.json': '{ "compilerOptions": { "rootDir": "src" } }' };

    expect(pathsOf(await plan(files))).toEqual(['src/Cart.test.ts']);
  });

  test('is that of the test that the subject has, whatever its ending', async () => {
    const { files } = await plan({ 'src/Cart.tsx': CART, 'src/Cart.spec.tsx': '' });

    expect(files).toMatchObject([{ path: 'src/Cart.spec.tsx', status: 'exists' }]);
  });

  test('is never that of another subject', async () => {
    const files = {
      'src/Cart.js': `${CART}\nexport function empty() {}`,
      'src/a/tax.js': CART.replace('Cart', 'A'),
      'src/a/tax.mjs': CART.replace('Cart', 'B'),
    };

    expect(pathsOf(await plan(files, 'src/a'))).toEqual(['tests/a/tax-js.test.js', 'tests/a/tax-mjs.test.js']);
    expect(pathsOf(await plan(files, 'Cart'))).toEqual(['tests/Cart.test.js']);
    expect(pathsOf(await plan(files, 'empty'))).toEqual(['tests/Cart.empty.test.js']);
  });
});

test("the command starts in the runner's package, with what its script sets", async () => {
  const { files } = await plan(
    {
      ...manifest({ workspaces: ['packages/*'] }),
      'packages/my shop/package.json': JSON.stringify({
        type: 'module',
        scripts: { test: 'cross-env TZ=UTC mocha -r ./setup.js' },
      }),
      'packages/my shop/src/Cart.js': CART,
    },
    'packages',
  );

  expect(files[0].run).toBe("cd 'packages/my shop' && TZ=UTC npx mocha -r ./setup.js test/Cart.test.js");
});

test('names a package that the test needs and the project lacks, and skips a file of types', async () => {
  const { warnings, skipped } = await plan({
    ...manifest({ devDependencies: { '@adaptive-tests/typescript': '1', jest: '1' } }),
    'src/Cart.ts': CART,
    'src/types.ts': 'export interface Line { total(): number }',
  });

  expect(warnings).toEqual([{ path: 'package.json', message: expect.stringContaining('lacks ts-jest') }]);
  expect(skipped).toMatchObject([{ path: 'src/types.ts' }]);
});
