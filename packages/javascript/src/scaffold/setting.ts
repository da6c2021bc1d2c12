import type { Project, ScaffoldRequest } from '@adaptive-tests/core';
import { extensionOf, joinPath, nearestFile } from '@adaptive-tests/core/kit';
import { firstAvailable, type Package, packagesAround } from './packages.ts';
import { type Patterns, patternsOf } from './patterns.ts';
import type { Style } from './render.ts';
import { type Runner, runnerOf } from './runner.ts';

/** What is known of the project around one source file. */
export interface Setting {
  project: Project;
  source: string;
  packages: readonly [Package, ...Package[]];
  runner: Runner;
  patterns: Patterns;
  /** Node takes the package's `.js` files for ES modules. */
  isModulePackage: boolean;
  /** The source is written with `import` and `export`. */
  isModuleSource: boolean;
  /** The text of the nearest tsconfig.json, or nothing. */
  tsconfig: string;
}

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/i.test(path);

export function settingOf({ path, project, framework }: ScaffoldRequest): Setting {
  const packages = packagesAround(path, project);
  const tsconfig = nearestFile(path, ['tsconfig.json'], project);
  const [runner, patterns] = project.memo(`javascript:runner:${packages[0].folder}:${framework}`, () => {
    const found = runnerOf(packages, framework, project);
    return [found, patternsOf(found)] as const;
  });
  return {
    project,
    source: path,
    packages,
    runner,
    patterns,
    isModulePackage: packages[0].manifest.type === 'module',
    isModuleSource: /(^|;)\s*export\s*(\{|(default|class|function|async|const|let|var)\b)/m.test(
      project.read(path) ?? '',
    ),
    tsconfig: (tsconfig && project.read(tsconfig)) ?? '',
  };
}

export function has({ packages, project }: Setting, ...names: string[]): string | undefined {
  return firstAvailable(names, packages, project);
}

/** Tells the user what stands between a test and its first run. */
export function advise({ packages, project }: Setting, advice: string): void {
  project.warn(joinPath(packages[0].folder, 'package.json'), advice);
}

/** The extensions that the test may have, the best first. */
export function extensionsOf({ source, runner, isModulePackage }: Setting): string[] {
  if (isTypeScript(source)) return ['.ts', '.tsx', '.mts', '.js'];
  const runsNatively = runner.framework === 'mocha' || runner.framework === 'node:test';
  const needsOwn = runsNatively && !isModulePackage && extensionOf(source) === '.mjs';
  return needsOwn ? ['.mjs', '.js', '.ts'] : ['.js', '.mjs', '.jsx', '.ts', '.cjs'];
}

function libraryOf(setting: Setting): string {
  const ours = ['@adaptive-tests/javascript', '@adaptive-tests/typescript'] as const;
  const [own, other] = isTypeScript(setting.source) ? [ours[1], ours[0]] : ours;
  const library = has(setting, own, other);
  if (!library) advise(setting, `lacks ${own}, which the tests import: install it as the README says, not by name`);
  return library ?? own;
}

function harnessOf(setting: Setting, isTyped: boolean): string | undefined {
  const { framework, config } = setting.runner;
  if (framework !== 'jest') return framework === 'mocha' ? undefined : framework;
  const lacksTypes = isTyped && !has(setting, '@types/jest');
  return lacksTypes || /injectGlobals['"]?\s*:\s*false/.test(config) ? '@jest/globals' : undefined;
}

/** TypeScript 6 loads only the global types that a tsconfig names. */
function referencesOf(setting: Setting, harness: string | undefined): string[] {
  const needed = { jest: harness ? [] : ['jest'], vitest: [], mocha: ['mocha', 'node'], 'node:test': ['node'] };
  const named = /"types"\s*:\s*\[[^\]]*/.exec(setting.tsconfig)?.[0] ?? '';
  return needed[setting.runner.framework].filter(
    (types) => !new RegExp(`"(\\*|(@types/)?${types})"`).test(named) && has(setting, `@types/${types}`),
  );
}

function isModuleTest(setting: Setting, test: string): boolean {
  const { source, runner, isModulePackage, isModuleSource } = setting;
  const extension = extensionOf(test);
  if (extension === '.cjs') return false;
  if (isTypeScript(test) || extension === '.mjs' || isModulePackage || runner.framework === 'vitest') return true;
  // Whatever lets a `.js` source use `import` lets its test use it too.
  return isModuleSource && /\.jsx?$/i.test(source);
}

export function styleOf(setting: Setting, test: string): Style {
  const isTyped = isTypeScript(test);
  const harness = harnessOf(setting, isTyped);
  return {
    framework: setting.runner.framework,
    isModule: isModuleTest(setting, test),
    isTyped,
    library: libraryOf(setting),
    harness,
    references: isTyped ? referencesOf(setting, harness) : [],
  };
}
