// Python's `ast` as the independent reader. PYTHON names the interpreter, which must be as new as the files.
import { fileURLToPath } from 'node:url';
import { ask } from '../ask.mjs';

const script = fileURLToPath(new URL('oracle.py', import.meta.url));

export const read = (root, paths) => ask(process.env.PYTHON ?? 'python3', ['-I', script], root, paths);
