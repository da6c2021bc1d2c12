import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { discover, project, why } from '#testing';

const service = 'class UserService { find() {} }\nexport default UserService;\n';
const configured = (discovery, files) =>
  project({ 'adaptive-tests.config.cjs': `module.exports = { discovery: ${discovery} };`, ...files });

async function points(root, signature, type) {
  const [best] = (await why(root, signature)).candidates;
  return best.details.filter((detail) => detail.type === type).reduce((sum, { score }) => sum + score, 0);
}

test('the worked example scores 106', async () => {
  const root = project({ 'src/services/UserService.js': service });

  const [best] = (await why(root, { name: 'UserService', type: 'class' })).candidates;

  expect(best.details.map(({ score }) => score)).toEqual([45, 12, 15, 30, 4]);
  expect(best.score).toBe(106);
});

test.each([
  ['UserService.js', 'UserService', 45],
  ['user_service.js', 'UserService', 30],
  ['oldUserService.js', 'UserService', 8],
  ['UserService.js', /Service$/, 12],
  ['users.js', 'UserService', 0],
])('the file name %s earns %s %d', async (file, name, expected) => {
  expect(await points(project({ [file]: service }), { name }, 'fileName')).toBe(expected);
});

test.each([
  ['src/core', 16],
  ['resources/library', 0],
  ['src/deprecated', -8],
])('the folder %s earns %d, by whole names from the root', async (folder, expected) => {
  expect(await points(project({ [`${folder}/a.js`]: service }), { name: 'UserService' }, 'path')).toBe(expected);
});

test('mentions count up to their limit', async () => {
  const root = project({ 'a.js': service + '// UserService find finder\n'.repeat(9) });
  const signature = { name: 'UserService', methods: ['find'] };

  expect([await points(root, signature, 'names'), await points(root, signature, 'methods')]).toEqual([10, 15]);
});

test('every weight can be set, and the rest keep their defaults', async () => {
  const root = configured(
    "{ paths: { positive: { domain: 7 } }, scoring: { exports: 1, extensions: { '.js': 2 }, target: { exactName: 100 } } }",
    {
      'src/domain/UserService.js': service,
    },
  );

  expect((await discover(root, { name: 'UserService' })).match.score).toBe(45 + 12 + 7 + 1 + 4 + 2 + 100);
});

test('custom scorers get the candidate, the signature and the text, and can decide', async () => {
  const custom =
    "[(c, s, text) => (text.includes('@current') && c.name === s.name ? 20 : 0), { name: 'flat', scorer: () => 1 }]";
  const root = configured(`{ scoring: { custom: ${custom} } }`, {
    'a/x.js': service,
    'b/x.js': `// @current\n${service}`,
  });

  const { status, candidates } = await why(root, { name: 'UserService' });

  expect([status, candidates[0].path]).toEqual(['found', 'b/x.js']);
  expect(candidates[0].details).toContainEqual({ type: 'custom', source: 'flat', score: 1 });
});

test('recency halves with each half-life', async () => {
  const root = configured('{ scoring: { recency: { maxBonus: 40, halfLifeHours: 1000 } } }', { 'a.js': service });
  const then = new Date(Date.now() - 2000 * 3_600_000);
  utimesSync(join(root, 'a.js'), then, then);

  expect(await points(root, { name: 'UserService' }, 'recency')).toBe(10);
});
