import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cli, discover, project, why } from '#testing';

const parser = (method = 'parse') => `export class Parser { ${method}() {} }`;
const paths = (declarations) => declarations.map(({ path }) => path);

describe('what never wins', () => {
  test.each(['src/__mocks__', 'mocks', 'src/fakes', 'stubs', 'fixtures', 'testdata', 'test', 'src/__tests__'])(
    'a match in %s is only a near miss',
    async (folder) => {
      const root = project({ [`${folder}/Parser.js`]: parser() });

      expect(await discover(root, { name: 'Parser' })).toMatchObject({
        status: 'not-found',
        nearMisses: [{ path: `${folder}/Parser.js` }],
      });
    },
  );

  test('filePath lets a double win only where it asks for one', async () => {
    const root = project({ 'src/__mocks__/Parser.js': parser() });
    const statusWith = async (filePath) => (await discover(root, { name: 'Parser', filePath })).status;

    for (const asks of ['__mocks__', '**/__mocks__/*', /mocks/, 'src/__mocks__/Parser.js'])
      expect(await statusWith(asks)).toBe('found');
    for (const merelyMatches of ['src/', 'src/**', 'Parser', /\.js$/])
      expect(await statusWith(merelyMatches)).toBe('not-found');
  });

  test('a folder whose name plays no part in being a double does not ask for one', async () => {
    const root = project({ 'src/features/latest/__mocks__/Parser.js': parser() });

    for (const filePath of ['features/', 'latest'])
      expect((await discover(root, { name: 'Parser', filePath })).status).toBe('not-found');
  });

  test('dependencies and ignored files win only where filePath names their folder', async () => {
    const root = project({ '.gitignore': 'out/\n', 'out/Parser.js': parser(), 'node_modules/csv/Parser.js': parser() });

    expect((await discover(root, { name: 'Parser', filePath: '**/*.js' })).status).toBe('not-found');
    expect((await discover(root, { name: 'Parser', filePath: 'out/' })).match.path).toBe('out/Parser.js');
    expect((await discover(root, { name: 'Parser', filePath: 'node_modules/csv' })).match.path).toBe(
      'node_modules/csv/Parser.js',
    );
  });
});

