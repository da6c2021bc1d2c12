import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function read(root, paths) {
  const script = fileURLToPath(new URL('oracle.rb', import.meta.url));
  return JSON.parse(execFileSync('ruby', [script], { cwd: root, input: JSON.stringify(paths), maxBuffer: 2 ** 30 }));
}

// A class is one declaration wherever it is reopened, so names are compared across the whole corpus.
export const unitOf = () => '';
