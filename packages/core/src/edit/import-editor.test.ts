import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../kit/text.ts';
import { ImportEditor } from './import-editor.ts';

const entryOf = (key) => ({ key, text: `use ${key};` });
const statementsIn = (text) =>
  [...text.matchAll(/use (\w+);/g)].map(({ 0: all, 1: key, index }) => {
    return { ...entryOf(key), start: index, end: index + all.length };
  });
const keysIn = (text) => statementsIn(text).map(({ key }) => key);
const isSorted = (keys) => keys.join() === keys.toSorted().join();

function edited(text, style, change) {
  const statements = statementsIn(text);
  const editor = new ImportEditor(text, statements, style);
  change(editor, statements);
  return applyEdits(text, editor.edits(text.indexOf('\n')));
}

const letter = fc.constantFrom(...'abcdefgh');
const line = fc.record({
  name: letter,
  above: fc.boolean(),
  after: fc.boolean(),
  action: fc.constantFrom('keep', 'keep', 'remove', 'replace', 'split', 'move', 'addBeside', 'add'),
  to: letter,
});
const files = fc.record({
  groups: fc.array(fc.array(line, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 3 }),
  indent: fc.constantFrom('', '\t'),
  sorts: fc.boolean(),
});

/** A file whose keys and comments all differ, and what is to become of each line. */
function build({ groups, indent, sorts }) {
  const blocks = groups.map((group, number) =>
    (sorts ? group.toSorted((a, b) => a.name.localeCompare(b.name)) : group).map((row, at) => {
      const id = `${number}${at}`;
      const above = row.above && at > 0 ? `${indent}// above ${id}\n` : '';
      const spell = (key) => `${above}${indent}use ${key};${row.after ? ` // after ${id}` : ''}\n`;
      return { ...row, key: row.name + id, newKey: `${row.to}${id}n`, spell };
    }),
  );
  const body = blocks.map((rows) => rows.map(({ key, spell }) => spell(key)).join('')).join('\n');
  return { blocks, text: `header\n\n${body}\ncode\n` };
}

test('any changes give the wanted statements, each with its comments, in blocks that stay apart and sorted', () => {
  const style = { keepsCommentLines: true, kinship: (key, old) => Number(key[0] === old[0]) };
  fc.assert(
    fc.property(files, (file) => {
      const { blocks, text } = build(file);
      const rows = blocks.flat();
      const result = edited(text, style, (editor, statements) => {
        for (const [at, { action, key, newKey }] of rows.entries()) {
          const [statement, entry] = [statements[at], entryOf(newKey)];
          const replacements = { remove: [], replace: [entry], split: [entryOf(key), entry] }[action];
          if (replacements) editor.replace(statement, replacements);
          else if (action === 'add') editor.add(entry);
          else if (action !== 'keep') editor[action](statement, entry);
        }
      });

      const heirOf = ({ action, key, newKey }) => (/replace|move/.test(action) ? newKey : key);
      const kept = rows.filter(({ action }) => action !== 'remove');
      const more = rows.filter(({ action }) => /split|add/.test(action)).map(({ newKey }) => newKey);
      expect(keysIn(result).sort()).toEqual([...kept.map(heirOf), ...more].sort());
      const lines = kept.map((row) => row.spell(heirOf(row)));
      for (const expected of lines) expect(result).toContain(`\n${expected}`);
      expect(result.split('//').length).toBe(lines.join('').split('//').length);

      expect(result).toMatch(/^header\n\n(.+\n\n?)*code\n$/);
      expect(result).toMatch(/\n\ncode/);
      const stayed = new Set(rows.filter(({ action }) => action === 'keep').map(({ key }) => key));
      const after = result.split('\n\n').map(keysIn);
      const stayersOf = (lists) => lists.map((keys) => keys.filter((key) => stayed.has(key))).filter((keys) => keys[0]);
      expect(stayersOf(after)).toEqual(stayersOf(blocks.map((block) => block.map(({ key }) => key))));
      if (file.sorts) expect(after.every(isSorted)).toBe(true);
    }),
    { seed: 12, numRuns: 1000 },
  );
});

test('a repeated statement is dropped, and hands its comment over', () => {
  const result = edited('use a;\nuse b; // why\n', {}, (editor, [, b]) => editor.replace(b, [entryOf('a')]));
  expect(result).toBe('use a; // why\n');
});

test.each([
  ['use a;\nuse b;\n', 'use a_a;\n'],
  ['use a;\nuse b; // why\n', 'use a;\nuse a2; // why\n'],
  ['use a;\nuse a1;\nuse b;\n', 'use a;\nuse a1;\nuse a2;\n'],
])('merges only where no comment or habit speaks against it: %j', (text, expected) => {
  const merge = (host, guest) => (host.key[0] === guest.key[0] ? entryOf('a_a') : undefined);
  expect(edited(text, { merge }, (editor, all) => editor.replace(all.at(-1), [entryOf('a2')]))).toBe(expected);
});

test.each([
  ['header // why\ncode\n', 'header // why\n\nuse a;\nuse b;\n\ncode\n'],
  ['header {\n  code\n}\n', 'header {\n  use a;\n  use b;\n\n  code\n}\n'],
])('sets a first block off from %j', (text, expected) => {
  const editor = new ImportEditor(text, []);
  for (const key of ['b', 'a']) editor.add(entryOf(key));
  expect(applyEdits(text, editor.edits(/header( \{)?/.exec(text)[0].length))).toBe(expected);
});

test.each([
  [false, 'use c;\nuse a;\nuse b;\n'],
  [true, 'use a;\nuse b;\nuse c;\n'],
])('sorts an unsorted block only where the formatter would: %s', (alwaysSorts, expected) => {
  expect(edited('use c;\nuse a;\n', { alwaysSorts }, (editor) => editor.add(entryOf('b')))).toBe(expected);
});

test('leaves the other code of a shared line alone', () => {
  const text = 'if x: use a; use b; // why\n';
  const result = edited(text, { filler: 'pass;' }, (editor, [a, b]) => {
    editor.replace(a, [entryOf('d'), entryOf('c')]);
    editor.replace(b, []);
  });
  expect(result).toBe('if x: use d; use c; pass; // why\n');
});
