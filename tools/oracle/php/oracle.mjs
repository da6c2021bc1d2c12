import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function read(root, paths) {
  const script = fileURLToPath(new URL('./oracle.php', import.meta.url));
  return JSON.parse(execFileSync('php', [script], { cwd: root, input: JSON.stringify(paths), maxBuffer: 1 << 28 }));
}
