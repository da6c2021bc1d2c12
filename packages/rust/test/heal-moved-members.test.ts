import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const CENTS = '    pub const RATE: u32 = 19;\n    pub fn cents(euros: u32) -> u32 { euros * 100 }\n';
const type = (name, body) => `pub struct ${name};\nimpl ${name} {\n${body}    pub fn size(&self) -> u32 { 0 }\n}\n`;
const check = (uses, body) => `${uses.map((one) => `use shop::${one};\n`).join('')}\n#[test]\nfn works() { ${body} }\n`;
const STATE = 'pub enum State { Open, Paid }\n';
const MOVED = { 'src/money.rs': type('Money', ''), 'src/units.rs': type('Convert', CENTS) };

const { healed } = refactoring(
  {
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': `pub mod money;\npub mod units;\n${STATE}`,
    'src/money.rs': type('Money', CENTS),
    'src/units.rs': '',
  },
  'tests/money.rs',
);

test.each([
  [['money::Money'], 'Money::cents(Money::RATE);', ['units::Convert'], 'Convert::cents(Convert::RATE);'],
  [
    ['money::Money'],
    'Money.size(); Money::cents(1);',
    ['money::Money', 'units::Convert'],
    'Money.size(); Convert::cents(1);',
  ],
  [[], 'shop::money::Money::cents(1);', [], 'shop::units::Convert::cents(1);'],
])('follows associated items to another type after %s', async (uses, body, newUses, newBody) => {
  expect(await healed(check(uses, body), MOVED)).toBe(check(newUses, newBody));
});

test('follows an associated function that became a free one', async () => {
  const change = {
    'src/money.rs': type('Money', ''),
    'src/units.rs': 'pub fn cents(euros: u32) -> u32 { euros * 100 }\n',
  };
  expect(await healed(check(['money::Money'], 'Money::cents(1);'), change)).toBe(check(['units::cents'], 'cents(1);'));
});

test.each(['State::Paid', 'State::{Open, Paid}', 'State::*'])(
  'follows the rename of a variant after use %s',
  async (use) => {
    const text = check([use], 'assert!(matches!(Paid, Paid)); let _ = Paid;');
    const change = { 'src/lib.rs': `pub mod money;\npub mod units;\n${STATE.replace('Paid', 'Settled')}` };
    expect(await healed(text, change)).toBe(text.replaceAll('Paid', 'Settled'));
  },
);
