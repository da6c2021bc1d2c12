import { describe, expect, test } from 'vitest';
import { commit, heal, healedText, project, read, refactoring, write } from '#testing';

const SPEC = 'spec/cart_spec.rb';
const BODY = `def add(item, quantity)
  lines.push([item, quantity])
end
def total
  lines.sum { |item, quantity| item.price * quantity }
end`;
const declare = (fullName, body = BODY) => {
  const parts = fullName.split('::');
  const heads = parts.map((part, at) => `${at === parts.length - 1 ? 'class' : 'module'} ${part}\n`);
  return `${heads.join('')}${body}\n${'end\n'.repeat(parts.length)}`;
};
const CART = declare('Shop::Cart');
const TAX = declare('Shop::Tax', 'def rate(country)\n  RATES.fetch(country) { default_rate }\nend');
const spec = (head, name = 'Shop::Cart') =>
  `${head}\n\nRSpec.describe ${name} do\n  it('adds') { ${name}.new.total }\nend\n`;
const SHOP = { 'lib/shop/cart.rb': CART, [SPEC]: spec("require 'shop/cart'") };
const MOVED = { 'lib/shop/cart.rb': null, 'lib/shop/orders/cart.rb': CART };

const { changed, healed } = refactoring(SHOP, SPEC);

