import { expect, test } from 'vitest';
import { refactoring } from '#testing';

const CENTS = '    def self.cents(euros)\n      (euros * 100).round\n    end\n';
const type = (name, body) => `module Shop\n  class ${name}\n${body}    def size\n      0\n    end\n  end\nend\n`;
const check = (files, body) =>
  `${files.map((one) => `require_relative '../lib/${one}'\n`).join('')}\nRSpec.describe Shop::Money do\n  it('works') { ${body} }\nend\n`;
const MOVED = { 'lib/money.rb': type('Money', ''), 'lib/units.rb': type('Convert', CENTS) };

const { healed } = refactoring({ 'lib/money.rb': type('Money', CENTS) }, 'spec/money_spec.rb');

test.each(['Shop::Money', 'described_class'])('follows a method of %s to another class', async (receiver) => {
  expect(await healed(check(['money'], `${receiver}.cents(1)`), MOVED)).toBe(
    check(['money', 'units'], 'Shop::Convert.cents(1)'),
  );
});
