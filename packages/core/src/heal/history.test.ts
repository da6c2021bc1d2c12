import { chmodSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, commit, git, heal, move, project, read, write } from '#testing';

const invoices =
  'export class Parser {\n  parseInvoice(text) { return text.split(";").map(Number); }\n  total(lines) { return lines.reduce((sum, line) => sum + line, 0); }\n}\n';
const rows = 'export class Parser {\n  parseRow(row) { return JSON.parse(row); }\n}\n';
const TEST = 'test/parser.test.js';
const importing = (path) => `import { Parser } from '${path}';\nnew Parser();\n`;
const files = {
  'src/billing/parser.js': invoices,
  'src/export/parser.js': rows,
  [TEST]: importing('../src/billing/parser.js'),
};

function committed(contents = files) {
  const root = project(contents);
  commit(root);
  return root;
}

function moreCommits(root, count) {
  for (let index = 0; index < count; index++) git(root, 'commit', '-q', '--allow-empty', '-m', 'Other work');
}

describe('history tells namesakes apart', () => {
  test.each([
    ['uncommitted', () => {}],
    ['staged', (root) => git(root, 'add', '-A')],
    ['many commits back', (root) => [commit(root), moreCommits(root, 20)]],
  ])('where the move is %s', async (_, after) => {
    const root = committed();
    move(root, 'src/billing/parser.js', 'src/invoices/reader.js');
    after(root);

    const { edits, unresolved } = await heal(root, { write: true });

    expect(edits).toMatchObject([
      {
        path: TEST,
        line: 1,
        to: '../src/invoices/reader.js',
        evidence: expect.stringContaining('src/billing/parser.js became'),
      },
    ]);
    expect([unresolved, read(root, TEST)]).toEqual([[], importing('../src/invoices/reader.js')]);
    expect((await heal(root)).edits).toEqual([]);
  });

  test('through several moves, with edits between them', async () => {
    const root = committed();
    move(root, 'src/billing/parser.js', 'src/a.js');
    commit(root);
    write(root, { 'src/a.js': 'export class Parser { everythingElse() {} }' });
    commit(root);
    move(root, 'src/a.js', 'lib/b.js');

    expect((await heal(root)).edits).toMatchObject([{ to: '../lib/b.js' }]);
  });

  test('where both move at once, to places that suggest the other', async () => {
    const root = committed();
    move(root, 'src/billing/parser.js', 'lib/export/parser.js');
    move(root, 'src/export/parser.js', 'lib/billing/parser.js');

    expect((await heal(root)).edits).toMatchObject([{ to: '../lib/export/parser.js' }]);
  });

  test('where the test itself moved', async () => {
    const root = committed();
    move(root, TEST, 'test/unit/billing/parser.test.js');

    expect((await heal(root)).edits).toMatchObject([{ to: '../../../src/billing/parser.js' }]);
  });

  test.each([
    ['uncommitted', () => {}],
    ['committed', commit],
  ])("where the test's own move, %s, brings it beside another helper", async (_, after) => {
    const text = (up) =>
      `import { make } from '${up ? '..' : '.'}/helper.js';\n\n${importing(`${up}../src/billing/parser.js`)}`;
    const helpers = { 'test/helper.js': 'export const make = 1;', 'test/unit/helper.js': 'export const make = 2;' };
    const root = committed({ ...files, ...helpers, [TEST]: text('') });
    move(root, TEST, 'test/unit/parser.test.js');
    after(root);

    await heal(root, { write: true });

    expect(read(root, 'test/unit/parser.test.js')).toBe(text('../'));
  });

  test('in a root below the top of its repository', async () => {
    const top = committed(Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text])));
    move(top, 'app/src/billing/parser.js', 'app/lib/parser.js');
    commit(top);

    expect((await heal(join(top, 'app'))).edits).toMatchObject([{ to: '../lib/parser.js' }]);
  });
});

