// Installs and builds, on a machine that has only Node and git.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

// These are meant for the npm command that started this script, such as an install from git.
const OUTER =
  /^npm_config_(global|location|(local_)?prefix|save.*|omit|only|production|workspaces?|force|package|call)$/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name))),
  CI: 'true',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

// In a node_modules that npm has made, pnpm would move the very copy of itself that is running.
if (!existsSync(new URL('node_modules/.pnpm', root))) {
  rmSync(new URL('node_modules', root), { recursive: true, force: true });
}

for (const command of [
  `npx --yes ${packageManager} install --frozen-lockfile --prod=false --ignore-scripts --reporter=append-only`,
  'npm run --silent build',
]) {
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, env, shell: true, encoding: 'utf8' });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\nThe set-up failed at: ${command}`);
    process.exit(1);
  }
}
console.log('Installed and built.');
