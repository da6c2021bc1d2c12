import { describe, expect, test } from 'vitest';
import { cli, move, packedProject, project, RUNNERS, read, run, write } from '#testing';

const tsconfig = (compilerOptions, more = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, noEmit: true, target: 'es2022', lib: ['es2022'], types: [], ...compilerOptions },
    ...more,
  });

const SOURCES = {
  'src/UserService.ts': 'export class UserService { find(id: number): string { return String(id); } }',
  'src/Ledger.ts': 'export default class Ledger { sum = 0; }\nexport enum Side { Debit }',
  'src/geometry.ts': 'export namespace Geometry.Flat { export class Circle { radius = 1; } }',
  'src/motor.ts': 'class Motor { rpm = 1; }\nexport { Motor as Drive };',
  "src/it's here/user-store.ts": 'export default new Map<string, number>();',
  'src/legacy.cts': 'class Legacy { old = true; }\nexport = Legacy;',
  'src/billing/Parser.ts': 'export class Parser { parseInvoice() {} }',
  'src/export/Parser.ts': 'export class Parser { parseRow() {} }',
  'src/shapes/a.ts': 'export class Point { x = 0; }',
  'src/shapes/b.ts': 'export function Point() { return 1; }',
  'src/Mailer.ts': 'export class Mailer { send() {} }',
  'src/old/mail.ts': 'export class Mailer { post() {} }',
  'src/__mocks__/UserService.ts': 'export class UserService { isFake = true; }',
  'scripts/release.ts': 'export const release: number = "not compiled";',
};

const EXPECTATIONS = `
  import { discover, getDiscoveryEngine, query, type Signature } from '@adaptive-tests/typescript';
  import type Ledger from '../src/Ledger.js';
  import type { Side } from '../src/Ledger.js';
  import type { Geometry } from '../src/geometry.js';
  import type { Drive } from '../src/motor.js';
  import type { Mailer } from '../src/Mailer.js';
  import type { Point } from '../src/shapes/a.js';

  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function gives<Wanted>(): <Actual>(value: Promise<Actual>) => Same<Actual, Wanted>;
  declare const loose: Signature, untyped: any, text: string;

  export async function check(): Promise<true[]> {
    const UserService = await discover({ name: 'UserService' });
    // @ts-expect-error: the method takes a number.
    new UserService().find('1');
    type Users = typeof UserService;
    return [
      gives<Users>()(discover('UserService')),
      gives<Users>()(discover({ name: 'UserService', type: 'class' })),
      gives<Users>()(discover({ name: 'UserService', type: 'class', methods: ['find'] })),
      gives<Users>()(getDiscoveryEngine().discoverTarget({ name: 'UserService' })),
      gives<typeof Ledger>()(discover('Ledger')),
      gives<typeof Side>()(discover({ name: 'Side', type: 'enum' })),
      gives<typeof Geometry.Flat.Circle>()(discover('Circle')),
      gives<typeof Drive>()(discover('Motor')),
      gives<typeof Drive>()(discover('Drive')),
      gives<Map<string, number>>()(discover('userStore')),
      gives<boolean>()(discover('Legacy').then((Legacy) => new Legacy().old)),
      gives<typeof Mailer>()(discover('Mailer')),
      gives<typeof Point>()(discover({ name: 'Point', type: 'class' })),
      gives<() => number>()(discover({ name: 'Point', type: 'function' })),

      gives<any>()(discover('Parser')),
      gives<any>()(discover({ name: 'Parser', type: 'class' })),
      gives<any>()(discover({ name: 'Mailer', methods: ['post'] })),
      gives<any>()(discover({ name: 'UserService', filePath: '__mocks__' })),
      gives<any>()(discover({ name: 'UserService', type: 'module' })),
      gives<any>()(discover('UserService', '/elsewhere')),
      gives<any>()(discover({ name: /Service$/ })),
      gives<any>()(discover('Unknown')),
      gives<any>()(discover(loose)),
      gives<any>()(discover(untyped)),
      gives<any>()(discover(text)),

      gives<Date>()(discover<Date>({ name: 'UserService' })),
      gives<typeof Mailer>()(discover<typeof Mailer>('Parser')),
      gives<any>()(discover<any>('UserService')),
      gives<Date[]>()(query().extending('Job').load<Date>()),
    ];
  }`;

const tsc = (root) => run(root, 'node_modules/.bin/tsc');

