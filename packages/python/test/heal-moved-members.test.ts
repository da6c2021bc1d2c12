import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const CENTS = '    RATE = 19\n\n    @staticmethod\n    def cents(euros):\n        return round(euros * 100)\n\n';
const type = (name, body) => `class ${name}:\n${body}    def size(self):\n        return 0\n`;
const check = (imports, body) => `${imports}\n\n\ndef test_it():\n    ${body}\n`;
const [MONEY, CONVERT] = ['from shop.money import Money', 'from shop.convert import Convert'];
const MOVED = { 'shop/money.py': type('Money', ''), 'shop/convert.py': type('Convert', CENTS) };

const { healed, refactor } = refactoring(
  { 'shop/__init__.py': '', 'shop/money.py': type('Money', CENTS) },
  'tests/test_money.py',
);

test.each([
  [MONEY, 'Money.cents(Money.RATE)', CONVERT, 'Convert.cents(Convert.RATE)'],
  [MONEY, 'Money(), patch.object(Money, "cents")', `${CONVERT}\n${MONEY}`, 'Money(), patch.object(Convert, "cents")'],
  ['from shop import money', 'money.Money.cents(1)', CONVERT, 'Convert.cents(1)'],
])('follows static members to another class after %s', async (imports, body, newImports, newBody) => {
  expect(await healed(check(imports, body), MOVED)).toBe(check(newImports, newBody));
});

test('follows a static method that became a function', async () => {
  const change = {
    'shop/money.py': type('Money', ''),
    'shop/units.py': 'def cents(euros):\n    return round(euros * 100)\n',
  };
  expect(await healed(check(MONEY, 'Money.cents(1)'), change)).toBe(check('from shop.units import cents', 'cents(1)'));
});

test('reports the path of a patch', async () => {
  const { edits, unresolved } = await refactor(
    check('from unittest.mock import patch', 'patch("shop.money.Money.cents")'),
    MOVED,
  );
  expect({ edits, unresolved }).toMatchObject({ edits: [], unresolved: [{ candidates: ['shop/convert.py'] }] });
});
