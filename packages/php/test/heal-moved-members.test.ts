import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const CENTS = '    const RATE = 19;\n    public static function cents(int $euros): int { return $euros * 100; }\n';
const type = (home, name, body) => `<?php\nnamespace ${home};\n\nclass ${name} {\n${body}    public $size;\n}\n`;
const check = (uses, body) =>
  `<?php\nnamespace Tests;\n\n${uses.map((one) => `use ${one};\n`).join('')}\nclass MoneyTest {\n    function testIt() { ${body} }\n}\n`;
const MOVED = {
  'src/Money.php': type('Shop', 'Money', ''),
  'src/Units/Convert.php': type('Shop\\Units', 'Convert', CENTS),
};
const [MONEY, CONVERT] = ['Shop\\Money', 'Shop\\Units\\Convert'];

const { healed } = refactoring(
  {
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'Shop\\': 'src' } } }),
    'src/Money.php': type('Shop', 'Money', CENTS),
  },
  'tests/MoneyTest.php',
);

test.each([
  [[MONEY], 'Money::cents(Money::RATE);', [CONVERT], 'Convert::cents(Convert::RATE);'],
  [[MONEY], 'new Money(Money::cents(1));', [MONEY, CONVERT], 'new Money(Convert::cents(1));'],
  [
    ['Other\\Convert', MONEY],
    'new Convert(Money::cents(1));',
    ['Other\\Convert'],
    `new Convert(\\${CONVERT}::cents(1));`,
  ],
])('follows static members to another class after %s', async (uses, body, newUses, newBody) => {
  expect(await healed(check(uses, body), MOVED)).toBe(check(newUses, newBody));
});