describe.each(['uncommitted', 'none'])('with history %s', (history) => {
  test.each([
    "require 'shop/cart'",
    'require("shop/cart.rb") # the subject',
    "require_relative '../lib/shop/cart'",
    "require './lib/shop/cart'",
    "load 'lib/shop/cart.rb'",
    "require File.expand_path('../lib/shop/cart', __dir__)",
    "require File.expand_path('../../lib/shop/cart', __FILE__)",
    "require File.join(File.dirname(__FILE__), '..', 'lib', 'shop', 'cart')",
    'require "#{__dir__}/../lib/shop/cart"',
  ])('a moved file keeps the form of %s', async (line) => {
    const moved = line.replace('shop/cart', 'shop/orders/cart').replace("'shop', ", "'shop', 'orders', ");

    expect(await healed({ [SPEC]: spec(line) }, MOVED, { history })).toBe(spec(moved));
  });

  test('the gem was renamed', async () => {
    const change = { 'lib/shop': null, 'lib/store/cart.rb': declare('Store::Cart') };

    expect(await healed({}, change, { history })).toBe(spec("require 'store/cart'", 'Store::Cart'));
  });

  test('the module around the test was renamed', async () => {
    const inside = (name) => `require '${name.toLowerCase()}/cart'\nmodule ${name}\n${spec('', 'Cart')}end\n`;
    const change = { 'lib/shop': null, 'lib/store/cart.rb': declare('Store::Cart') };

    expect(await healed({ [SPEC]: inside('Shop') }, change, { history })).toBe(inside('Store'));
  });

  test('a module that the test includes was renamed', async () => {
    const including = (name) =>
      `require '${name.toLowerCase()}/cart'\nclass CartTest < Minitest::Test\n  include ${name}\n  def test_new = Cart.new.total\nend\n`;
    const change = { 'lib/shop': null, 'lib/store/cart.rb': declare('Store::Cart') };
    expect(await healed({ [SPEC]: including('Shop') }, change, { history })).toBe(including('Store'));
  });

  test('a class left a file that still exists', async () => {
    const before = { 'lib/shop/cart.rb': CART + TAX, [SPEC]: `${SHOP[SPEC]}Shop::Tax.new\n` };
    expect(await healed(before, { 'lib/shop/cart.rb': CART, 'lib/shop/tax.rb': TAX }, { history })).toBe(
      `${spec("require 'shop/cart'\nrequire 'shop/tax'")}Shop::Tax.new\n`,
    );
  });

  test('a top-level method left a file that still exists', async () => {
    const method = 'def round_price(price)\n  (price * 100).round / 100.0\nend\n';
    const before = { 'lib/shop/cart.rb': CART + method, [SPEC]: `${SHOP[SPEC]}round_price(1)\n` };
    expect(await healed(before, { 'lib/shop/cart.rb': CART, 'lib/shop/money.rb': method }, { history })).toBe(
      `${spec("require 'shop/cart'\nrequire 'shop/money'")}round_price(1)\n`,
    );
  });

  test('the test itself moved', async () => {
    const text = (up) => spec(`require_relative '${up}spec_helper'\nrequire_relative '${up}../lib/shop/cart'`);
    const before = { [SPEC]: text(''), 'spec/spec_helper.rb': 'RSpec.configure {}\n' };
    const root = changed(before, { [SPEC]: null, 'spec/unit/cart_spec.rb': text('') }, { history });

    expect(await healedText(root, 'spec/unit/cart_spec.rb')).toBe(text('../'));
  });

  test('the helper is healed, and the test that leans on it is left alone', async () => {
    const before = { [SPEC]: spec("require 'spec_helper'"), 'spec/spec_helper.rb': "require 'shop/cart'\n" };
    const root = changed(before, MOVED, { history });

    expect(await healedText(root, 'spec/spec_helper.rb')).toBe("require 'shop/orders/cart'\n");
    expect(read(root, SPEC)).toBe(before[SPEC]);
  });

  test('a file left the load path', async () => {
    expect(await healed({}, { 'lib/shop': null, 'app/models/cart.rb': CART }, { history })).toBe(
      spec("require_relative '../app/models/cart'"),
    );
  });

  test('an autoloaded class moved to another module', async () => {
    const before = {
      'lib/shop': null,
      'config/application.rb': 'class Application < Rails::Application; end\n',
      'spec/rails_helper.rb': "require_relative '../config/application'\n",
      'app/models/cart.rb': declare('Cart'),
      [SPEC]: spec("require 'rails_helper'", 'Cart'),
    };
    const change = { 'app/models/cart.rb': null, 'app/models/orders/cart.rb': `class Orders::Cart\n${BODY}\nend\n` };
    const root = project(SHOP);
    write(root, before);
    if (history !== 'none') commit(root);
    write(root, change);

    expect(await healedText(root, SPEC)).toBe(spec("require 'rails_helper'", 'Orders::Cart'));
  });

  test.each([
    ['two copies', { ...MOVED, 'lib/shop/sales/cart.rb': CART }],
    ['only a double', { 'lib/shop/cart.rb': null, 'spec/fakes/cart.rb': CART }],
    ['only a copy in a helper', { 'lib/shop/cart.rb': null, 'spec/support/cart.rb': CART }],
  ])('it reports, and edits nothing, where there is %s', async (_name, change) => {
    const { edits, unresolved } = await heal(changed({ 'lib/shop/tax.rb': TAX }, change, { history }));

    expect(edits).toEqual([]);
    expect(unresolved[0]).toMatchObject({ path: SPEC, line: 1, from: 'shop/cart' });
  });

  test.each([
    [
      'a gem that is not installed',
      { [SPEC]: spec("require 'money'", 'Money'), 'lib/shop/money.rb': declare('Shop::Money') },
    ],
    [
      'the standard library',
      { [SPEC]: spec("require 'logger'", 'Logger'), 'lib/shop/logger.rb': declare('Shop::Logger') },
    ],
    ['a file that is not built', { '.gitignore': 'lib/shop/gen/\n', [SPEC]: spec("require 'shop/gen/cart'") }],
    ['an optional file', { [SPEC]: "begin\n  require_relative 'cart'\nrescue LoadError\nend\n" }],
    [
      'a constant that the test makes',
      { [SPEC]: `${SHOP[SPEC]}stub_const('Shop::Other::Cart', 1)\nShop::Other::Cart\n` },
    ],
    [
      'a name that a helper includes, and a script declares too',
      {
        'spec/spec_helper.rb': "require 'shop/cart'\ninclude Shop\n",
        'lib/shop/cart.rb': declare('Shop::Cart', 'LIMIT = 1'),
        'benchmark/speed.rb': declare('Cart'),
        [SPEC]: spec("require 'spec_helper'", 'Cart::LIMIT'),
      },
    ],
  ])('it is silent about %s', async (_name, files) => {
    expect(await heal(changed(files, {}, { history }))).toMatchObject({ edits: [], unresolved: [] });
  });
});

