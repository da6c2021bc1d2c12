import {
  extensionOf,
  folderOf,
  inFolder,
  isInside,
  joinPath,
  pathWord,
  relativePath,
  shellCommand,
  shellQuote,
} from '@adaptive-tests/core/kit';
import { isTypeScript } from '../file-names.ts';
import type { Framework } from '../runners/signs.ts';
import { stringsAt } from './patterns.ts';
import { advise, has, type TestSetup } from './test-setup.ts';

interface Command {
  words: string[];
  /** Jest needs a flag of Node's to load ES modules. */
  needsVmModules?: boolean;
}

const VM_MODULES = '--experimental-vm-modules';
const BABEL_CONFIG = /^(\.babelrc|babel\.config)(\.|$)/;
const JS_FOR_TS = JSON.stringify({ '^(\\.{1,2}/.*)\\.js$': '$1' });
const BABEL_FOR_JS = JSON.stringify({
  '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }],
});

/** Whether Jest turns the source into something that it can run, as the project stands. */
function jestTransforms(testSetup: TestSetup): boolean {
  const { runner, packages, project, source } = testSetup;
  if (/\btransform['"]?\s*:\s*\{\s*\}/.test(runner.config)) return false;
  const hasBabel = packages.some(
    ({ folder, manifest }) => manifest.babel || project.list(folder).files.some((name) => BABEL_CONFIG.test(name)),
  );
  if (!isTypeScript(source))
    return hasBabel || /babel|swc|esbuild|next\/jest|with-ts|expo|react-native/.test(runner.config);
  const isSetUp = /\b(preset|transform|projects)\b|ts-jest|next\/jest|require\(|\.\.\./.test(runner.config);
  return isSetUp || (hasBabel && Boolean(has(testSetup, '@babel/preset-typescript')));
}

/** Whether the package's TypeScript imports `./cart.js` where it means `cart.ts`, which Jest cannot follow. */
function importsJsForTs({ project, packages: [{ folder }] }: TestSetup): boolean {
  return project.memo(`javascript:js-for-ts:${folder}`, () =>
    project
      .files('typescript')
      .some((path) => isInside(path, folder) && /\bfrom\s*['"]\.\.?\/[^'"\n]*\.js['"]/.test(project.read(path) ?? '')),
  );
}

function withTsJest(testSetup: TestSetup): Command {
  const { isModulePackage, runner } = testSetup;
  if (!has(testSetup, 'ts-jest'))
    advise(testSetup, 'lacks ts-jest, which Jest needs for TypeScript: npm install -D ts-jest');
  const needsMapper = !runner.config.includes('moduleNameMapper') && importsJsForTs(testSetup);
  const preset = isModulePackage ? 'ts-jest/presets/default-esm' : 'ts-jest';
  return {
    words: ['--preset', preset, ...(needsMapper ? [`--moduleNameMapper=${JS_FOR_TS}`] : [])],
    needsVmModules: isModulePackage,
  };
}

/** Jest takes a `.js` file for CommonJS unless its package says otherwise, whatever its syntax. */
function withBabel(testSetup: TestSetup): Command | undefined {
  if (has(testSetup, '@babel/preset-env')) return { words: [`--transform=${BABEL_FOR_JS}`] };
  advise(
    testSetup,
    'needs "type": "module" or @babel/preset-env, or else Jest cannot load a .js file that has `export`',
  );
  return undefined;
}

/** What Jest needs for a source that the project does not have it transform. */
function compilerFor(testSetup: TestSetup): Command | undefined {
  const { source, isModuleSource, isModulePackage } = testSetup;
  if (isTypeScript(source)) return withTsJest(testSetup);
  return isModuleSource && !isModulePackage && extensionOf(source) === '.js' ? withBabel(testSetup) : undefined;
}

/** Flags that make Jest take a file that its configuration leaves out. */
function admitting({ runner, patterns }: TestSetup, test: string): string[] {
  if (patterns.accepts(test)) return [];
  const pattern = stringsAt('testRegex', runner.config).length > 0 ? '--testRegex=.' : '--testMatch=**/*';
  const rootDir = joinPath(runner.home.folder, stringsAt('rootDir', runner.config)[0] ?? '');
  const folder = relativePath(rootDir, folderOf(test));
  return [pattern, `--roots=${folder || '.'}`, '--roots=.', '--testPathIgnorePatterns=/node_modules/'];
}

function jest(testSetup: TestSetup, test: string): Command {
  const { runner, source, isModuleSource, isModulePackage } = testSetup;
  const wrapper = /(react-scripts|craco) test/.exec(runner.script)?.[1];
  if (wrapper) return { words: ['npx', wrapper, 'test', '--watchAll=false', '--runTestsByPath'] };
  const isTransformed = jestTransforms(testSetup);
  const compiling = isTransformed ? undefined : compilerFor(testSetup);
  const isBare = !runner.config && !testSetup.project.list(runner.home.folder).files.includes('package.json');
  const isNative =
    extensionOf(source) === '.mjs' || (!isTransformed && !compiling && (isModuleSource || isModulePackage));
  return {
    needsVmModules:
      isNative ||
      compiling?.needsVmModules ||
      /experimental-vm-modules|useESM|-esm\b|EsmPreset/.test(runner.script + runner.config),
    words: [
      ...['npx', 'jest', ...configFlags(testSetup), ...(isBare ? ['--config={}'] : []), ...(compiling?.words ?? [])],
      // One file cannot meet a threshold that is set for the whole suite.
      ...(runner.config.includes('coverageThreshold') ? ['--coverage=false'] : []),
      ...admitting(testSetup, test),
      '--runTestsByPath',
    ],
  };
}

function configFlags({ runner }: TestSetup): string[] {
  return runner.configFlag ? ['--config', runner.configFlag] : [];
}

function vitest(testSetup: TestSetup, test: string): Command {
  const { runner, patterns, project } = testSetup;
  if (!patterns.accepts(test))
    project.warn(test, "is outside Vitest's `include`: add it there, or choose another --out");
  const coverage = /\bthresholds\b/.test(runner.config) ? ['--coverage.enabled=false'] : [];
  return { words: ['npx', 'vitest', 'run', ...configFlags(testSetup), ...coverage] };
}

/** The hooks that the project's script loads, and one for TypeScript where that needs one. */
function hookFlags(testSetup: TestSetup, test: string): string[] {
  const { script, config } = testSetup.runner;
  const hooks = script.matchAll(
    /\s(-r|--require|--import|--(?:experimental-)?loader)[= ]['"]?([^\s'"]+)|\s(--experimental-\S+-types)/g,
  );
  const flags = [...hooks].flatMap(([, ...words]) => words.filter(Boolean));
  const compiles = /tsx\b|ts-node|swc|esbuild|babel|jiti|-types\b/.test(
    flags.join(' ') + config.replace(/\.tsx\b/g, ''),
  );
  if (compiles || ![test, testSetup.source].some(isTypeScript)) return flags;
  const loader = has(testSetup, 'tsx', 'ts-node');
  if (loader === 'ts-node')
    return [...flags, ...(testSetup.isModulePackage ? ['--loader', 'ts-node/esm'] : ['--require', 'ts-node/register'])];
  if (!loader && 'typescript' in process.features && process.features.typescript) return flags;
  if (!loader)
    advise(testSetup, 'lacks a loader for TypeScript, which this Node cannot run by itself: npm install -D tsx');
  // Mocha takes what follows `--import` for a path.
  return [...flags, testSetup.runner.framework === 'mocha' ? '--require' : '--import', 'tsx'];
}

const COMMANDS: Record<Framework, (testSetup: TestSetup, test: string) => Command> = {
  jest,
  vitest,
  mocha: (testSetup, test) => ({ words: ['npx', 'mocha', ...configFlags(testSetup), ...hookFlags(testSetup, test)] }),
  'node:test': (testSetup, test) => ({ words: ['node', ...hookFlags(testSetup, test), '--test'] }),
};

/** The plain variables that the project's script sets for its runner, such as `NODE_ENV=test`. */
function variablesOf(script: string, needsVmModules = false): string[] {
  const found = script.matchAll(/(?<!\S)([A-Z][A-Z\d_]*)=(?:'([^']*)'|"([^"$`\\]*)"|([^\s'"$`\\]+))(?!\S)/g);
  const variables = new Map([...found].map(([, name, ...values]) => [name, values.join('')]));
  const options = variables.get('NODE_OPTIONS') ?? '';
  if (needsVmModules && !options.includes(VM_MODULES)) variables.set('NODE_OPTIONS', `${options} ${VM_MODULES}`.trim());
  return [...variables].map(([name, value]) => `${name}=${shellQuote(value)}`);
}

/** The shell command, from the root, that runs one test file. */
export function runCommand(testSetup: TestSetup, test: string): string {
  const { framework, home } = testSetup.runner;
  if (framework !== 'node:test' && !has(testSetup, framework, 'react-scripts')) {
    advise(testSetup, `lacks ${framework}, which runs the tests: npm install -D ${framework}`);
  }
  const { words, needsVmModules } = COMMANDS[framework](testSetup, test);
  const command = shellCommand([...words, pathWord(relativePath(home.folder, test))]);
  return inFolder(home.folder, [...variablesOf(testSetup.runner.script, needsVmModules), command].join(' '));
}
