import type { Project, ScaffoldRequest } from '@adaptive-tests/core';
import { extensionOf, folderOf, isInside, joinPath, stringsOf } from '@adaptive-tests/core/kit';
import { isTypeScript } from '../file-names.ts';
import { librariesOf } from '../setup/library.ts';
import { firstAvailable, type Package, packagesAround } from '../setup/packages.ts';
import { type Program, programsAround } from '../setup/tsconfig.ts';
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
  /** The TypeScript configurations around the source. */
  programs: readonly Program[];
}

export function settingOf({ path, project, framework }: ScaffoldRequest): Setting {
  const packages = packagesAround(path, project);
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
    programs: programsAround(path, project),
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
  const language = isTypeScript(setting.source) ? 'typescript' : 'javascript';
  const own = `@adaptive-tests/${language}`;
  const [library] = librariesOf(language, setting.packages, setting.project);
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
function referencesOf(setting: Setting, test: string, harness: string | undefined): string[] {
  const needed = { jest: harness ? [] : ['jest'], vitest: [], mocha: ['mocha', 'node'], 'node:test': ['node'] };
  const program = setting.programs.find((each) => each.includes(test)) ?? setting.programs[0];
  const named = stringsOf(program?.options.types).map((types) => types.replace('@types/', ''));
  if (named.includes('*')) return [];
  return needed[setting.runner.framework].filter((types) => !named.includes(types) && has(setting, `@types/${types}`));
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
    references: isTyped ? referencesOf(setting, test, harness) : [],
  };
}

/** Whether a test here would fail the project's own build, as a file of the program outside its `rootDir`. */
export function breaksBuild({ programs }: Setting, test: string): boolean {
  return programs.some(
    ({ path, options: { rootDir }, includes }) =>
      typeof rootDir === 'string' && includes(test) && !isInside(test, joinPath(folderOf(path), rootDir)),
  );
}
