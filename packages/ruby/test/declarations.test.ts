import { expect, test } from 'vitest';
import { discover, find, project } from '#testing';

async function declarationsIn(text) {
  const { declarations, warnings } = await find(project({ 'lib/sample.rb': text }));
  expect(warnings).toEqual([]);
  return Object.fromEntries(declarations.map((one) => [one.qualifiedName, one]));
}

const outline = ({ members }) =>
  members
    .filter(({ kind }) => kind === 'method')
    .map((member) => `${member.visibility} ${member.static ? '.' : '#'}${member.name}`);

test('qualifies nested and compact names', async () => {
  const found = await declarationsIn(
    'module A\n  module B; end\n  class B::C; end\n  class ::D; end\nend\nclass A::B::E; end\ndef helper; end\n',
  );

  expect(Object.keys(found).sort()).toEqual(['A', 'A::B', 'A::B::C', 'A::B::E', 'D', 'helper']);
});

test('follows every way to set visibility', async () => {
  const { Cart } = await declarationsIn(`class Cart
  def initialize; end
  def a; end
  private def b; end
  def c; end
  private :c
  def self.d; end
  private_class_method :d
  class << self
    def e; end
    private
    def f; end
  end
  def g; end
  protected
  attr_accessor :h
  def self.i; end
end`);

  expect(outline(Cart).sort()).toEqual(
    [
      ...['private #initialize', 'public #a', 'private #b', 'private #c', 'private .d', 'public .e', 'private .f'],
      ...['public #g', 'protected #h', 'protected #h=', 'public .i'],
    ].sort(),
  );
});

test('reads every kind of parameter', async () => {
  const { run } = await declarationsIn('def run(a, b = 1, *c, d:, e: 2, **f, &g); end');

  expect(run.parameters).toEqual([
    { name: 'a' },
    { name: 'b', optional: true },
    { name: 'c', variadic: true },
    { name: 'd', keyword: true },
    { name: 'e', keyword: true, optional: true },
    { name: 'f', variadic: true, keyword: true },
    { name: 'g', type: 'Proc', optional: true },
  ]);
});

test('reads classes that are made by a call', async () => {
  const found = await declarationsIn(`Point = Data.define(:x, :y) do
  def norm = Math.hypot(x, y)
end
class Line < Struct.new(:from, keyword_init: true); end
Failure = Class.new(StandardError)`);

  expect(found.Point).toMatchObject({ type: 'class', properties: ['x', 'y'], methods: ['x', 'y', 'norm'] });
  expect(found.Line).toMatchObject({ properties: ['from'], methods: ['from', 'from='] });
  expect(found.Failure).toMatchObject({ type: 'class', extends: ['StandardError'] });
});

test('reads current syntax without a warning', async () => {
  const { Cart } = await declarationsIn(`class Cart
  def log(...) = puts "a"
  def pass(*, **, &) = other(*, **, &)
  def relay(&)
    other(
      1,
      &
    )
    send(:☠)
  end
  def pick(x:) = { x: }
  def match(value)
    case value
    in {a: Integer => n, **nil} then 1
    end
  end
  def !=(other); end
  def last; end
end`);

  expect(Cart.methods).toEqual(['log', 'pass', 'relay', 'pick', 'match', '!=', 'last']);
});

test('a reopened class is one declaration, at its main file', async () => {
  const root = project({
    'lib/a_patch.rb': 'class Shop::Cart\n  def empty!; end\n  def copy; end\nend\n',
    'lib/shop/cart.rb': 'module Shop\n  class Cart\n    def add; end\n  end\nend\n',
    'spec/support/cart.rb': 'class Shop::Cart\n  def peek; end\nend\n',
  });

  expect(await discover(root, { name: 'Cart', methods: ['add', 'empty!'] })).toMatchObject({
    status: 'found',
    match: { path: 'lib/shop/cart.rb', qualifiedName: 'Shop::Cart' },
    rivals: [],
  });
  expect((await discover(root, { name: 'Cart', methods: ['peek'] })).status).toBe('not-found');
});

test('methods come from the ancestors that Ruby would find', async () => {
  const root = project({
    'lib/base.rb': 'class Base\n  def wrong; end\nend\n',
    'lib/shop/base.rb': 'module Shop\n  class Base\n    def save; end\n  end\nend\n',
    'lib/shop/parts.rb': ['Taxed', 'Found', 'Logged']
      .map((name) => `module Shop::${name}\n  def ${name.toLowerCase()}; end\nend\n`)
      .join(''),
    'lib/shop/cart.rb':
      'module Shop\n  class Cart < Base\n    include Taxed\n    extend Found\n    prepend Logged\n  end\nend\n',
    'lib/shop/order.rb': 'class Shop::Order < Base; end\n',
  });
  const statusOf = async (signature) => (await discover(root, signature)).status;

  expect(await statusOf({ name: 'Cart', methods: ['save', 'taxed', 'found', 'logged'] })).toBe('found');
  expect(await statusOf({ name: 'Cart', extends: 'Shop::Base', implements: 'Taxed' })).toBe('found');
  expect(await statusOf({ name: 'Cart', methods: ['wrong'] })).toBe('not-found');
  expect(await statusOf({ name: 'Order', methods: ['wrong'] })).toBe('found');
});

test('another name for a class finds that class', async () => {
  const root = project({ 'lib/cart.rb': 'class Cart; end\n', 'lib/legacy.rb': 'Basket = Cart\n' });

  expect(await discover(root, { name: 'Basket' })).toMatchObject({ match: { name: 'Cart', path: 'lib/cart.rb' } });
});

test('vendored gems never win', async () => {
  const root = project({ Gemfile: '', 'vendor/bundle/ruby/3.1.0/gems/cart-1.0/lib/cart.rb': 'class Cart; end\n' });

  expect((await discover(root, { name: 'Cart' })).status).toBe('not-found');
});

test('cycles and deep nesting cost the other files nothing', async () => {
  const root = project({
    'lib/cycle.rb': 'class A < B; end\nclass B < A\n  include M\nend\nmodule M\n  include M\nend\nXa = Ya\nYa = Xa\n',
    'lib/brackets.rb': `Cart2 = ${'['.repeat(200_000)}`,
    'lib/modules.rb': `${'module Cart3\n'.repeat(5000)}${'end\n'.repeat(5000)}`,
    'lib/heredoc.rb': `puts <<${'Cart'.repeat(100)}\n`,
    'lib/cart.rb': 'class Cart < A\n  include Xa\nend\n',
  });

  expect(await discover(root, { name: 'Cart', extends: 'B' })).toMatchObject({ match: { path: 'lib/cart.rb' } });
});
