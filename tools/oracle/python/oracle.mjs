// Python's `ast` as the independent reader. PYTHON names the interpreter, which must be as new as the files.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(new URL('declarations.py', import.meta.url));

export function read(root, paths) {
  const options = { cwd: root, input: JSON.stringify(paths), maxBuffer: 2 ** 30 };
  return JSON.parse(execFileSync(process.env.PYTHON ?? 'python3', ['-I', script], options));
}
