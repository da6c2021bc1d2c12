import type { Project } from '@adaptive-tests/core';
import { joinPath } from '@adaptive-tests/core/kit';
import {
  commandsOf,
  FRAMEWORKS,
  type Framework,
  isConfigured,
  isImportedByTests,
  namedConfig,
  SIGNS,
  standingConfig,
  stepsOf,
  withoutComments,
} from '../runners/signs.ts';
import { declares, isInstalled, type Package, scriptsOf } from '../setup/packages.ts';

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

type Clue = (each: Package, framework: Framework, project: Project) => boolean;

const isTestScript: Clue = (each, framework) => SIGNS[framework].command.test(scriptsOf(each)[0] ?? '');
const isScripted: Clue = (each, framework) => stepsOf(each, framework).length > 0;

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

function configIn(home: Package, framework: Framework, project: Project): string | undefined {
  const name = isConfigured(home, framework, project) ? standingConfig(home, framework, project) : undefined;
  return name === 'package.json'
    ? JSON.stringify(home.manifest[framework])
    : name && project.read(joinPath(home.folder, name));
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
  const [script = ''] = stepsOf(home, framework);
  const named = namedConfig(commandsOf(home, framework)[0] ?? '', framework);
  const configFlag = named && project.locate(joinPath(home.folder, named)) ? named : undefined;
  const config = configFlag ? project.read(joinPath(home.folder, configFlag)) : configIn(home, framework, project);
  return { framework, home, script, config: withoutComments(config ?? ''), configFlag };
}
