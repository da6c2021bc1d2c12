import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ask } from '../ask.mjs';

const folder = fileURLToPath(new URL('.', import.meta.url));

export const read = (root, paths) => ask('go', ['run', 'main.go', root], folder, paths);

export const unitOf = posix.dirname;
