import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const CENTS = 'cents(euros) { return Math.round(euros * 100); }';
const money = (...members) =>
  `export class Money {\n  amount = 0;\n${members.map((one) => `  static ${one}\n`).join('')}}\n`;
const convert = (member = CENTS, name = 'Convert') => `export class ${name} {\n  static ${member}\n}\n`;
const IMPORT = "import { Money } from '../src/money';\n";
const MOVED = { 'src/money.js': money(), 'src/convert.js': convert() };

const { healed, refactor } = refactoring({ 'src/money.js': money(CENTS) }, 'test/money.test.js');

test.each([
  [`${IMPORT}Money.cents(1);`, "import { Convert } from '../src/convert';\nConvert.cents(1);"],
  [
    `${IMPORT}new Money(Money.cents(1)), jest.spyOn(Money, 'cents'), other.cents;`,
    `import { Convert } from '../src/convert';\n${IMPORT}new Money(Convert.cents(1)), jest.spyOn(Convert, 'cents'), other.cents;`,
  ],
  [
    "const { Money } = require('../src/money');\nnew Money(Money.cents(1));",
    "const { Money } = require('../src/money');\nconst { Convert } = require('../src/convert');\nnew Money(Convert.cents(1));",
  ],
  [
    "import * as all from '../src/money';\nall.Money.cents(1);",
    "import { Convert } from '../src/convert';\nConvert.cents(1);",
  ],
])('follows a static method to another class in %s', async (text, expected) => {
  expect(await healed(text, MOVED)).toBe(expected);
  expect(await healed(text, MOVED, { history: 'old' })).toBe(expected);
});

test('follows a static method that became a function of its module', async () => {
  const change = { 'src/money.js': `${money()}export function ${CENTS}\n` };
  expect(await healed(`${IMPORT}new Money(Money.cents(1));`, change)).toBe(
    `${IMPORT.replace('Money', 'Money, cents')}new Money(cents(1));`,
  );
});

test.each([
  ['its text differs', '', { ...MOVED, 'src/convert.js': convert('cents(price) { return price.minor; }') }],
  ['two classes gained it', '', { ...MOVED, 'src/other.js': convert(CENTS, 'Other') }],
  ['the name is taken', 'const Convert = 1;\n', MOVED],
  ['the old module is mocked', "jest.mock('../src/money');\n", MOVED],
])('reports it where %s', async (_, line, change) => {
  const { edits, unresolved } = await refactor(`${IMPORT}${line}Money.cents(1);`, change);
  expect({ edits, unresolved }).toMatchObject({ edits: [], unresolved: [{ from: 'cents' }] });
});

test('takes no class that had the method all along', async () => {
  const { edits, unresolved } = await refactor(
    `${IMPORT}Money.cents(1);`,
    { 'src/money.js': money() },
    { files: { 'src/convert.js': convert() } },
  );
  expect({ edits, unresolved }).toMatchObject({ edits: [], unresolved: [{ from: 'cents' }] });
});