describe('several competitors', () => {
  test('a lead of ten wins, and names its rivals', async () => {
    const root = project({
      'src/Parser.js': parser(),
      'src/text.js': parser(),
      'examples/text.js': parser(),
      'src/hidden.js': 'class Parser {}',
    });

    const answer = await discover(root, { name: 'Parser' });

    expect(answer.match.path).toBe('src/Parser.js');
    expect(paths(answer.rivals)).toEqual(['src/text.js']);
  });

  test('a rival is an error in strict mode', async () => {
    const files = { 'src/Parser.js': parser(), 'src/text.js': parser('read') };
    const configured = project({ ...files, 'adaptive-tests.config.json': '{ "discovery": { "strict": true } }' });

    expect((await discover(configured, { name: 'Parser' })).status).toBe('ambiguous');
    expect(await cli(project(files), 'discover', 'Parser', '--strict', '--json')).toMatchObject({
      exitCode: 1,
      json: { status: 'ambiguous' },
    });
  });

  test('mention counts never decide', async () => {
    const root = project({
      'src/a/Parser.js': `${parser()}\n${'// Parser parse\n'.repeat(9)}`,
      'src/b/Parser.js': parser(),
    });

    expect((await discover(root, { name: 'Parser', methods: ['parse'] })).status).toBe('ambiguous');
  });

  test('a barrel and a symbolic link are the same declaration', async () => {
    const root = project({ 'src/Parser.js': parser(), 'src/index.js': "export { Parser } from './Parser.js';" });
    symlinkSync('Parser.js', join(root, 'src/Linked.js'));
    symlinkSync('src', join(root, 'lib'));

    expect(await discover(root, { name: 'Parser' })).toMatchObject({ match: { path: 'src/Parser.js' }, rivals: [] });
  });

  test('the signature offered for each competitor selects it alone', async () => {
    const folder = fc.constantFrom('src/a', 'src/b', 'src/a/a', 'src/[id]', 'src/x/src/a', 'src/a b');
    const file = fc.record({
      folder,
      extension: fc.constantFrom('js', 'jsx'),
      method: fc.constantFrom('parse', 'read'),
    });
    const layouts = fc.uniqueArray(file, {
      minLength: 2,
      maxLength: 5,
      selector: ({ folder, extension }) => folder + extension,
    });
    const property = fc.asyncProperty(layouts, async (files) => {
      const root = project(
        Object.fromEntries(
          files.map(({ folder, extension, method }) => [`${folder}/Parser.${extension}`, parser(method)]),
        ),
      );
      const { candidates } = await discover(root, { name: 'Parser' });
      expect(candidates).toHaveLength(files.length);
      for (const { signature, path } of candidates)
        expect(await discover(root, signature)).toMatchObject({ match: { path }, rivals: [] });
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe('a monorepo', () => {
  const workspace = () =>
    project({
      'package.json': '{ "workspaces": ["packages/*"] }',
      'packages/a/package.json': '{}',
      'packages/a/lib/text.js': parser(),
      'packages/b/package.json': '{}',
      'packages/b/src/Parser.js': `${parser()}\nexport class Lexer {}`,
    });

  test('tries the package that asks first, though another scores higher', async () => {
    const { json } = await cli(join(workspace(), 'packages/a/lib'), 'discover', 'Parser', '--json');

    expect(json).toMatchObject({ match: { path: 'packages/a/lib/text.js' }, rivals: [] });
  });

  test('turns to the others where that package has no match', async () => {
    const { json } = await cli(join(workspace(), 'packages/a'), 'discover', 'Lexer', '--json');

    expect(json.match.path).toBe('packages/b/src/Parser.js');
  });
});

test('a glob takes a folder in parentheses as it is written', async () => {
  const root = project({ 'app/(shop)/a.js': parser(), 'app/shop/a.js': parser() });

  expect((await discover(root, { name: 'Parser', filePath: 'app/(shop)/**' })).match.path).toBe('app/(shop)/a.js');
});

test('a module of functions fits a name with methods, unless something is declared under that name', async () => {
  const files = { 'src/tax.js': 'export function due() {}', 'src/Reader.js': 'export default class Scanner {}' };
  const tax = { name: 'tax', methods: ['due'] };
  const root = project(files);

  expect((await discover(root, tax)).match).toMatchObject({ path: 'src/tax.js', type: 'module' });
  expect((await discover(project({ ...files, 'src/a.js': 'export const tax = {};' }), tax)).status).toBe('not-found');
  expect((await discover(root, { name: 'tax' })).nearMisses[0].reasons[0]).toContain("type: 'module'");
  expect((await discover(root, { name: 'Reader' })).nearMisses).toMatchObject([{ name: 'Scanner' }]);
});

describe('near misses', () => {
  const root = project({ 'src/text.js': 'export class InvoiceReader { open() {} close() {} }' });

  test.each([
    [{ name: 'InvoiceReader', methods: ['open', 'seek'] }, 'lacks the method seek'],
    [{ name: 'InvoiceReader', type: 'function' }, 'is a class, not a function'],
    [{ name: 'BillLoader', methods: ['open', 'close'] }, 'has all the methods'],
    [{ name: 'InvoiceRaeder' }, 'has a similar name'],
  ])('%j says that it %s', async (signature, reason) => {
    const { nearMisses } = await discover(root, signature);

    expect(nearMisses).toMatchObject([{ name: 'InvoiceReader', reasons: [expect.stringContaining(reason)] }]);
  });

  test('why tells each loser why it lost', async () => {
    const { candidates } = await why(
      project({ 'src/Parser.js': parser(), 'src/text.js': parser(), 'mocks/Parser.js': parser() }),
      { name: 'Parser' },
    );

    expect(candidates).toMatchObject([
      { rank: 1, valid: true, reasons: [] },
      { rank: 2, valid: true, reasons: [expect.stringContaining('45 points behind')] },
      { rank: 3, valid: false, reasons: [expect.stringContaining('test double')] },
    ]);
  });
});