describe('history', () => {
  test('follows a gem and a top-level class that were renamed in an earlier commit', async () => {
    const entry = (gem, file, name) => ({
      [`lib/${gem}.rb`]: `require '${gem}/${file}'\nrequire 'json'\nPRICES = JSON.parse(File.read('prices.json'))\nRATE = PRICES.fetch('rate')\n`,
      [`lib/${gem}/${file}.rb`]: declare(name),
    });
    const before = {
      ...entry('shop', 'cart', 'Cart'),
      'spec/order_spec.rb': spec("require 'shop'", 'Cart'),
      [SPEC]: '',
    };
    const root = changed(before, { 'lib/shop': null, 'lib/shop.rb': null, ...entry('store', 'basket', 'Basket') });
    commit(root);

    expect(await healedText(root, 'spec/order_spec.rb')).toBe(spec("require 'store'", 'Basket'));
  });

  test('is silent about a class that went to a gem of the same family', async () => {
    const before = {
      [SPEC]: spec("require 'shop/till'"),
      'lib/shop/till.rb': declare('Shop::Till', 'def open = Cart.new'),
    };
    const root = changed(before, { 'lib/shop/cart.rb': null, Gemfile: "gem 'shop-orders'\n" });

    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
  });

  test('reports a class of which only a double is left', async () => {
    const root = changed({}, { 'lib/shop/cart.rb': TAX, 'spec/fakes/cart.rb': CART });

    expect(await heal(root)).toMatchObject({ edits: [], unresolved: [{ from: 'Shop::Cart' }, { line: 4 }] });
  });

  test('follows a rename of a top-level class inside its file, committed', async () => {
    const before = { 'lib/shop/cart.rb': declare('Cart'), [SPEC]: spec("require 'shop/cart'", 'Cart') };
    const root = changed(before, { 'lib/shop/cart.rb': declare('Basket') });
    commit(root);

    expect(await healedText(root, SPEC)).toBe(spec("require 'shop/cart'", 'Basket'));
  });

  test('follows a rename inside a file', async () => {
    expect(await healed({}, { 'lib/shop/cart.rb': declare('Shop::Basket') })).toBe(
      spec("require 'shop/cart'", 'Shop::Basket'),
    );
  });

  test('two files were merged', async () => {
    const before = { 'lib/shop/tax.rb': TAX, [SPEC]: spec("require 'shop/cart'\nrequire 'shop/tax'") };

    expect(await healed(before, { 'lib/shop/tax.rb': null, 'lib/shop/cart.rb': CART + TAX })).toBe(SHOP[SPEC]);
  });

  test('one file was split in two', async () => {
    const text = (head) => `${spec(head)}Shop::Tax.new\n`;
    const before = { 'lib/shop/cart.rb': '', 'lib/shop/models.rb': CART + TAX, [SPEC]: text("require 'shop/models'") };
    const root = changed(before, {
      'lib/shop/models.rb': null,
      'lib/shop/cart.rb': null,
      'lib/shop/m/cart.rb': CART,
      'lib/shop/m/tax.rb': TAX,
    });

    expect(await healedText(root, SPEC)).toBe(text("require 'shop/m/cart'\nrequire 'shop/m/tax'"));
  });
});

test('a sorted block stays sorted, with its line ends and BOM', async () => {
  const text = (...paths) =>
    `\ufeff${spec(paths.map((path) => `require 'shop/${path}'`).join('\n'))}`.replaceAll('\n', '\r\n');
  expect(await healed({ 'lib/shop/fee.rb': TAX, [SPEC]: text('cart', 'fee') }, MOVED)).toBe(text('fee', 'orders/cart'));
});

test.each([
  ['include Schema.types(:strict)', []],
  ['extend self', ['Shop::Types::Strict']],
])('a constant that no source declares, in a module with `%s`', async (line, reported) => {
  const root = project({
    'lib/shop/types.rb': `module Shop\n  module Types\n    ${line}\n  end\nend\n`,
    'spec/types_spec.rb': spec("require 'shop/types'", 'Shop::Types::Strict'),
  });

  expect([...new Set((await heal(root)).unresolved.map(({ from }) => from))]).toEqual(reported);
});

test('a constant that a helper gives to every test class is healthy', async () => {
  const root = project({
    'lib/shop/cart.rb': CART,
    'test/test_helper.rb': "require 'shop/cart'\nmodule Minitest\n  module Assertions\n    include Shop\n  end\nend\n",
    'test/cart_test.rb':
      "require 'test_helper'\nclass CartTest < Minitest::Test\n  def test_total = Cart.new.total\nend\n",
  });

  expect(await heal(root)).toMatchObject({ edits: [], unresolved: [] });
});
