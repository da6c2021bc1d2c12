import { expect, test } from 'vitest';
import { fixture, needs, project, read, run, scaffold, write } from '#testing';

const withRspec = needs('rspec -v');

for (const [framework, path] of [
  ['rspec', 'spec/shop/cart_spec.rb'],
  ['minitest', 'test/shop/cart_test.rb'],
]) {
  withRspec(`a ${framework} scaffold is green, and red once a method is gone`, async () => {
    const root = fixture('ruby');
    const source = read(root, 'lib/shop/cart.rb');

    const { files } = await scaffold(root, 'lib/shop/cart.rb', { framework, force: true });

    expect(files).toMatchObject([{ path, framework }]);
    expect(await run(root, files[0].run)).toMatchObject({ exitCode: 0 });
    for (const method of ['def total', 'def of']) {
      write(root, { 'lib/shop/cart.rb': source.replace(method, 'def other') });
      expect(await run(root, files[0].run)).toMatchObject({ exitCode: 1, all: expect.stringContaining('1 failure') });
    }
  });
}

withRspec('awkward subjects run unedited', async () => {
  const root = project({
    'lib/odd.rb': `class Odd
  def initialize(name, size:); end
  def self.build(*parts, **options, &block); end
  def [](index); end
  def []=(index, value); end
  def <=>(other); end
  def -@; end
  def \`(command); end
  def class(if:, end: 1); end
  def name=(value); end
  def all(...); end
  define_method('two words') {}
  def newer; end if RUBY_VERSION > '99'
  class Hidden
    def peek; end
  end
  private_constant :Hidden
end`,
    "lib/it's #{odd}/café.rb": 'module Café\n  extend self\n  def größe(straße); end\nend\n',
    'lib/a/parser.rb': 'module A\n  class Parser\n    def parse; end\n  end\nend\n',
    'lib/b/parser.rb': 'class A::Strict < A::Parser\n  def check; end\nend\n',
    'lib/helpers.rb': 'def greet(name); end\n',
    'lib/failure.rb': 'class Failure < StandardError; end\n',
    'lib/needy.rb': 'class Needy < SimpleDelegator\n  extend Forwardable\n  KINDS = Set[1]\n  def go; end\nend\n',
    'lib/sized.rb': 'class Sized\n  LIMIT = Limits::MOST\n  def full?; end\nend\n',
    'lib/late.rb': "class Late\n  def a = require('late/more')\nend\n",
    'lib/late/more.rb': 'class Late\n  def b; end\nend\n',
    'lib/limits.rb': 'module Limits\n  MOST = 3\nend\n',
  });

  const { files } = await scaffold(root, 'lib');

  expect(new Set(files.map(({ path }) => path)).size).toBe(9);
  for (const file of files) expect(await run(root, file.run)).toMatchObject({ exitCode: 0 });
  expect(read(root, 'spec/odd_spec.rb')).toContain('described_class.new(name, size: size)');
  expect(read(root, 'spec/odd_spec.rb')).toContain('expect(instance <=> other).to eq(expected)');
});

test('a package of a monorepo gets its test, and a command that runs there', async () => {
  const root = project({
    'gems/cart/cart.gemspec': '',
    'gems/cart/lib/cart.rb': 'class Cart\n  def total; end\nend\n',
  });

  expect((await scaffold(root, { name: 'Cart' })).files).toMatchObject([
    { path: 'gems/cart/spec/cart_spec.rb', run: 'cd gems/cart && rspec spec/cart_spec.rb' },
  ]);
});
