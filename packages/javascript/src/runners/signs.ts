import type { Project } from '@adaptive-tests/core';
import { folderOf, foldersAround, isInside, joinPath, objectOf, stringsOf } from '@adaptive-tests/core/kit';
import { dependenciesOf, packageAt } from '../resolve/packages.ts';
import { type Package, scriptsOf } from '../setup/packages.ts';

export const FRAMEWORKS = ['jest', 'vitest', 'mocha', 'node:test'] as const;
export type Framework = (typeof FRAMEWORKS)[number];

/** What shows that a package uses a runner. */
interface Signs {
  command: RegExp;
  /** In the order in which it looks for them. */
  configFiles: string[];
  /** What a test imports from it. */
  specifier: string;
  /** The packages that bring it. */
  providers: string[];
}

const VITE_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

export const SIGNS: Readonly<Record<Framework, Signs>> = {
  jest: {
    command: /(?<![\w-])(jest(\.js)?|(react-scripts|craco) test)(?![\w.-])/,
    configFiles: ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'].map((extension) => `jest.config.${extension}`),
    specifier: '@jest/globals',
    providers: ['jest', 'jest-cli', 'react-scripts'],
  },
  vitest: {
    command: /\bvitest(?![\w.-])/,
    configFiles: ['vitest', 'vite'].flatMap((tool) =>
      VITE_EXTENSIONS.map((extension) => `${tool}.config.${extension}`),
    ),
    specifier: 'vitest',
    providers: ['vitest'],
  },
  mocha: {
    command: /(?<![a-z-])mocha(\.js)?(?![\w.-])/,
    configFiles: ['cjs', 'js', 'mjs', 'yaml', 'yml', 'jsonc', 'json'].map((extension) => `.mocharc.${extension}`),
    specifier: 'mocha',
    providers: ['mocha'],
  },
  'node:test': {
    command: /\b(node|tsx)\b[^&|;]* --test(?!\S)/,
    configFiles: [],
    specifier: 'node:test',
    providers: [],
  },
};

/** Words that reveal a runner whose API is global, even one that a wrapper starts or that we cannot run. */
const TRACES: Readonly<Record<string, RegExp>> = {
  vitest: /\bvitest\b/,
  jest: /\b(jest|react-scripts)\b/,
  mocha: /(\b|_)mocha(rc)?\b/,
  jasmine: /\b(jasmine|karma)\b/,
};

const TESTS_SAMPLED = 20;

/** The steps of a package's scripts that start a runner. */
export function stepsOf(owner: Package, framework: Framework): string[] {
  const steps = scriptsOf(owner).flatMap((script) => script.split(/&&|\|\||;/));
  return steps.filter((step) => SIGNS[framework].command.test(step));
}

/** The same, each from the runner's name on. */
export function commandsOf(owner: Package, framework: Framework): string[] {
  return stepsOf(owner, framework).map((step) => step.slice(step.search(SIGNS[framework].command)));
}

export function namedConfig(command: string, framework: Framework): string | undefined {
  const flag = /\s(--config|-c)[= ](?:"([^"]+)"|'([^']+)'|([^\s'"]+))/.exec(command);
  // To Mocha, `-c` means colour.
  const isConfig = flag && framework !== 'node:test' && !(framework === 'mocha' && flag[1] === '-c');
  return isConfig ? flag.slice(2).join('') : undefined;
}

export function standingConfig(
  { folder, manifest }: Package,
  framework: Framework,
  project: Project,
): string | undefined {
  const name = SIGNS[framework].configFiles.find((file) => project.list(folder).files.includes(file));
  return name ?? ((framework === 'jest' || framework === 'mocha') && manifest[framework] ? 'package.json' : undefined);
}

/** A Vite configuration shows that Vitest is used only where it has settings for tests. */
export function isConfigured(owner: Package, framework: Framework, project: Project): boolean {
  const name = standingConfig(owner, framework, project);
  if (!name?.startsWith('vite.')) return name !== undefined;
  return /\btest\s*:/.test(project.read(joinPath(owner.folder, name)) ?? '');
}

/** Drops comments, which would match by mistake: `jest --init` writes every option into one. */
export function withoutComments(config: string): string {
  return config.replace(/^\s*(\/\/.*|\/\*[\s\S]*?\*\/)/gm, '');
}

export function testsIn(folder: string, project: Project): string[] {
  return project.memo(`javascript:tests:${folder}`, () =>
    [...project.files('javascript'), ...project.files('typescript')].filter(
      (path) => isInside(path, folder) && project.role(path) === 'test',
    ),
  );
}

export function isImportedByTests({ folder }: Package, framework: Framework, project: Project): boolean {
  const pattern = new RegExp(`(from|require\\()\\s*['"]${SIGNS[framework].specifier}['"]`);
  return testsIn(folder, project)
    .slice(0, TESTS_SAMPLED)
    .some((path) => pattern.test(project.read(path) ?? ''));
}

/** In its test script, then in its files' names and its dependencies. */
function tracesIn(folder: string, project: Project): string[] {
  return project.memo(`javascript:runners-in:${folder}`, () => {
    const owner = packageAt(folder, project);
    const signs = [
      stringsOf(objectOf(owner?.manifest.scripts).test),
      project.list(folder).files.filter((name) => /^(\.mocharc|\w+\.conf(ig)?)\./.test(name)),
      Object.keys(owner?.manifest ?? {}),
      Object.keys(owner ? dependenciesOf(owner) : {}).filter((name) => !/^@types\/|eslint|jest-dom/.test(name)),
    ];
    return signs.flatMap((words) => Object.keys(TRACES).filter((name) => TRACES[name]?.test(words.join(' '))));
  });
}

/** Every runner that has left a trace around a file, the likeliest first. It reads no test, so it is cheap. */
export function runnersAround(path: string, project: Project): string[] {
  return project.memo(`javascript:runners-around:${folderOf(path)}`, () =>
    foldersAround(path).flatMap((folder) => tracesIn(folder, project)),
  );
}
