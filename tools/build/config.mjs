import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const shared = { platform: 'node', target: 'node20', fixedExtension: true, shims: true, logLevel: 'warn' };

// The usual stand-in calls `require('url')`, which a test may have mocked.
const OWN_URL = { 'import.meta.url': 'process.getBuiltinModule("node:url").pathToFileURL(__filename).href' };

/** Entries that tests import: built for both `import` and `require`, with types. */
export function dual(entry, options = {}) {
  return { ...shared, entry, format: { esm: {}, cjs: { define: OWN_URL } }, dts: true, ...options };
}

/** Entries that only run outside a test runner's sandbox. Node starts CommonJS in half the time of ES modules. */
export function commonJs(entry, options = {}) {
  return { ...shared, entry, format: ['cjs'], dts: true, ...options };
}

/** A language package. `grammar` names the one tree-sitter grammar that it ships. */
export function language({ grammar, entries = [] } = {}) {
  const hooks = { 'build:done': () => grammar && copyGrammar(grammar) };
  return dual(['src/index.ts', 'src/plugin.ts', ...entries], { hooks });
}

function copyGrammar(name) {
  const file = `tree-sitter-${name}.wasm`;
  const require = createRequire(join(process.cwd(), 'package.json'));
  copyFileSync(require.resolve(`tree-sitter-wasms/out/${file}`), join('dist', file));
}
