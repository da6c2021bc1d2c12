// Runs publint and are-the-types-wrong on every tarball, and on the package that an install from git gives.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from './packages.mjs';

const folder = mkdtempSync(join(tmpdir(), 'adaptive-tests-lint-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const node = (...args) => execFileSync(process.execPath, args, { cwd: root });
node('tools/pack.mjs', folder);
node('tools/bundle.mjs');
node('node_modules/pnpm/bin/pnpm.cjs', 'pack', '--config.ignore-scripts=true', '--pack-destination', folder);

async function problemsOf(bytes) {
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning', strict: true });
  const { problems = [] } = await checkPackage(createPackageFromTarballData(bytes));
  return [
    ...messages.map((message) => `publint: ${formatMessage(message, pkg)}`),
    ...problems.map((problem) => `are-the-types-wrong: ${JSON.stringify({ ...problem, trace: undefined })}`),
  ];
}

for (const name of readdirSync(folder)) {
  const problems = await problemsOf(new Uint8Array(readFileSync(join(folder, name))));
  console.log([`${problems.length > 0 ? 'FAIL' : 'ok  '} ${name}`, ...problems].join('\n     '));
  if (problems.length > 0) process.exitCode = 1;
}
