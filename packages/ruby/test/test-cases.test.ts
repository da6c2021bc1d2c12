import { expect, test } from 'vitest';
import { cli, fixture, needs, project, run } from '#testing';

needs('rspec -v')('lists the examples that RSpec lists', async () => {
  const root = fixture('ruby');

  const { examples } = JSON.parse((await run(root, 'rspec --dry-run --format json')).stdout);
  const { tests } = (await cli(root, 'tests', 'spec', '--json')).json;

  expect(examples).toHaveLength(4);
  expect(tests.map(({ path, line, name, framework }) => [`./${path}`, line, name, framework])).toEqual(
    examples
      .toSorted((a, b) => a.file_path.localeCompare(b.file_path) || a.line_number - b.line_number)
      .map((example) => [example.file_path, example.line_number, example.description, 'rspec']),
  );
  expect(tests[0].suite).toEqual(['Billing::Invoice#total']);
});

test("lists minitest's methods, its specs and the blocks of Rails", async () => {
  const root = project({
    'test/cart_test.rb': `module Shop
  class CartTest < ActiveSupport::TestCase
    def setup; end
    def test_total; end
    test "adds a line" do
      it "is no test here"
    end
  end
end
describe Cart do
  it('is empty') { _(Cart.new).must_be_empty }
end`,
  });

  expect((await cli(root, 'tests', '--json')).json.tests).toMatchObject([
    { name: 'test_total', line: 4, suite: ['Shop::CartTest'], framework: 'minitest' },
    { name: 'test_adds_a_line', line: 5, suite: ['Shop::CartTest'], framework: 'minitest' },
    { name: 'is empty', line: 11, suite: ['Cart'], framework: 'minitest' },
  ]);
});

test('gaps are what no test names', async () => {
  const { untested } = (await cli(fixture('ruby'), 'gaps', '--json')).json;

  expect(untested.map(({ qualifiedName }) => qualifiedName).sort()).toEqual([
    'Shop::Billing::Tax::RATE',
    'Shop::Error',
    'Shop::HTMLParser',
    'Shop::Line',
  ]);
});
