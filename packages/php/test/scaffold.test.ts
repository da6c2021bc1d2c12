import { expect, test } from 'vitest';
import { fixture, needs, project, read, run, scaffold, write } from '#testing';

const withPhpunit = needs('phpunit --version');

withPhpunit('passes, and fails once a public method is gone', async () => {
  const root = fixture('php');
  const { files } = await scaffold(root, 'src/Billing/Status.php');

  expect(files).toMatchObject([{ path: 'tests/Billing/StatusTest.php', run: 'phpunit tests/Billing/StatusTest.php' }]);
  expect(read(root, files[0].path)).toContain('namespace Shop\\Tests\\Billing;');
  expect((await run(root, files[0].run)).all).toContain('Tests: 2, Assertions: 1, Incomplete: 1');

  write(root, { 'src/Billing/Status.php': read(root, 'src/Billing/Status.php').replace('public', 'private') });
  expect((await run(root, files[0].run)).exitCode).toBe(1);
});

withPhpunit('copes with awkward subjects in a project without Composer', async () => {
  const root = project({
    'lib/Base.php': '<?php namespace Kit; abstract class Base { abstract function make(): Base; }',
    "lib/it's odd/Queue.php": `<?php namespace Kit; class Queue extends Base {
      private function __construct(int $size) {} function make(): Queue {}
      static function list(string ...$subject) {} function get_a() {} function getA() {} function __invoke() {} }`,
    'lib/a/TestCase.php': '<?php interface TestCase {}',
    'lib/b/TestCase.php': '<?php namespace B; trait TestCase { function keepsItsPublicMethods() {} }',
    'lib/money.php': '<?php function money(int $cents) {} class Money {}',
  });
  const { files } = await scaffold(root, 'lib');

  expect(files).toHaveLength(6);
  for (const file of files) expect(await run(root, file.run)).toMatchObject({ exitCode: 0, all: /^OK/m });
  expect(read(root, "tests/it's odd/QueueTest.php")).toContain('Queue::list(...$subject)');
});

withPhpunit('runs before `composer install`, though the configuration wants its autoloader', async () => {
  const root = fixture('php');
  write(root, { 'phpunit.xml': '<phpunit bootstrap="vendor/autoload.php"/>' });
  const { files } = await scaffold(root, 'src/Billing/Invoice.php', { force: true });

  expect((await run(root, files[0].run)).all).toContain('Tests: 4, Assertions: 1, Incomplete: 3');
});

test('leaves the loading to Composer where it is installed', async () => {
  const root = fixture('php');
  write(root, { 'vendor/autoload.php': '<?php', 'vendor/bin/phpunit': '' });
  const { files } = await scaffold(root, 'src/Support/Sums.php');

  expect(files[0].run).toBe('vendor/bin/phpunit tests/Support/SumsTest.php');
  expect(read(root, files[0].path)).not.toContain('require');
});

test('passes over a folder of benchmarks that composer.json names first', async () => {
  const root = project({
    'composer.json': JSON.stringify({
      'autoload-dev': { 'psr-4': { 'Bench\\': 'tests/benchmark', 'Check\\': 'tests' } },
    }),
    'src/Cart.php': '<?php class Cart {}',
  });

  expect((await scaffold(root, 'src/Cart.php')).files).toMatchObject([{ path: 'tests/CartTest.php' }]);
});
