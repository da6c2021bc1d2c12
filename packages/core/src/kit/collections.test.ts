import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countBefore, groupBy, runsOf, tally } from './collections.ts';

const numbers = fc.array(fc.nat(9));
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });

test('a binary search counts what a filter would', () => {
  holds(numbers, fc.nat(10), (list, point) => {
    const isBefore = (number) => number < point;
    expect(countBefore(list.toSorted(), isBefore)).toBe(list.filter(isBefore).length);
  });
});

test('runs keep every item in its order, and are as long as they can be', () => {
  holds(numbers, (list) => {
    const runs = runsOf(list, (last, number) => last === number);

    expect(runs.flat()).toEqual(list);
    expect(runs.map(([first]) => first)).toEqual(list.filter((number, at) => number !== list[at - 1]));
  });
});

test('groups keep the order in which their keys first come', () => {
  expect([...groupBy(['b1', 'a1', 'b2'], ([letter]) => letter).values()]).toEqual([['b1', 'b2'], ['a1']]);
});

test('a tally puts the most frequent first, and leaves a tie as it came', () => {
  expect([...tally('cabba')].join(' ')).toBe('a,2 b,2 c,1');
});
