// Installs and builds, on a machine that has only Node and git.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const env = { ...process.env, CI: 'true', TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' };

for (const command of [
  `npx --yes ${packageManager} install --frozen-lockfile --reporter=append-only`,
  'npm run --silent build',
]) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, env, shell: true, encoding: 'utf8' });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\nThe set-up failed at: ${command}`);
    process.exit(1);
  }
}
console.log('Installed and built.');
