import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { discover, heal, project, read } from '#testing';
import { answers, without } from './answers.ts';
import { SAMPLES } from './samples.ts';

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

const FORMS = {
  'a BOM and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16': utf16,
  'UTF-16, big-endian': (text) => utf16(text).swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

function once(compute) {
  const kept = [];
  return () => (kept[0] ??= compute());
}

const mapFiles = (files, change) => Object.fromEntries(Object.entries(files).map(([path, text]) => change(path, text)));

describe.each(Object.entries(SAMPLES))('%s', (_, { files, source, test: testPath, shebang }) => {
  const ignoring = { ...files, '.gitignore': 'généré/\n', [`généré/${source}`]: files[source] };
  const cleanRoot = project(ignoring);
  const clean = once(() => answers(cleanRoot, { write: true }));

  test('the clean project has something to say to every command', async () => {
    expect(await clean()).toMatchObject({
      discover: { match: { path: source }, rivals: [], warnings: [] },
      tests: { tests: [{ path: testPath }] },
      gaps: { untested: expect.arrayContaining([expect.objectContaining({ name: 'Menü' })]) },
      scaffold: { files: [{ status: 'created' }, { status: 'created' }] },
      heal: { edits: [{ path: testPath }], unresolved: [] },
    });
  });

  test.each(Object.entries(FORMS))('%s changes no answer, and heal keeps it', async (_, save) => {
    const root = project(mapFiles(ignoring, (path, text) => [`a café/${path}`, save(text)]));

    expect(await answers(join(root, 'a café'), { write: true })).toEqual(await clean());
    expect(readFileSync(join(root, 'a café', testPath))).toEqual(save(read(cleanRoot, testPath)));
  });

  test('a shebang only moves the lines', async () => {
    const root = project({ ...files, [source]: shebang + files[source], [testPath]: shebang + files[testPath] });

    expect(without(await answers(root), 'line', 'diff', 'written')).toEqual(
      without(await clean(), 'line', 'diff', 'written'),
    );
  });

  test('a file with an upper-case extension is still source, or still a test', async () => {
    const shout = (path) => path.replace(/\.\w+$/, (extension) => extension.toUpperCase());
    const root = project(
      mapFiles(files, (path, text) => [[source, testPath].includes(path) ? shout(path) : path, text]),
    );
    const names = ({ find }) => find.declarations.map(({ name }) => name);

    const given = await answers(root);

    expect(given).toMatchObject({
      discover: { match: { path: shout(source) } },
      tests: { tests: [{ path: shout(testPath) }] },
    });
    expect(names(given)).toEqual(names(await clean()));
  });
});

test.each([
  ['koi8-r', 'Цена', 'e3c5cec1'],
  ['cp932', '表示', '955c8ea6'],
  ['gbk', '价格', 'bcdbb8f1'],
])('a Python file that declares %s is read and healed in it', async (coding, name, hex) => {
  const saved = (text) =>
    Buffer.from(
      `# -*- coding: ${coding} -*-\n${text.replace(name, Buffer.from(hex, 'hex').toString('latin1'))}`,
      'latin1',
    );
  const root = project({
    'shop/sales/price.py': saved(`class ${name}: ...\n`),
    'tests/test_price.py': saved(`from shop.price import ${name}\n`),
  });

  await heal(root, { write: true });

  expect(await discover(root, { name })).toMatchObject({ status: 'found' });
  expect(readFileSync(join(root, 'tests/test_price.py'))).toEqual(saved(`from shop.sales.price import ${name}\n`));
});

test.each([
  ['json', ''],
  ['cjs', 'module.exports = '],
  ['mjs', 'export default '],
  ['ts', 'export default '],
])('a .%s configuration is read in any encoding', async (extension, start) => {
  for (const save of Object.values(FORMS)) {
    const root = project({
      [`adaptive-tests.config.${extension}`]: save(
        `${start}{ "discovery": { "paths": { "positive": { "/café/": 50 } } } }\n`,
      ),
      'café/cart.py': 'class Cart: ...\n',
      'bar/cart.py': 'class Cart: ...\n',
    });

    expect(await discover(root, { name: 'Cart' })).toMatchObject({ match: { path: 'café/cart.py' } });
  }
});

test.each([
  ['Vue', 'src/Cart.vue', '<script>export default { name: "Cart" }</script>'],
  ['Svelte', 'src/Cart.svelte', '<script>export let total;</script>'],
  ['Flow', 'src/cart.js', '// @flow\nexport class Cart { total(a: {| b: number |}) {} }'],
])('a miss says that %s is unsupported', async (kind, path, text) => {
  const { notes } = await discover(project({ [path]: text }), { name: 'Cart' });

  expect(notes.join()).toMatch(new RegExp(`${path}.*${kind}`));
});
