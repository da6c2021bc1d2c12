import type { Project } from '@adaptive-tests/core';
import { isInside, joinPath } from '@adaptive-tests/core/kit';
import { declares, isInstalled, type Package, scriptsOf } from '../setup/packages.ts';

export const FRAMEWORKS = ['jest', 'vitest', 'mocha', 'node:test'] as const;

export type Framework = (typeof FRAMEWORKS)[number];

/** How a project runs its tests. */
export interface Runner {
  framework: Framework;
  /** The package that it is started in. */
  home: Package;
  /** The script that starts it, if any. */
  script: string;
  /** The text of its configuration, which is read and never run. Empty where there is none. */
  config: string;
  /** The configuration file that the script names. */
  configFlag: string | undefined;
}

export const SIGNS: Record<Framework, { command: RegExp; configFile?: RegExp; specifier: string }> = {
  jest: {
    command: /(?<![\w-])(jest(\.js)?|(react-scripts|craco) test)(?![\w.-])/,
    configFile: /^jest\.config\.([cm]?[jt]s|json)$/,
    specifier: '@jest/globals',
  },
  vitest: { command: /\bvitest(?![\w.-])/, configFile: /^vitest\.config\.[cm]?[jt]s$/, specifier: 'vitest' },
  mocha: { command: /(?<![a-z-])mocha(\.js)?(?![\w.-])/, configFile: /^\.mocharc\./, specifier: 'mocha' },
  'node:test': { command: /\b(node|tsx)\b[^&|;]* --test(?!\S)/, specifier: 'node:test' },
};

const TESTS_SAMPLED = 20;

function configIn({ folder, manifest }: Package, framework: Framework, project: Project): string | undefined {
  const file = project.list(folder).files.find((name) => SIGNS[framework].configFile?.test(name));
  if (file) return project.read(joinPath(folder, file));
  if (framework !== 'vitest') return JSON.stringify(manifest[framework]);
  const vite = project.list(folder).files.find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name));
  const text = vite && project.read(joinPath(folder, vite));
  return text && /\btest\s*:/.test(text) ? text : undefined;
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

type Clue = (each: Package, framework: Framework, project: Project) => boolean;

const isTestScript: Clue = (each, framework) => SIGNS[framework].command.test(scriptsOf(each)[0] ?? '');
const isConfigured: Clue = (each, framework, project) => configIn(each, framework, project) !== undefined;
const isScripted: Clue = (each, framework) => scriptsOf(each).some((script) => SIGNS[framework].command.test(script));

/** The strongest first. A weaker group is tried only when no package has a clue from a stronger one. */
const CLUES: readonly Clue[][] = [
  [isTestScript, isConfigured, isScripted],
  [isImportedByTests, declares],
  [isInstalled],
];

function detect(
  packages: readonly Package[],
  among: readonly Framework[],
  project: Project,
): Pick<Runner, 'framework' | 'home'> | undefined {
  for (const group of CLUES) {
    for (const each of packages) {
      for (const clue of group) {
        const framework = among.find((candidate) => clue(each, candidate, project));
        if (framework) return { framework, home: each };
      }
    }
  }
  return undefined;
}

/** The runner of the nearest package that shows one: Jest where none does, unless the user asked for another. */
export function runnerOf(
  packages: readonly [Package, ...Package[]],
  asked: string | undefined,
  project: Project,
): Runner {
  const chosen = FRAMEWORKS.find((name) => name === asked);
  const { framework = chosen ?? 'jest', home = packages[0] } =
    detect(packages, chosen ? [chosen] : FRAMEWORKS, project) ?? {};
  const { command } = SIGNS[framework];
  const steps = scriptsOf(home).flatMap((each) => each.split(/&&|\|\||;/));
  const script = steps.find((step) => command.test(step)) ?? '';
  const named = /\s(?:--config|-c)[= ]['"]?([^\s'"{]+)/.exec(script.slice(script.search(command)))?.[1];
  const configFlag = named && project.locate(joinPath(home.folder, named)) ? named : undefined;
  const config = configFlag ? project.read(joinPath(home.folder, configFlag)) : configIn(home, framework, project);
  return { framework, home, script, config: withoutComments(config ?? ''), configFlag };
}

/** A configuration that `jest --init` wrote has every option in a comment. */
export function withoutComments(config: string): string {
  return config.replace(/^\s*(\/\/.*|\/\*[\s\S]*?\*\/)/gm, '');
}
