import { chmodSync, chownSync, linkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, REPOSITORY, read, run } from '#testing';
import { writeInRoot } from './write.ts';

const isRoot = process.getuid?.() === 0;

/** Writes from another process, after it has run `before`. */
function writer(before, content) {
  const core = JSON.stringify(join(REPOSITORY, 'packages/core/dist/internal.cjs'));
  return `const { writeInRoot } = require(${core});\n${before}\nwriteInRoot(__dirname, 'a.js', ${content});`;
}

test.each(['new', 'a longer text than the old one'])('a file keeps its hard links: %s', (text) => {
  const root = project({ 'a.js': 'the old text' });
  linkSync(join(root, 'a.js'), join(root, 'b.js'));

  writeInRoot(root, 'a.js', text);

  expect([read(root, 'a.js'), read(root, 'b.js')]).toEqual([text, text]);
});

test('a linked file is as it was after a write that finds no room', async () => {
  const root = project({ 'a.js': 'the old text', 'write.cjs': writer('', "'x'.repeat(100_000)") });
  linkSync(join(root, 'a.js'), join(root, 'b.js'));

  expect((await run(root, 'ulimit -f 4; node write.cjs')).all).toContain('Cannot write a.js: EFBIG');
  expect(read(root, 'a.js')).toBe('the old text');
});

test.runIf(isRoot).each([
  ['root', ''],
  ['another member of its group', 'process.setgid(1234); process.setuid(4321);'],
])('a file keeps its owner and mode when %s writes it', async (_, before) => {
  const root = project({ 'a.js': 'old', 'write.cjs': writer(before, "'new'") });
  chmodSync(root, 0o777);
  chownSync(join(root, 'a.js'), 1234, 1234);
  chmodSync(join(root, 'a.js'), 0o660);

  expect((await run(root, 'node write.cjs')).all).toBe('');

  expect(read(root, 'a.js')).toBe('new');
  expect(statSync(join(root, 'a.js'))).toMatchObject({ uid: 1234, gid: 1234, mode: 0o100660 });
});
