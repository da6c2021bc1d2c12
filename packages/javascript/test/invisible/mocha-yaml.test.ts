import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { project, read, setUp, write } from '#testing';
// Each `after` is what `enable-invisible` of version 1.0.0 made of its `before`.
import released from './mocha-yaml-1.0.0.json' with { type: 'json' };

const REGISTER = '@adaptive-tests/javascript/register';
const OURS = `'${REGISTER}'`;
const FILE = '.mocharc.yml';
const projectWith = (text) =>
  project({ 'node_modules/@adaptive-tests/javascript/package.json': '{}', 'package.json': '{}', [FILE]: text });

test.each(released)('what version 1.0.0 wrote is undone exactly: $before', async ({ before, after }) => {
  const root = projectWith(after);

  await setUp(root, { undo: true });

  expect(read(root, FILE)).toBe(before);
});

test.each([
  ['require : a\n', `require : [${OURS},a]\n`],
  ['require: "a#b"\n', `require: [${OURS},"a#b"]\n`],
  ['require: [\n  tsx, # why\n  a,\n]\n', `require: [\n  tsx, ${OURS}, # why\n  a,\n]\n`],
  ['require:\n  tsx\n', `require:\n  [tsx,${OURS}]\n`],
  ['require:\n  # - a\nui: bdd\n', `require:\n  - ${OURS}\n  # - a\nui: bdd\n`],
  ['  ui: bdd\n', `  ui: bdd\n  require: [${OURS}]\n`],
  ['{ "ui": "bdd" }', `{require: [${OURS}],  "ui": "bdd" }`],
  ['a: &a { bail: true }\n<<: *a\n', `a: &a { bail: true }\n<<: *a\nrequire: [${OURS}]\n`],
])('%j is edited in place, and gets its bytes back', async (before, after) => {
  const root = projectWith(before);

  await setUp(root);
  expect(read(root, FILE)).toBe(after);

  await setUp(root, { undo: true });
  expect(read(root, FILE)).toBe(before);
});

test.each([
  ['ui: [bdd\n', 'not valid YAML'],
  ['ui: bdd\n---\nui: tdd\n', 'not valid YAML'],
  ['- a\n', 'no YAML mapping'],
  ['require: null\n', 'no plain name or list'],
  ['file: &a [a]\nrequire: *a\n', 'no plain name or list'],
  ['require: &a [a]\nfile: *a\n', 'on its own'],
  ['a: &a { require: tsx }\n<<: *a\n', 'on its own'],
])('%j is left alone, with the reason', async (text, reason) => {
  const root = projectWith(text);

  expect(await setUp(root)).toMatchObject({ changes: [], manual: [{ reason: expect.stringContaining(reason) }] });
  expect(read(root, FILE)).toBe(text);
});

test.each([
  [`require: [${OURS}, chai]\n`, 'require: [chai]\n'],
  [`require: [tsx,${OURS},chai]\n`, 'require: [tsx,chai]\n'],
  [`require:\n  [\n    "${REGISTER}",\n    a,\n  ]\n`, 'require:\n  [\n    a,\n  ]\n'],
  [`require:\n  - ${REGISTER} # why\n  - a\n`, 'require:\n   # why\n  - a\n'],
])('the way back keeps what the user has changed since: %j', async (text, undone) => {
  const root = projectWith(text);

  await setUp(root, { undo: true });

  expect(read(root, FILE)).toBe(undone);
});

test('any layout gains one module and nothing else, and gets its bytes back', async () => {
  const root = projectWith('');
  const module = fc.constantFrom('tsx', "'ts-node/register'", './a.js', '"a, b"');
  const modules = fc.array(module, { maxLength: 3 });
  const comment = fc.constantFrom('', ' ', ' # require: [a]');
  const value = fc.oneof(
    module.map((name) => ` ${name}`),
    fc.tuple(modules, fc.constantFrom(',', ', ', ' ,\n  ')).map(([names, comma]) => ` [${names.join(comma)}]`),
    fc
      .tuple(modules, comment, fc.constantFrom('- ', '  - ', ' -   '))
      .map(([names, note, dash]) => names.map((name) => `${note}\n${dash}${name}`).join('')),
  );
  const entry = fc.tuple(fc.constantFrom('require', '"require"', 'file'), value, comment);
  const around = fc.tuple(fc.constantFrom('', '---\n', '# Why\nbail: true\n'), fc.constantFrom('', '\n', '\nui: bdd'));
  const restores = fc.asyncProperty(entry, around, async ([key, written, note], [head, tail]) => {
    const before = `${head}${key}:${written}${note}${tail}`;
    write(root, { [FILE]: before });
    await setUp(root);
    const { require: now, ...rest } = parse(read(root, FILE));
    const { require: old, ...oldRest } = parse(before);
    expect([now.toSorted(), rest]).toEqual([[REGISTER, old ?? []].flat().sort(), oldRest]);
    await setUp(root, { undo: true });
    expect(read(root, FILE)).toBe(before);
  });

  await fc.assert(restores, { seed: 5, numRuns: 150 });
});
