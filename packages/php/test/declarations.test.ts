import { expect, test } from 'vitest';
import { discover, find, fixture, needs, project } from '#testing';
import { compare } from '../../../tools/oracle/compare.mjs';

test('inherits through group and aliased imports, traits and their aliases, whatever the case', async () => {
  const root = project({
    'src/Model.php': '<?php namespace App\\Core; abstract class Model { function save() {} }',
    'src/Other.php': '<?php namespace App\\Other; class Model { function drop() {} }',
    'src/Logs.php': '<?php namespace App\\Core; trait Logs { function log() {} }',
    'src/User.php': `<?php namespace App; use App\\Core\\{model as Base, Logs};
      class User extends Base implements \\Countable { use Logs { log as protected note; } }`,
  });

  const signature = {
    name: 'app\\user',
    methods: ['SAVE', 'log', 'note'],
    extends: 'Core\\Model',
    implements: 'Countable',
  };
  expect((await discover(root, signature)).match).toMatchObject({ qualifiedName: 'App\\User', extends: ['Model'] });
  expect((await discover(root, { name: 'User', methods: ['drop'] })).status).toBe('not-found');
});

test("never takes a dependency's class for the project's namesake", async () => {
  const root = project({
    'src/Model.php': '<?php namespace App; class Model { function save() {} }',
    'src/User.php': '<?php namespace App; use Illuminate\\Model; class User extends Model {}',
  });

  expect((await discover(root, { name: 'User', methods: ['save'] })).status).toBe('not-found');
});

test('tells source from tests and dependencies', async () => {
  const root = project({
    'composer.json': '{}',
    'src/LabTest.php': '<?php class LabTest {}',
    'src/Test/Probe.php': '<?php class Probe {}',
    'src/vendor/Supplier.php': '<?php class Supplier {}',
    'src/CartTest.php': '<?php class CartTest extends TestCase {}',
    'tests/Helper.php': '<?php class Helper {}',
    'vendor/acme/Library.php': '<?php class Library {}',
  });

  expect((await find(root)).declarations.map(({ name }) => name).sort()).toEqual(['LabTest', 'Probe', 'Supplier']);
});

needs('phpunit --version')("agrees with PHP's own tokenizer", async () => {
  expect(await compare('php', fixture('php'))).toMatchObject({ names: 8, missed: [], invented: [], warnings: [] });
});
