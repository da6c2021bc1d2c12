import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluatePath, spellTail } from './path-expression.ts';

const FILE = '/a/b/c/d/e/f/g/h/test.rb';
const itself = (expression) => expression;
const parts = fc.array(fc.constantFrom('..', 'lib', 'x/y'), { minLength: 1, maxLength: 4 });

/** `join(start, 'one', 'two')`, with the spans of its strings. */
function joining(start, names) {
  const text = names.map((name) => `'${name}'`).join(', ');
  const strings = [...text.matchAll(/'(.*?)'/g)].map(({ 1: literal, index }) => {
    return { literal, span: { start: index + 1, end: index + 1 + literal.length } };
  });
  return evaluatePath({ join: [start, ...strings] }, text, itself);
}

test('leads where posix.join does, and a respelled tail leads to its new place', () => {
  fc.assert(
    fc.property(fc.nat(3), parts, parts, (levels, names, moved) => {
      const start = { parentOf: { place: 'file' }, levels };
      const placeOf = ({ head, tail }) => posix.join(FILE, head, tail);
      const value = joining(start, names);
      expect(placeOf(value)).toBe(posix.join(FILE, '../'.repeat(levels), ...names));
      const respelled = spellTail(moved.join('/'), value.gap, itself).split("', '");
      expect(placeOf(joining(start, respelled))).toBe(posix.join(FILE, '../'.repeat(levels), ...moved));
    }),
    { seed: 1 },
  );
});

test('knows nothing of a path with an unknown part, half a name, or a definition by itself', () => {
  const circle = {};
  circle.join = [circle, circle];
  const halfName = { concat: [{ place: 'folder' }, { literal: 'x', span: { start: 0, end: 1 } }] };
  for (const expression of [circle, halfName, { join: [{ place: 'folder' }, undefined] }])
    expect(evaluatePath(expression, '', itself)).toBeUndefined();
});
