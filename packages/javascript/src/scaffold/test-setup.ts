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
export interface TestSetup {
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

export function testSetupOf({ path, project, framework }: ScaffoldRequest): TestSetup {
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

export function has({ packages, project }: TestSetup, ...names: string[]): string | undefined {
  return firstAvailable(names, packages, project);
}

/** Tells the user what stands between a test and its first run. */
export function advise({ packages, project }: TestSetup, advice: string): void {
  project.warn(joinPath(packages[0].folder, 'package.json'), advice);
}

/** The extensions that the test may have, the best first. */
export function extensionsOf({ source, runner, isModulePackage }: TestSetup): string[] {
  if (isTypeScript(source)) return ['.ts', '.tsx', '.mts', '.js'];
  const runsNatively = runner.framework === 'mocha' || runner.framework === 'node:test';
  const needsOwn = runsNatively && !isModulePackage && extensionOf(source) === '.mjs';
  return needsOwn ? ['.mjs', '.js', '.ts'] : ['.js', '.mjs', '.jsx', '.ts', '.cjs'];
}

function libraryOf(testSetup: TestSetup): string {
  const language = isTypeScript(testSetup.source) ? 'typescript' : 'javascript';
  const own = `@adaptive-tests/${language}`;
  const [library] = librariesOf(language, testSetup.packages, testSetup.project);
  if (!library) advise(testSetup, `lacks ${own}, which the tests import: install it as the README says, not by name`);
  return library ?? own;
}

function harnessOf(testSetup: TestSetup, isTyped: boolean): string | undefined {
  const { framework, config } = testSetup.runner;
  if (framework !== 'jest') return framework === 'mocha' ? undefined : framework;
  const lacksTypes = isTyped && !has(testSetup, '@types/jest');
  return lacksTypes || /injectGlobals['"]?\s*:\s*false/.test(config) ? '@jest/globals' : undefined;
}

/** TypeScript 6 loads only the global types that a tsconfig names. */
function referencesOf(testSetup: TestSetup, test: string, harness: string | undefined): string[] {
  const needed = { jest: harness ? [] : ['jest'], vitest: [], mocha: ['mocha', 'node'], 'node:test': ['node'] };
  const program = testSetup.programs.find((each) => each.includes(test)) ?? testSetup.programs[0];
  const named = stringsOf(program?.options.types).map((types) => types.replace('@types/', ''));
  if (named.includes('*')) return [];
  return needed[testSetup.runner.framework].filter(
    (types) => !named.includes(types) && has(testSetup, `@types/${types}`),
  );
}

function isModuleTest(testSetup: TestSetup, test: string): boolean {
  const { source, runner, isModulePackage, isModuleSource } = testSetup;
  const extension = extensionOf(test);
  if (extension === '.cjs') return false;
  if (isTypeScript(test) || extension === '.mjs' || isModulePackage || runner.framework === 'vitest') return true;
  // Whatever lets a `.js` source use `import` lets its test use it too.
  return isModuleSource && /\.jsx?$/i.test(source);
}

export function styleOf(testSetup: TestSetup, test: string): Style {
  const isTyped = isTypeScript(test);
  const harness = harnessOf(testSetup, isTyped);
  return {
    framework: testSetup.runner.framework,
    isModule: isModuleTest(testSetup, test),
    isTyped,
    library: libraryOf(testSetup),
    harness,
    references: isTyped ? referencesOf(testSetup, test, harness) : [],
  };
}

/** Whether a test here would fail the project's own build, as a file of the program outside its `rootDir`. */
export function breaksBuild({ programs }: TestSetup, test: string): boolean {
  return programs.some(
    ({ path, options: { rootDir }, includes }) =>
      typeof rootDir === 'string' && includes(test) && !isInside(test, joinPath(folderOf(path), rootDir)),
  );
}
