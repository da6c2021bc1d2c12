// Fills `dist` with the `adaptive-tests` package that an install from git gives. Our packages go into a node_modules
// of its own, so they find each other there before anything else of the same name. An export may not point into
// node_modules, so each entry is a file that passes one of theirs on: `adaptive-tests/javascript/vite`.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, root } from './packages.mjs';

const PRIVATE_ENTRIES = ['./internal', './typings', './package.json'];
const dist = join(root, 'dist');

function write(path, text, mode) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text, { mode });
}

function passOn(specifier, types) {
  const path = specifier.replace('@adaptive-tests/', '');
  const hasDefault = /\bas default\b|^export default\b/m.test(types);
  const esm = `export * from '${specifier}';\n${hasDefault ? `export { default } from '${specifier}';\n` : ''}`;
  write(`${path}.mjs`, esm);
  write(`${path}.d.mts`, esm);
  write(`${path}.cjs`, `module.exports = require('${specifier}');\n`);
  write(`${path}.d.cts`, `import entry = require('${specifier}');\nexport = entry;\n`);
}

rmSync(dist, { recursive: true, force: true });
for (const { folder, name, files, exports = {} } of packages) {
  for (const part of ['package.json', ...files]) {
    cpSync(join(folder, part), join(dist, 'node_modules', name, part), { recursive: true });
  }
  for (const [entry, target] of Object.entries(exports).filter(([key]) => !PRIVATE_ENTRIES.includes(key))) {
    passOn(name + entry.slice(1), readFileSync(join(folder, (target.import ?? target).types), 'utf8'));
  }
}
write('bin.cjs', `#!/usr/bin/env node\nrequire('@adaptive-tests/cli/bin/adaptive-tests.js');\n`, 0o755);
