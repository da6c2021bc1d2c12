// About 10,000 real source files, from pinned npm packages, in a temporary folder that later runs use again.
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execaSync } from 'execa';

export const HOME = join(realpathSync(tmpdir()), 'adaptive-tests-bench');

const SOURCES = {
  '@cesium/engine@13.1.0': ['Source'],
  '@tiptap/core@2.10.4': ['src'],
  'core-js@3.39.0': ['actual', 'es', 'features', 'full', 'internals', 'modules', 'stable'],
  'date-fns@4.1.0': ['.'],
  'eslint@9.17.0': ['lib'],
  'lodash-es@4.17.21': ['.'],
  'mongoose@8.9.2': ['lib'],
  'puppeteer-core@23.11.1': ['src'],
  'ramda@0.30.1': ['src'],
  'rxjs@7.8.1': ['src'],
  'three@0.170.0': ['src', 'examples'],
  'webpack@5.97.1': ['lib'],
};
const LARGEST_FILE = 200_000;

function isWanted(path) {
  const stats = statSync(path);
  return stats.isDirectory() || (/(?<!\.d|\.min|\/cdn)\.[jt]s$/.test(path) && stats.size < LARGEST_FILE);
}

/** A folder under `HOME`, filled once. */
export function prepared(name, fill) {
  const [folder, mark] = [join(HOME, name), join(HOME, `${name}.ready`)];
  if (existsSync(mark)) return folder;
  console.error(`Preparing ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  fill(folder);
  writeFileSync(mark, '');
  return folder;
}

export function corpus() {
  return prepared('corpus', (root) => {
    for (const [spec, folders] of Object.entries(SOURCES)) {
      const cwd = mkdtempSync(join(HOME, 'download-'));
      const { stdout: tarball } = execaSync('npm', ['pack', '--silent', spec], { cwd });
      execaSync('tar', ['xzf', tarball], { cwd });
      const name = spec.replace(/^@|@[^@]*$/g, '').replace('/', '-');
      for (const folder of folders) {
        cpSync(join(cwd, 'package', folder), join(root, 'src', name, folder), { recursive: true, filter: isWanted });
      }
      rmSync(cwd, { recursive: true });
    }
    writeFileSync(join(root, 'package.json'), '{ "name": "corpus", "private": true }\n');
    writeFileSync(join(root, '.gitignore'), 'node_modules/\ncoverage/\n*.log\n');
  });
}
