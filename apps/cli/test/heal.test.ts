import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BIN, cli, commit, git, move, needs, project, read, run, write } from '#testing';

const model = (name, table, purpose) => `export class ${name} {
  purpose = '${purpose}';
  constructor(name) { this.name = name; }
  url() { return '/${table}/' + this.name; }
}
`;
const COUPON = model('Coupon', 'coupons', 'a discount to redeem');
const BRAND = model('Brand', 'brands', 'who makes it');
const WAREHOUSE = model('Warehouse', 'warehouses', 'where stock is kept');
const using = (name, path = '../src/models.js') => `import { ${name} } from '${path}';\nnew ${name}('a').url();\n`;

function committed(files) {
  const root = project(files);
  commit(root);
  return root;
}

/** Two tests of a class that went as a look-alike came. */
function inDoubt() {
  const root = committed({
    'src/models.js': COUPON + BRAND,
    'test/a.test.js': using('Coupon'),
    'test/b.test.js': using('Coupon'),
  });
  write(root, { 'src/models.js': BRAND + WAREHOUSE });
  return root;
}

describe('a refusal', () => {
  test('is one entry for all its files, and prints the command that answers it', async () => {
    const root = inDoubt();

    const { stdout, exitCode } = await cli(root, 'heal', '--write');

    expect(exitCode).toBe(1);
    expect(stdout.match(/^Unresolved: Coupon was deleted.*Warehouse.*\[2 files\]$/gm)).toHaveLength(1);
    const [, ...words] = /adaptive-tests heal .*/.exec(stdout)[0].split(' ');
    expect(words).toEqual(['heal', '--write', '--map', 'Coupon=Warehouse']);
    expect((await cli(root, ...words)).exitCode).toBe(0);
    expect(read(root, 'test/b.test.js')).toBe(using('Warehouse'));
    expect((await cli(root, ...words)).exitCode).toBe(0);
  });

  needs('script --version')('is asked about once on a terminal', async () => {
    const root = inDoubt();

    const { all, exitCode } = await run(root, `echo 1 | script -qec 'node ${BIN} heal --interactive' /dev/null`);

    expect([exitCode, all.match(/Which is right/g).length]).toEqual([0, 1]);
    expect(read(root, 'test/a.test.js')).toBe(using('Warehouse'));
  });

  test.each([true, false])('between two copies has a map for each, with history: %s', async (hasHistory) => {
    const root = project({ 'src/models.js': COUPON, 'test/a.test.js': using('Coupon') });
    if (hasHistory) commit(root);
    write(root, { 'src/models.js': null, 'src/a/models.js': COUPON, 'src/b/models.js': COUPON });

    const { maps } = (await cli(root, 'heal', '--json')).json.unresolved[0];

    expect(maps).toEqual(['src/models.js=src/a/models.js', 'src/models.js=src/b/models.js']);
    expect((await cli(root, 'heal', '--write', '--map', maps[1])).exitCode).toBe(0);
    expect(read(root, 'test/a.test.js')).toBe(using('Coupon', '../src/b/models.js'));
  });
});

test.each([
  ['Coupon', /one = between two sides/],
  ['Coupon=Nothing', /Nothing names no file, declaration or member/],
  ['Nothing=Warehouse', /Nothing names nothing/],
  ['src/none.js=src/models.js', /src\/none.js names nothing/],
  ['Coupon=Brand', /Brand names 2 declarations/],
  ['Brand.none=Warehouse.url', /Brand.none names nothing/],
])('--map %s is refused, and nothing is written', async (map, message) => {
  const root = inDoubt();
  write(root, { 'src/more.js': BRAND });

  const { json, exitCode } = await cli(
    root,
    'heal',
    '--write',
    '--json',
    '--map',
    'src/models.js:Coupon=Warehouse',
    '--map',
    map,
  );

  expect([exitCode, json.error.message]).toEqual([2, expect.stringMatching(message)]);
  expect(read(root, 'test/a.test.js')).toBe(using('Coupon'));
});

test('--map refuses an old name that two lost declarations had', async () => {
  const tests = { 'test/a.test.js': using('Coupon', '../src/a.js'), 'test/b.test.js': using('Coupon', '../src/b.js') };
  const root = committed({ 'src/a.js': COUPON, 'src/b.js': COUPON, 'src/c.js': BRAND, ...tests });
  write(root, { 'src/a.js': '', 'src/b.js': '' });

  expect(await cli(root, 'heal', '--map', 'Coupon=Brand')).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('src/a.js:Coupon, src/b.js:Coupon'),
  });
});

describe('exit 0 means checked', () => {
  test.each([
    ['a test that does not parse', { 'test/a.test.js': '<<<<<<< HEAD\n' }, [], 'test/a.test.js'],
    ['a binary test', { 'test/a.test.js': '\0\0\0\x01' }, [], 'test/a.test.js'],
    ['a named file of no language', { 'notes.txt': '' }, ['notes.txt'], 'notes.txt'],
    ['no test at all', { 'src/models.js': COUPON }, [], '.'],
  ])('%s is unchecked', async (_, files, paths, path) => {
    const root = committed(files);

    expect(await cli(root, 'heal', ...paths, '--json')).toMatchObject({ exitCode: 1, json: { unchecked: [{ path }] } });
    expect((await cli(root, 'heal', ...paths)).stdout).not.toContain('Nothing is broken');
  });

  test('heal.ignore and the comment take files and lines out of the check', async () => {
    const root = committed({
      'adaptive-tests.config.json': '{ "heal": { "ignore": ["test/old/**"] } }',
      'test/old/a.test.js': '<<<<<<< HEAD\n',
      'test/b.test.js':
        "// adaptive-tests-ignore\nimport {\n  a,\n} from './a.js';\nimport './b.js'; // adaptive-tests-ignore\nimport './c.js';\n",
    });

    expect((await cli(root, 'heal', '--json')).json).toMatchObject({ unchecked: [], unresolved: [{ from: './c.js' }] });
  });

  test('it says that history is missing, and which edits rest on a name', async () => {
    const root = project({ 'lib/models.js': COUPON, 'test/a.test.js': using('Coupon') });

    expect((await cli(root, 'heal', '--json')).json).toMatchObject({
      history: 'none',
      edits: [{ evidence: expect.stringMatching(/^by name alone/) }],
    });
    expect((await cli(root, 'heal')).stdout).toContain('There is no git history');
  });

  test('it names the source that the same move broke, which does not change the exit code', async () => {
    const others = { 'src/shop.js': using('Coupon', './models.js'), 'src/stale.js': "import './never.js';\n" };
    const root = committed({ 'src/models.js': COUPON, 'test/a.test.js': using('Coupon'), ...others });
    move(root, 'src/models.js', 'src/coupon.js');

    expect(await cli(root, 'heal', '--write', '--json')).toMatchObject({
      exitCode: 0,
      json: { history: 'full', alsoBroken: ['src/shop.js'] },
    });
  });

  test('a read-only test is reported, and left as it is', async () => {
    const root = committed({ 'src/models.js': COUPON, 'test/a.test.js': using('Coupon') });
    git(root, 'mv', 'src/models.js', 'src/coupon.js');
    chmodSync(join(root, 'test/a.test.js'), 0o444);

    expect(await cli(root, 'heal', '--write')).toMatchObject({
      exitCode: 1,
      stdout: expect.stringContaining('read-only'),
    });
    expect(read(root, 'test/a.test.js')).toBe(using('Coupon'));
  });
});
