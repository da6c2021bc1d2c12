import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { move, project } from '#testing';

const require = createRequire(import.meta.url);
const { applyRules, query } = require('../dist/index.cjs');

const names = async (chain) => (await chain.get()).map(({ name }) => name);

describe('a query', () => {
  const root = project({
    'adaptive-tests.config.json': '{ "scopes": { "backend": ["packages/api", "packages/jobs/src"] } }',
    'packages/jobs/src/Job.ts': `export interface Runnable { run(): void }
        export abstract class Job implements Runnable { retries = 1; run() {} }`,
    'packages/jobs/src/jobs.ts': `import { Job } from './Job.js';
        @Cron('0 3 * * *', { zone: 'UTC' }) export class Backup extends Job {}
        @Cron('@daily') export class FullBackup extends Backup {}
        class Hidden extends Job {}`,
    'packages/jobs/scripts/Seed.ts': `import { Job } from '../src/Job.js';\n@Cron() export class Seed extends Job {}`,
    'packages/jobs/src/__mocks__/Fake.ts': `import { Job } from '../Job.js';\nexport class Fake extends Job {}`,
    'packages/api/src/Users.ts': `@Controller('/users') export class Users {
          @Inject('db') store;
          limit = 10;
          @Get('/:id') show(id: string) {}
          @Post(base + '/new') create() {}
          helper() {}
        }`,
    'web/Page.js': 'export function Page() {}',
  });
  const all = query(root);

  test('narrows by place, ancestor, attribute and predicate', async () => {
    const jobs = all.in('packages/*/src').extending('Job');

    expect(await names(jobs)).toEqual(['Backup', 'FullBackup', 'Hidden']);
    expect(await names(jobs.withAttribute('Cron').where(({ name }) => name.startsWith('Full')))).toEqual([
      'FullBackup',
    ]);
    expect(await names(jobs.where(async ({ exported }) => !exported))).toEqual(['Hidden']);
    expect(await names(all.withMethod('run').withProperty('retries').exported().in('packages/jobs/scripts'))).toEqual([
      'Seed',
    ]);
    expect(await names(all.inLanguage('javascript').ofType('function'))).toEqual(['Page']);
  });

  test('is never changed by a step, and every step narrows', async () => {
    const backups = all.named(/Backup$/);

    expect(await names(backups.named(/^(Full|Seed)/))).toEqual(['FullBackup']);
    expect(await names(all.ofType('class').ofType('interface'))).toEqual([]);
    expect(await names(all.in('packages').in('web', 'packages/api'))).toEqual(['Users']);
    (await backups.get()).pop();
    expect(await names(backups)).toEqual(['Backup', 'FullBackup']);
  });

  test('keeps only what is instantiable, in a set that the configuration names', async () => {
    const runnable = all.in('backend').implementing('Runnable');

    expect(await names(runnable)).toEqual(['Job', 'Backup', 'FullBackup', 'Hidden']);
    expect(await names(runnable.instantiable().exported())).toEqual(['Backup', 'FullBackup']);
  });

  test('gives the literal arguments of attributes on types, methods and properties', async () => {
    const [backup] = await all.named('Backup').get();
    const controllers = all.withAttribute('Controller');

    expect(backup.attributeDetails).toEqual([{ name: 'Cron', arguments: ['0 3 * * *', { zone: 'UTC' }] }]);
    expect(await all.methods().withAttribute('@Get').get()).toMatchObject([
      {
        name: 'show',
        path: 'packages/api/src/Users.ts',
        line: 4,
        owner: { name: 'Users' },
        attributes: [{ arguments: ['/:id'] }],
      },
    ]);
    expect(await controllers.methods().named(/^cr/).get()).toMatchObject([{ attributes: [{ arguments: [null] }] }]);
    expect(await names(controllers.properties())).toEqual(['store', 'limit']);
    expect(await names(controllers.properties().where(({ attributes }) => attributes))).toEqual(['store']);
  });

  test('refuses a step that would narrow nothing, and a type that does not exist', async () => {
    for (const step of [
      () => all.in(),
      () => all.named(undefined),
      () => all.where('x'),
      () => all.methods().named(''),
    ]) {
      expect(step).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
    }
    await expect(all.ofType('clas').get()).rejects.toMatchObject({ code: 'INVALID_SIGNATURE' });
  });
});

const PLUGINS = {
  'src/Plugin.js': 'module.exports = class Plugin {};',
  'src/plugins/search.js': `exports.Search = class extends require('../Plugin.js') {};`,
  'src/plugins/auth.js': `const Plugin = require('../Plugin.js');
    class Tokens extends Plugin {}
    class Auth extends Plugin {}
    module.exports = { Auth, Tokens };`,
};

test('load gives the very objects of what passes, and a kept query sees a move', async () => {
  const root = project({
    ...PLUGINS,
    'src/broken.js': `exports.Broken = class extends require('./Plugin.js') {};\nthrow 1;`,
  });
  const plugins = query(root)
    .extending('Plugin')
    .where(({ name }) => name !== 'Broken');
  const { Auth, Tokens } = require(join(root, 'src/plugins/auth.js'));

  const [first, second, ...rest] = await plugins.load();
  move(root, 'src/plugins/search.js', 'src/add-ons/search.js');

  expect(first).toBe(Tokens);
  expect(second).toBe(Auth);
  expect(rest).toHaveLength(1);
  expect(await names(plugins)).toEqual(['Search', 'Tokens', 'Auth']);
  await expect(query(root).extending('Plugin').load()).rejects.toMatchObject({ code: 'LOAD_FAILED', cause: 1 });
});

test('rules run in their order, then by path and line, and one action at a time', async () => {
  const root = project(PLUGINS);
  const log = [];
  const slowly = async ({ name }) => {
    log.push(`${name}...`);
    await new Promise(setImmediate);
    log.push('done');
  };

  await applyRules(
    [
      { match: { extends: 'Plugin' }, action: slowly },
      { match: ({ path }) => path === 'src/Plugin.js', action: async (_, { load }) => log.push(await load()) },
      { match: 'Auth', action: ({ line }) => log.push(line) },
    ],
    root,
  );

  expect(log).toEqual([
    'Tokens...',
    'done',
    'Auth...',
    'done',
    'Search...',
    'done',
    require(join(root, 'src/Plugin.js')),
    3,
  ]);
});

test.each([
  [{ match: { extend: 'Plugin' }, action() {} }, 'INVALID_SIGNATURE'],
  [{ match: 'Auth' }, 'INVALID_ARGUMENT'],
])('a bad rule stops all of them before any has acted', async (bad, code) => {
  const acted = [];
  const good = { match: 'Auth', action: ({ name }) => acted.push(name) };

  await expect(applyRules([good, bad], project(PLUGINS))).rejects.toMatchObject({ code });
  expect(acted).toEqual([]);
});
