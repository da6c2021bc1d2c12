import { conformance } from '@adaptive-tests/core/conformance';
import { test } from 'vitest';
import { writer } from './writer.ts';

const cart = (scope) => `module ${scope}\n  class Cart\n    def add(item); end\n    def total = 0\n  end\nend\n`;

const checks = conformance({
  packageFolder: new URL('..', import.meta.url),
  language: 'ruby',
  files: { Gemfile: '' },
  subject: {
    path: 'lib/shop/cart.rb',
    text: cart('Shop'),
    name: 'Cart',
    type: 'class',
    line: 2,
    methods: ['add', 'total'],
  },
  twin: { path: 'lib/golf/cart.rb', text: cart('Golf') },
  testPath: 'spec/cart_spec.rb',
  mentionOnly: `# class Cart; end\n=begin\n${cart('A')}=end\nputs <<~TEXT\n${cart('B')}TEXT\n__END__\n${cart('C')}`,
  broken: 'class Cart\n  def add(\n',
  writer,
});

for (const { name, run } of checks) test(name, run);
