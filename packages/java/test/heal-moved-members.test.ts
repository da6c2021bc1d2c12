import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const CENTS = '  public static int cents(int euros) { return euros * 100; }\n  public static final int RATE = 19;\n';
const type = (home, name, body) => `package ${home};\n\npublic class ${name} {\n${body}  public int size;\n}\n`;
const check = (imports, body) =>
  `package checks;\n\n${imports.map((one) => `import ${one};\n`).join('')}\nclass MoneyTest {\n  void run() { ${body} }\n}\n`;
const MONEY = 'src/main/java/shop/Money.java';
const MOVED = {
  [MONEY]: type('shop', 'Money', ''),
  'src/main/java/units/Convert.java': type('units', 'Convert', CENTS),
};

const { healed, refactor } = refactoring(
  { [MONEY]: type('shop', 'Money', CENTS), 'src/main/java/other/Convert.java': type('other', 'Convert', '') },
  'src/test/java/checks/MoneyTest.java',
);

test.each([
  [['shop.Money'], 'Money.cents(Money.RATE);', ['units.Convert'], 'Convert.cents(Convert.RATE);'],
  [
    ['shop.Money'],
    'new Money(); use(Money::cents);',
    ['shop.Money', 'units.Convert'],
    'new Money(); use(Convert::cents);',
  ],
  [
    ['other.Convert', 'shop.Money'],
    'new Convert(Money.cents(1));',
    ['other.Convert'],
    'new Convert(units.Convert.cents(1));',
  ],
  [['static shop.Money.cents'], 'cents(1);', ['static units.Convert.cents'], 'cents(1);'],
])('follows static members to another class with the imports %s', async (imports, body, newImports, newBody) => {
  expect(await healed(check(imports, body), MOVED)).toBe(check(newImports, newBody));
});

test.each([['static shop.Money.cents'], ['static shop.Money.*']])(
  'follows the rename of what %s imports',
  async (imported) => {
    const text = check([imported], 'cents(1); shop.Money.cents(2);');
    const change = { [MONEY]: type('shop', 'Money', CENTS.replace('cents', 'minor')) };
    expect(await healed(text, change)).toBe(text.replaceAll('cents', 'minor'));
    expect(await healed(text, change, { history: 'old' })).toBe(text.replaceAll('cents', 'minor'));
  },
);

test('reports a method that would escape a mock of its old class', async () => {
  const { edits, unresolved } = await refactor(
    check(['shop.Money'], 'mockStatic(Money.class); Money.cents(1);'),
    MOVED,
  );
  expect({ edits, unresolved }).toMatchObject({
    edits: [],
    unresolved: [{ reason: expect.stringContaining('mocks') }],
  });
});
