import { cpSync, existsSync, lstatSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { commit, git, move, project, REPOSITORY, read, run, tarballs, write } from '#testing';
import { packages } from './packages.mjs';

const LANGUAGES = ['go', 'java', 'javascript', 'php', 'python', 'ruby', 'rust', 'typescript', 'wolfram'];
const NPM = 'npm install -D';
const PNPM = `node "${join(REPOSITORY, 'node_modules/pnpm/bin/pnpm.cjs')}" add -D`;

const SHOP = {
  javascript: {
    files: {
      'src/Cart.js': 'export class Cart { total() { return 3; } }\n',
      'test/plain.test.js': "import { Cart } from '../src/Cart.js';\nnew Cart().total();\n",
    },
    from: 'src/Cart.js',
    to: 'src/sales/Cart.js',
    healed: '../src/sales/Cart.js',
  },
  python: {
    files: {
      'shop/__init__.py': '',
      'shop/cart.py': 'class Cart:\n    def total(self):\n        return 3\n',
      'tests/test_plain.py': 'from shop.cart import Cart\n\ndef test_total():\n    assert Cart().total() == 3\n',
    },
    from: 'shop/cart.py',
    to: 'shop/sales/cart.py',
    healed: 'shop.sales.cart',
  },
};

// It stands in for the registry of our scope, and no install may ask it anything.
const asked = [];
const registry = createServer((request, response) => {
  asked.push(request.url);
  response.writeHead(404).end('{}');
});
beforeAll(() => new Promise((resolve) => registry.listen(0, '127.0.0.1', resolve)));
afterAll(() => registry.close());
afterEach(() => expect(asked.splice(0)).toEqual([]));

async function succeeds(root, command, env) {
  const { exitCode, all, stdout } = await run(root, command, env);
  expect(exitCode, `${command}\n${all}`).toBe(0);
  return stdout;
}

async function installedBy(command, env) {
  const root = project({
    'package.json': '{ "private": true, "type": "module", "scripts": { "test": "node --test" } }',
    '.gitignore': 'node_modules\n',
    '.npmrc': `@adaptive-tests:registry=http://127.0.0.1:${registry.address().port}\naudit=false\nprefer-offline=true\n`,
  });
  for (const file of await tarballs()) cpSync(file, join(root, 'tarballs', basename(file)));
  await succeeds(root, command, env);
  return root;
}

const only = (...names) => names.map((name) => `./tarballs/adaptive-tests-${name}-*.tgz`).join(' ');
const ask = async (root, words) => JSON.parse(await succeeds(root, `node_modules/.bin/adaptive-tests ${words} --json`));
const languagesIn = async (root) => (await ask(root, 'plugins')).plugins.flatMap(({ languages }) => languages).sort();

/** Moves a class, then discovers it, heals its test and scaffolds another, which is given. */
async function refactor(root, language) {
  const { files, from, to, healed } = SHOP[language];
  write(root, files);
  commit(root);
  move(root, from, to);

  expect((await ask(root, `discover '{"name":"Cart","language":"${language}"}'`)).match.path).toBe(to);
  expect((await ask(root, 'heal --write')).edits).toMatchObject([{ to: healed }]);
  const [scaffolded] = (await ask(root, `scaffold ${to}`)).files;
  expect(read(root, scaffolded.path)).toContain('total');
  return scaffolded;
}

/** Every parser must load, so each language reads a file. */
async function expectAllLanguages(root) {
  write(root, {
    'all/a.go': 'package a\ntype Probe struct{}\n',
    'all/Probe.java': 'public class Probe {}\n',
    'all/a.js': 'export class Probe {}\n',
    'all/a.php': '<?php class Probe {}\n',
    'all/a.py': 'class Probe: pass\n',
    'all/a.rb': 'class Probe; end\n',
    'all/a.rs': 'pub struct Probe;\n',
    'all/b.ts': 'export class Probe {}\n',
    'all/a.wl': 'Probe[x_] := x\n',
  });
  const { declarations, warnings } = await ask(root, 'find Probe');
  expect([declarations.map(({ language }) => language).sort(), warnings]).toEqual([LANGUAGES, []]);
}

const installedFiles = (root) => readdirSync(join(root, 'node_modules'), { recursive: true });

function expectNoCompiler(root) {
  const files = installedFiles(root);
  const scripted = files
    .filter((path) => /(^|node_modules\/)(@[^/]+\/)?[^/]+\/package\.json$/.test(path))
    .filter((path) => /"(pre|post)?install"\s*:/.test(read(root, `node_modules/${path}`)));
  expect([...scripted, ...files.filter((path) => path.endsWith('binding.gyp'))]).toEqual([]);
}

test.each([
  ['npm', NPM],
  ['pnpm', PNPM],
])('all the tarballs install under %s', async (_, add) => {
  const root = await installedBy(`${add} ./tarballs/*.tgz`);

  await succeeds(root, (await refactor(root, 'javascript')).run);
  await expectAllLanguages(root);
  expectNoCompiler(root);
});

test('JavaScript and TypeScript install without the other languages', async () => {
  const root = await installedBy(`${PNPM} ${only('cli', 'core', 'javascript', 'typescript')}`);
  await refactor(root, 'javascript');
  write(root, {
    'a.cjs': "require('@adaptive-tests/typescript').discover('Cart').then((Cart) => console.log(new Cart().total()));",
  });

  expect(await succeeds(root, 'node a.cjs')).toBe('3');
  expect(await languagesIn(root)).toEqual(['javascript', 'typescript']);
});

test('the command, core and Python come to under 25 MB, and bring no other parser', async () => {
  const root = await installedBy(`${NPM} ${only('cli', 'core', 'python')}`);
  const files = installedFiles(root);
  const bytes = files.reduce((sum, path) => sum + lstatSync(join(root, 'node_modules', path)).size, 0);

  expect(bytes).toBeLessThan(25e6);
  expect(files.filter((path) => /oxc|lezer|php-parser|java-parser|tree-sitter-(?!python|web)/.test(path))).toEqual([]);
  await refactor(root, 'python');
  expect(await languagesIn(root)).toEqual(['python']);
});

test.each([
  ['npm', NPM],
  ['pnpm', PNPM],
])('the TypeScript tarball alone brings none of our other names under %s', async (_, add) => {
  const root = await installedBy(`${add} ${only('typescript')}`);

  expect(installedFiles(root).filter((path) => /@adaptive-tests\/(core|javascript)$/.test(path))).toEqual([]);
});

test('the root package depends on what its packages do, since an install from git reads no other manifest', () => {
  const wanted = packages.flatMap(({ dependencies = {} }) => Object.entries(dependencies).map(String));
  const { dependencies } = JSON.parse(read(REPOSITORY, 'package.json'));

  expect(new Set(Object.entries(dependencies).map(String))).toEqual(new Set(wanted));
});

test('the lockfile names no registry', () => {
  expect(read(REPOSITORY, 'pnpm-lock.yaml').match(/tarball: .*/g)).toBeNull();
});

/** A repository of the files as they are now, committed or not. */
function snapshot() {
  const copy = project();
  const paths = git(REPOSITORY, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const path of paths.filter((each) => each && existsSync(join(REPOSITORY, each)))) {
    cpSync(join(REPOSITORY, path), join(copy, path));
  }
  commit(copy);
  return copy;
}

test('an install from git gives the command, every language and the library', { timeout: 600_000 }, async () => {
  // The same sources have just been built, so turbo may take its results from there.
  const env = { TURBO_CACHE_DIR: process.env.TURBO_CACHE_DIR ?? join(REPOSITORY, '.turbo/cache') };
  const root = await installedBy(`${NPM} "git+${pathToFileURL(snapshot())}"`, env);

  const scaffolded = await refactor(root, 'javascript');
  expect(read(root, scaffolded.path)).toContain("from 'adaptive-tests/javascript'");
  await succeeds(root, scaffolded.run);

  await ask(root, 'enable-invisible');
  move(root, SHOP.javascript.to, 'src/orders/Cart.js');
  expect(await succeeds(root, 'npm test')).toContain('is now ../src/orders/Cart.js');
  expect((await ask(root, 'doctor')).findings).toEqual([]);

  await expectAllLanguages(root);
  write(root, {
    'a.cjs': `const { discover } = require('adaptive-tests');
      const { query } = require('adaptive-tests/core');
      Promise.all([discover('Cart'), query().named('Probe').get()])
        .then(([Cart, probes]) => console.log(new Cart().total(), probes.length));`,
  });
  expect(await succeeds(root, 'node a.cjs')).toBe(`3 ${LANGUAGES.length}`);
  expectNoCompiler(root);
});
