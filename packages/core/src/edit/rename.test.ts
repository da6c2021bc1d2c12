import { expect, test } from 'vitest';
import { applyEdits } from '../kit/text.ts';
import { LocalNames, renameUses } from './rename.ts';

test.each([
  ['left', 'heat', '{ degrees: heat }; degrees'],
  ['right', 'heat', '{ heat: degrees }; degrees'],
  ['left', 'degrees', '{ degrees }; degrees'],
])('renames the %s side of a shorthand whose other side is %s', (side, other, expected) => {
  const uses = [
    { start: 2, end: 6, shorthand: { side, joiner: ': ', other } },
    { start: 10, end: 14 },
  ];
  expect(applyEdits('{ heat }; heat', renameUses(uses, 'degrees'))).toBe(expected);
});

test('keeps the old name where the new one is in use, or was given to another', () => {
  const names = new LocalNames((name) => name === 'Order');
  expect(names.follow('Cart', 'Order')).toBe('Cart');
  expect(names.follow('Cart', 'Basket')).toBe('Basket');
  expect(names.follow('Cart', 'Basket')).toBe('Basket');
  expect(names.follow('Bag', 'Basket')).toBe('Bag');
  names.set('Basket', undefined);
  expect(names.follow('Bag', 'Basket')).toBe('Basket');
});
