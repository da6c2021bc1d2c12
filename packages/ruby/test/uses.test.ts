import { expect, test } from 'vitest';
import { damagedCopies, project, receivers } from '#testing';
import { plugin } from '../dist/plugin.mjs';

const SHOP = `module Shop
  class Item; def tax; end; end
  Point = Struct.new(:left)
  module Logs; def log; self; end; end
  class Cart
    include Logs, Comparable
    extend Forwardable
    DEFAULT = Item.new
    attr_reader :last
    def_delegator :@peer, :plain, :borrowed
    def initialize; @last = Item.new; @peer = Cart.new; end
    def self.make = new
    def plain; return nil if @none; Item.new; end
    def memo; @memo ||= Item.new; end
    def either; @none ? Item.new : self; end
    define_method(:defined) { Item.new }
  end
  class Basket < Cart; end
  class Magic; def method_missing(name); end; end
  class Looped; %w[a b].each { |name| define_method(name) {} }; end
  class Model < Vendor::Model; end
end`;

/** What core makes of each use of a method called `x`. */
async function receiversOfX(code: string): Promise<string> {
  const root = project({ 'lib/shop.rb': SHOP, 'spec/cart_spec.rb': `module Shop\n${code}\nend` });
  return (await receivers(root, 'spec/cart_spec.rb'))
    .filter(({ name }) => /^x[=?]?$/.test(name))
    .map(({ receiver, status }) => (status === 'open' ? `${receiver}?` : receiver))
    .join(' ');
}

test.each([
  ['a = Cart.new; a.x; a = Item.new; a&.x = 1; b = Item.new; b = subject if a; b.x', 'Cart Item unknown'],
  [
    'subject.last.x; subject.plain.x; subject.memo.x; subject.borrowed.x; subject.defined.x',
    'Item Item Item Item Item',
  ],
  ['Basket.make.log.x; described_class.x; Cart::DEFAULT.x; subject.either.x', 'Basket Cart Item unknown'],
  ['[Item.new].each { |i| i.x }; [Item.new].map(&:x); a, b = subject, Item.new; b.x', 'Item Item Item'],
  ['a = Item.new; other { |a| a.x }; a.tap { |b| b.send(:x) }.method(:x)', 'unknown Item Item'],
  ['is_expected.to respond_to(:x).and be_x; expect(Item.new).to have_attributes(x: 1)', 'Cart Cart Item'],
  ['allow(subject).to receive(:x).with(be_x); allow_any_instance_of(Item).to receive_messages(x: 1)', 'Cart Item'],
  ['instance_double(Item, x: 1).x; class_double("Shop::Cart").x; double(x: 1).x; Item.stub(:x)', 'Item Item Cart Item'],
  ['Class.new(Cart) { def y = Item.new }.new.y.x; begin; rescue Item => e; e.x; end', 'Item Item'],
  ['Magic.new.x; Looped.new.x; Model.new.x; Point.new.x; "text".x', 'Magic? Looped? Model? Point'],
])('follows %s', async (body, expected) => {
  expect(await receiversOfX(`RSpec.describe Cart do\n it 'works' do\n ${body}\n end\n end`)).toBe(expected);
});

test.each([
  ['it { a.x }; let(:a) { Item.new }; context("b") { let!(:a) { Cart.new }; it { a.x } }', 'Item Cart'],
  ['let(:a) { Item.new }; before { a.x }; context("b") { let(:a) { Cart.new } }', 'unknown'],
  [
    'subject(:a) { Item.new }; it { a.x; subject.x }; describe(Basket) { it { described_class.x } }',
    'Item Item Basket',
  ],
  ['its(:x) {}; its(:last) { is_expected.to be_x }', 'Cart Item'],
  ['before { @a = Item.new }; it { @a = Cart.new; @a.x }; it { @a.x }', 'Cart Item'],
  ['let(:a) { Item.new }; context("b") { include_context "c"; it { a.x } }', 'unknown'],
  ['shared_examples("b") { it { subject.x; described_class.x } }', 'unknown unknown'],
])('follows the group %s', async (body, expected) => {
  expect(await receiversOfX(`describe Cart do\n ${body}\n end`)).toBe(expected);
});

test('follows set-up in a base class, and in nested contexts', async () => {
  const code = `class Base < Minitest::Test; def setup; @a = Cart.new; end; def item = Item.new; end
    class CartTest < Base
      def test_it; @a.x; item.x; assert_respond_to @a, :x; end
      context('b') { setup { @a = item }; should('c') { @a.x } }
    end`;

  expect(await receiversOfX(code)).toBe('Cart Item Cart Item');
});

const reader = await plugin.languages[0].bodyReader();

test("tells a class's own `inspect` from that of every object", () => {
  expect(reader.read('a.inspect\na.inspect(b)', 'a.rb').members).toMatchObject([{ name: 'inspect', line: 2 }]);
});

test('marks what may be absent, and gives keyword arguments', () => {
  const text = `a.respond_to?(:b); def a.c; end; expect { a.d }.to raise_error(NoMethodError)
    expect(a).not_to respond_to(:e); A.new(1, size: 2)`;
  const { members, calls } = reader.read(text, 'a.rb');

  expect(members.map(({ name, effect }) => `${name} ${effect}`)).toEqual([
    'b probes',
    'c adds',
    'd probes',
    'e probes',
  ]);
  expect(calls.at(-1)).toMatchObject({
    positional: 1,
    named: [{ name: 'size', span: { start: text.indexOf('size') } }],
  });
});

test('gives exact spans, however damaged the text', () => {
  const text = `${SHOP}\n"é😀#{a.b}"; a.c = 1; a.send('d'); expect(a).to receive(:e).and have_attributes(f: 1); a.map(&:g)`;
  for (const copy of [text, ...damagedCopies(text, 150)])
    for (const { name, span } of reader.read(copy, 'a.rb').members)
      expect(copy.slice(span.start, span.end).replace(/=$/, '')).toBe(name.replace(/=$/, ''));
});

test('says so where code nests too deeply', () => {
  expect(reader.read(`a${'.b'.repeat(3000)}`, 'a.rb').problem).toMatch(/too deeply/);
});