describe('the compiler', () => {
  test.each([
    ['6, with ES modules', RUNNERS.current, 'module', { module: 'nodenext' }],
    ['5, with CommonJS', RUNNERS.previous, 'commonjs', { module: 'commonjs' }],
  ])('%s, sees the real types, and again after a move', async (_, runners, type, options) => {
    const root = await packedProject(
      {
        ...SOURCES,
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': tsconfig(options, { include: ['test', 'src'] }),
        'test/types.test.ts': EXPECTATIONS,
      },
      runners,
    );
    const types = (args = '') => run(root, `node_modules/.bin/adaptive-tests types ${args}`);

    expect((await types('--check')).exitCode).toBe(1);
    expect(JSON.parse((await types('--json')).stdout)).toMatchObject({
      status: 'written',
      path: 'src/adaptive-tests.d.ts',
      ambiguous: ['Parser', 'Point'],
      warnings: [],
    });
    expect((await types('--check')).exitCode).toBe(0);

    move(root, 'src/UserService.ts', 'src/accounts/UserService.ts');
    expect((await types('--check')).exitCode).toBe(1);
    await types();
    expect(await tsc(root)).toMatchObject({ all: '', exitCode: 0 });
  });

  test('sees the types of JavaScript, and of ES modules from a CommonJS package', async () => {
    const root = await packedProject({
      'package.json': '{}',
      'tsconfig.json': tsconfig({ module: 'node16', allowJs: true }),
      'src/Cart.js': 'class Cart { count = 1; }\nmodule.exports = Cart;',
      'src/tax.js': 'exports.rate = () => 1;',
      'src/Widget.js': 'exports.default = class Widget { width = 1; };',
      'src/Order.mts': 'export default class Order { id = 1; }',
      'test/types.test.ts': `import { discover } from '@adaptive-tests/javascript';
        export async function check() {
          const all = [await discover('Cart'), await discover('rate'), await discover('Widget'), await discover('Order')] as const;
          const a: string = new all[0]().count;
          const b: string = all[1]();
          const c: string = new all[2]().width;
          const d: string = new all[3]().id;
        }`,
    });

    await cli(root, 'types');

    expect((await tsc(root)).all.match(/error .*/g)).toEqual(
      Array(4).fill("error TS2322: Type 'number' is not assignable to type 'string'."),
    );
  });
});

test('in a monorepo a package gets its own type, and the root gets none for a name that packages share', async () => {
  const root = project({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'tsconfig.json': '{}',
    'packages/a/package.json': '{}',
    'packages/a/tsconfig.json': '{ "extends": "./base" }',
    'packages/a/base.json': '{ "include": ["src/**/*"] /* inherited */ }',
    'packages/a/src/Client.ts': 'export class Client {}',
    'packages/b/package.json': '{}',
    'packages/b/other.ts': 'export class Client {}',
  });

  expect((await cli(root, 'types', '--json')).json).toMatchObject({ typed: 0, ambiguous: ['Client'] });
  expect((await cli(`${root}/packages/a`, 'types', '--json')).json).toMatchObject({ typed: 1, ambiguous: [] });
  expect(read(root, 'packages/a/src/adaptive-tests.d.ts')).toContain("import('./Client.js')");
});

test('follows references to the configuration that holds the tests, and warns where none sees the file', async () => {
  const root = project({
    'tsconfig.json':
      '{ "files": [], "references": [{ "path": "./tsconfig.node.json" }, { "path": "./tsconfig.app.json" }] }',
    'tsconfig.node.json': '{ "include": ["vite.config.ts"] }',
    'tsconfig.app.json': '{ "include": ["app"] }',
    'app/Cart.ts': 'export class Cart {}',
    'app/Cart.test.ts': '',
  });

  expect((await cli(root, 'types', '--json')).json).toMatchObject({ path: 'app/adaptive-tests.d.ts', warnings: [] });
  expect((await cli(root, 'types', '--out', 'all.d.ts')).stderr).toContain('tsconfig.app.json: leaves out all.d.ts');
});

test('never replaces a file that it did not write', async () => {
  const root = project({ 'src/Cart.ts': 'export class Cart {}' });
  write(root, { 'adaptive-tests.d.ts': 'declare const mine: 1;' });

  expect((await cli(root, 'types', '--json')).json.error.code).toBe('WRITE_FAILED');
  expect((await cli(root, 'types', '--out', 'src/Cart.ts', '--json')).json.error.code).toBe('INVALID_ARGUMENT');
  expect(read(root, 'adaptive-tests.d.ts')).toBe('declare const mine: 1;');
});
