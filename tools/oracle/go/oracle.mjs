import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

export const unitOf = posix.dirname;

export async function read(root, paths) {
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const { stdout } = await execa('go', ['run', 'main.go', root], { cwd, input: JSON.stringify(paths) });
  return JSON.parse(stdout);
}