describe('refuses', () => {
  const refuses = async (root, reason, candidates) =>
    expect(await heal(root, { write: true })).toMatchObject({
      edits: [],
      unresolved: [{ path: TEST, reason: expect.stringMatching(reason), candidates }],
    });

  test('a namesake that was there all along', async () => {
    const root = committed();
    write(root, { 'src/billing/parser.js': null });
    await refuses(root, /deleted/, ['src/export/parser.js']);
    commit(root);
    moreCommits(root, 5);
    await refuses(root, /deleted/, ['src/export/parser.js']);
  });

  test('a namesake that moved as the code was deleted', async () => {
    const root = committed();
    write(root, { 'src/billing/parser.js': null });
    move(root, 'src/export/parser.js', 'src/billing/v2/parser.js');

    await refuses(root, /deleted/, ['src/billing/v2/parser.js']);
  });

  test("a file of the old name that is another's copy", async () => {
    const root = committed({ ...files, 'src/export/parser.js': invoices.replace('";"', '"tab"') });
    move(root, 'src/export/parser.js', 'src/reader.js');
    commit(root);
    write(root, { 'src/billing/parser.js': null });
    move(root, 'src/reader.js', 'lib/parser.js');

    await refuses(root, /deleted/, ['lib/parser.js']);
  });

  test('a new and unrelated namesake', async () => {
    const root = committed({ ...files, 'src/export/parser.js': '' });
    write(root, { 'src/billing/parser.js': null, 'src/csv/parser.js': rows });

    await refuses(root, /deleted/, ['src/csv/parser.js']);
  });

  test('to choose between two copies', async () => {
    const root = committed({ ...files, 'src/export/parser.js': '' });
    write(root, { 'src/billing/parser.js': null, 'src/a/parser.js': invoices, 'src/b/parser.js': invoices });

    await refuses(root, /does not show/, ['src/a/parser.js', 'src/b/parser.js']);
  });

  test('code that has become a test double', async () => {
    const root = committed({ 'src/billing/parser.js': invoices, [TEST]: files[TEST] });
    move(root, 'src/billing/parser.js', 'src/__mocks__/parser.js');

    await refuses(root, /test double/, []);
  });

  test('a path that no commit ever held', async () => {
    const root = committed({ 'src/export/parser.js': rows, [TEST]: files[TEST] });
    moreCommits(root, 1);

    await refuses(root, /no commit shows/, ['src/export/parser.js']);
  });

  test('several answers without git, or in a shallow clone', async () => {
    const origin = committed();
    move(origin, 'src/billing/parser.js', 'src/invoices/parser.js');
    commit(origin);
    const clone = project();
    git(clone, 'clone', '-q', '--depth=1', `file://${origin}`, '.');
    write(origin, { '.git': null });

    for (const root of [origin, clone])
      await refuses(root, /no history/, ['src/export/parser.js', 'src/invoices/parser.js']);
  });

  test('to take a name out from under a mock', async () => {
    const root = committed({ ...files, [TEST]: `${files[TEST]}vi.mock('../src/billing/parser.js');\n` });
    write(root, { 'src/billing/parser.js': 'export const rest = 1;', 'src/billing/reader.js': invoices });

    await refuses(root, /mocks this module/, ['src/billing/reader.js']);
  });
});

test('a file that is not built yet is neither healed nor reported', async () => {
  const root = project({ '.gitignore': 'src/billing/\n', 'src/export/parser.js': rows, [TEST]: files[TEST] });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});

test('follows a file on from a place that a namesake has taken since', async () => {
  const root = committed();
  for (const [from, to] of [
    ['billing', 'a'],
    ['a', 'b'],
    ['export', 'a'],
  ]) {
    move(root, `src/${from}/parser.js`, `src/${to}/parser.js`);
    commit(root);
  }

  expect((await heal(root)).edits).toMatchObject([{ to: '../src/b/parser.js' }]);
});

test.each([
  ['export default', "import Parser from '../src/a.js';", { edits: [{ line: 1 }] }, '{ Parser }'],
  ['module.exports =', "const Parser = require('../src/a.js');", { unresolved: [{ line: 1 }] }, 'src/a.js'],
])('does not follow `%s` to another class of the moved file', async (form, line, result, text) => {
  const classes = `${form === 'export default' ? invoices : invoices.replace('export ', '')}class Shop {}\n`;
  const root = committed({ 'src/a.js': `${classes}${form} Parser;`, [TEST]: `${line}\nnew Parser();` });
  write(root, { 'src/a.js': null, 'lib/a.js': `${classes}${form} Shop;` });

  expect(await heal(root, { write: true })).toMatchObject(result);
  expect(read(root, TEST)).toContain(text);
});

