import { conformance } from '@adaptive-tests/core/conformance';
import { describe, expect, test } from 'vitest';
import { fixture, needs } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';
import { discover, scaffold } from '../dist/index.mjs';
import { layout } from './layout.ts';

const cart = (scope) => `module ${scope}\n  class Cart\n    def add(item); end\n    def total = 0\n  end\nend\n`;

describe('conformance', () => {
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
  });
  for (const check of checks) test(check.name, check.run);
});

test('the library discovers and scaffolds', async () => {
  const root = fixture('ruby');

  expect(await discover({ name: 'HTMLParser' }, root)).toMatchObject({ path: 'lib/shop/html_parser.rb' });
  await expect(discover({ name: 'Cart', methods: ['pay'] }, root)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect((await scaffold('lib/shop/html_parser.rb', { root })).files).toMatchObject([
    { path: 'spec/shop/html_parser_spec.rb', status: 'created' },
  ]);
});

needs('ruby -v')('agrees with Ripper on the fixture', async () => {
  const result = await compare('ruby', fixture('ruby'));

  expect(result).toMatchObject({ files: 5, missed: [], invented: [], warnings: [] });
  expect(result.names).toBeGreaterThan(20);
});

test.each([
  ['spec/cart_spec.rb', true],
  ['spec/lib/support.rb', true],
  ['test/test_cart.rb', true],
  ['lib/shop/cart_spec.rb', true],
  ['features/step_definitions/cart_steps.rb', true],
  ['engines/shop/spec/factories.rb', true],
  ['lib/rack/test/methods.rb', false],
  ['lib/shop/test_runner.rb', false],
  ['app/models/ab_test.rb', false],
  ['engines/shop/app/models/product_spec.rb', false],
])('%s is test code: %s', (path, expected) => {
  expect(layout.isTest(path)).toBe(expected);
});
