import { expect, test } from 'vitest';
import { REPOSITORY, run } from '#testing';

test('the demonstration shows a move that breaks only the plain import', async () => {
  const { exitCode, all } = await run(REPOSITORY, 'node tools/demo.mjs');

  expect(exitCode, all).toBe(0);
  expect(all.match(/(PASS|FAIL) {2}\S+/g)).toEqual([
    'PASS  test/plain.test.js',
    'PASS  test/adaptive.test.js',
    'FAIL  test/plain.test.js',
    'PASS  test/adaptive.test.js',
  ]);
  expect(all).toContain('found at src/accounts/users/UserService.js:1');
});