describe('a discover() call', () => {
  const calling = (signature) =>
    `import { discover } from '@adaptive-tests/javascript';\nawait discover(${signature});\n`;

  test('gets the new name of a renamed class', async () => {
    const root = committed({ 'src/parser.js': invoices, [TEST]: calling("{ name: 'Parser', type: 'class' }") });
    write(root, { 'src/parser.js': null, 'src/reader.js': invoices.replace('Parser', 'InvoiceReader') });

    await heal(root, { write: true });

    expect(read(root, TEST)).toBe(calling("{ name: 'InvoiceReader', type: 'class' }"));
  });

  test('follows a renamed class past the example that now has its name', async () => {
    const example = { 'examples/a.js': 'export class Parser { show() {} }' };
    const root = committed({ 'src/parser.js': invoices, ...example, [TEST]: calling("{ name: 'Parser' }") });
    write(root, { 'src/parser.js': invoices.replace('Parser', 'InvoiceReader') });

    expect((await heal(root)).edits).toMatchObject([{ from: 'Parser', to: 'InvoiceReader' }]);
  });

  test('is reported where it is ambiguous, or matches nothing', async () => {
    const root = project({ ...files, [TEST]: `${calling("{ name: 'Parser' }")}await discover({ name: 'Lexer' });\n` });

    expect((await heal(root)).unresolved).toMatchObject([
      { line: 2, reason: expect.stringContaining("methods: ['parseRow']") },
      { line: 3, reason: 'nothing matches it' },
    ]);
  });
});

test.each([
  ['CRLF and a BOM', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['mixed line ends', (text) => Buffer.from(text.replace('\n', '\r\n'))],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(`${text}// caf\xe9 \x80\n`, 'latin1')],
])('the edit keeps %s, and the mode', async (_, save) => {
  const root = project({ 'lib/parser.js': invoices, [TEST]: save(files[TEST]) });
  chmodSync(join(root, TEST), 0o750);

  await heal(root, { write: true });

  expect(readFileSync(join(root, TEST))).toEqual(save(importing('../lib/parser.js')));
  expect(statSync(join(root, TEST)).mode & 0o777).toBe(0o750);
});

test('the command is a check until it is told to write', async () => {
  const root = project({ 'lib/parser.js': invoices, [TEST]: files[TEST], 'src/app.js': importing('./parser.js') });

  expect(await cli(root, 'heal')).toMatchObject({
    exitCode: 1,
    stdout: expect.stringContaining("+import { Parser } from '../lib/parser.js';"),
  });
  expect((await cli(root, 'heal', '--format', 'github')).stdout).toMatch(/^::error file=test\/parser.test.js,line=1,/);
  expect((await cli(root, 'heal', '--write')).exitCode).toBe(0);
  expect(read(root, 'src/app.js')).toBe(importing('./parser.js'));
  expect((await cli(root, 'heal', 'src', '--write', '--json')).json.edits).toMatchObject([{ path: 'src/app.js' }]);
});

test('a new constant of the same short value is not the heir of a deleted one', async () => {
  const limit = (name) => `export const ${name}: number | undefined = 5 * 60;\n`;
  const root = committed({ 'src/a.ts': limit('LONGEST'), 'test/a.test.ts': "import { LONGEST } from '../src/a';\n" });
  write(root, { 'src/a.ts': limit('SHORTEST') });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ line: 1 }] });
});

describe('where a commit took only the deletion of a move', () => {
  function halfCommitted(added) {
    const root = committed();
    write(root, { 'src/billing/parser.js': null });
    commit(root);
    write(root, added);
    return root;
  }

  test('follows the file to its copy', async () => {
    expect(await heal(halfCommitted({ 'src/reader.js': invoices }))).toMatchObject({
      edits: [{ to: '../src/reader.js', evidence: expect.stringContaining('came back') }],
      unresolved: [],
    });
  });

  test.each([
    ['a new namesake', { 'src/reader.js': rows }],
    ['two copies', { 'src/a.js': invoices, 'src/b.js': invoices }],
    ['a copy among the doubles', { 'src/__mocks__/parser.js': invoices }],
  ])('refuses %s', async (_, added) => {
    expect(await heal(halfCommitted(added))).toMatchObject({ edits: [], unresolved: [{ line: 1 }] });
  });
});
