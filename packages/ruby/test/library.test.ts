import { expect, test } from 'vitest';
import { fixture, needs } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';
import { discover, scaffold } from '../dist/index.mjs';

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
