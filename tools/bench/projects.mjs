// The projects that the benchmark makes around the corpus.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execaSync } from 'execa';
import { corpus, HOME, prepared } from './corpus.mjs';
import { beside } from './measure.mjs';

export const SUITE_FILES = 200;
const HEALED_FILES = 1000;
const CLASSES = 500;

function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

function install(cwd, ...packages) {
  // No peer is fetched: on the registry, our scope holds someone else's package.
  execaSync('npm', ['install', '-D', '--legacy-peer-deps', '--ignore-scripts', '--no-audit', ...packages], { cwd });
}

function copyCorpus(root) {
  for (const name of ['src', 'package.json', '.gitignore'])
    cpSync(join(corpus(), name), join(root, name), { recursive: true });
}

const numbers = (count) => Array.from({ length: count }, (_, index) => String(index).padStart(4, '0'));
const classText = (name, parent = '') => `class ${name} ${parent}{\n  total(a, b) {\n    return a + b;\n  }\n}\n`;
const check = (name) => `  expect(new ${name}().total(1, 2)).toBe(3);\n});\n`;

function writeSuites(root) {
  for (const id of numbers(SUITE_FILES)) {
    const [common, module] = [`Ledger${id}Book`, `Parcel${id}Route`];
    write(root, `src/shop/${common}.js`, `${classText(common)}module.exports = { ${common} };\n`);
    write(root, `src/shop/${module}.mjs`, `export ${classText(module)}`);
    const plain = "test('totals', () => {\n";
    const found = (name) =>
      `test('totals', async () => {\n  const ${name} = await discover({ name: '${name}', type: 'class' });\n`;
    const suites = {
      [`jest-plain/${id}.test.js`]: `const { ${common} } = require('../../src/shop/${common}.js');\n${plain}${check(common)}`,
      [`jest-adaptive/${id}.test.js`]: `const { discover } = require('@adaptive-tests/javascript');\n${found(common)}${check(common)}`,
      [`vitest-plain/${id}.test.mjs`]: `import { ${module} } from '../../src/shop/${module}.mjs';\n${plain}${check(module)}`,
      [`vitest-adaptive/${id}.test.mjs`]: `import { discover } from '@adaptive-tests/javascript';\n${found(module)}${check(module)}`,
    };
    for (const [path, text] of Object.entries(suites)) write(root, `test/${path}`, text);
  }
  for (const id of numbers(CLASSES)) write(root, `src/chores/Chore${id}.mjs`, `export ${classText(`Chore${id}`)}`);
}

let isInstalled = false;

/** The corpus with suites for Jest and Vitest, and this build installed from its tarballs. */
export function suiteProject() {
  const root = prepared('suites', (folder) => {
    copyCorpus(folder);
    writeSuites(folder);
    install(folder, 'jest@30.5.2', 'vitest@4.1.12');
  });
  if (isInstalled) return root;
  rmSync(join(HOME, 'tarballs'), { recursive: true, force: true });
  const { stdout } = execaSync(process.execPath, [beside('../pack.mjs'), join(HOME, 'tarballs', String(Date.now()))]);
  install(root, ...stdout.split('\n').filter((file) => /-(core|cli|javascript)-[\d.]+\.tgz$/.test(file)));
  isInstalled = true;
  return root;
}

/** For each runner, a configuration without invisible mode and one with it. No runner finds these by itself. */
export function writeRunnerConfigs(root) {
  const plugin = "import { invisibleMode } from '@adaptive-tests/javascript/vite';\n";
  const texts = {
    jest: ['export default {};\n', "export default { resolver: '@adaptive-tests/javascript/jest-resolver' };\n"],
    vitest: ['export default {};\n', `${plugin}export default { plugins: [invisibleMode()] };\n`],
  };
  const written = (runner) => (text, index) => {
    const path = `${index === 0 ? 'plain' : 'invisible'}.${runner}.mjs`;
    write(root, path, text);
    return path;
  };
  return Object.fromEntries(Object.entries(texts).map(([runner, pair]) => [runner, pair.map(written(runner))]));
}

/** The corpus in git, with many test files, and one file moved since the commit. */
export function movedProject() {
  return prepared('moved', (root) => {
    copyCorpus(root);
    for (const id of numbers(HEALED_FILES)) {
      const name = `Parcel${id}Route`;
      write(root, `src/shop/${name}.js`, `export ${classText(name)}`);
      write(
        root,
        `test/${id}.test.js`,
        `import { ${name} } from '../src/shop/${name}.js';\ntest('totals', () => {\n${check(name)}`,
      );
    }
    const git = (...args) =>
      execaSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=b@example.invalid', ...args], { cwd: root });
    git('init', '-q');
    git('add', '-A');
    git('commit', '-qm', 'Start');
    git('mv', 'src/shop/Parcel0500Route.js', 'src/Parcel0500Route.js');
  });
}

export function tenfoldProject() {
  return prepared('tenfold', (root) => {
    copyCorpus(root);
    for (let copy = 1; copy < 10; copy++)
      cpSync(join(corpus(), 'src'), join(root, `examples/${copy}`), { recursive: true });
  });
}

/** The published package of the same name as ours, which is someone else's. */
export function peerProject() {
  return prepared('peer', (root) => {
    write(root, 'package.json', '{ "private": true }');
    install(root, '@adaptive-tests/javascript@0.3.0');
  });
}
