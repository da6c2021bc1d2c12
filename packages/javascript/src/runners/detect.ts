import type { Project, Runner } from '@adaptive-tests/core';
import { folderOf, joinPath } from '@adaptive-tests/core/kit';
import { FRAMEWORKS, type Framework, isImportedByTests, SIGNS } from '../scaffold/runner.ts';
import { declares, type Package, packagesAround, scriptsOf } from '../setup/packages.ts';

/** What any of our entries in a runner's settings looks like. */
const ADAPTER = /@adaptive-tests\/(java|type)script\/(jest-resolver|vite|register)\b|adaptive-tests\.resolver/;
const SHOWCASE = /(^|\/)(examples?|samples?|demos?|templates?)\//;

const VITE_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];

/** Each runner's own files, in the order in which it looks for them. */
const CONFIG_FILES: Record<Framework, string[]> = {
  jest: ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'].map((extension) => `jest.config.${extension}`),
  vitest: ['vitest', 'vite'].flatMap((tool) => VITE_EXTENSIONS.map((extension) => `${tool}.config.${extension}`)),
  mocha: ['cjs', 'js', 'yaml', 'yml', 'jsonc', 'json'].map((extension) => `.mocharc.${extension}`),
  'node:test': [],
};

/** These load in every kind of package. */
const NEW_FILE: Record<Framework, string> = {
  jest: 'jest.config.cjs',
  vitest: 'vitest.config.mjs',
  mocha: '.mocharc.cjs',
  'node:test': 'package.json',
};

/** The commands of a package's scripts that start a runner, each from the runner's name on. */
export function commandsOf(owner: Package, framework: Framework): string[] {
  const { command } = SIGNS[framework];
  const steps = scriptsOf(owner).flatMap((script) => script.split(/&&|\|\||;/));
  return steps.filter((step) => command.test(step)).map((step) => step.slice(step.search(command)));
}

function namedConfig(command: string, framework: Framework): string | undefined {
  const flag = /\s(--config|-c)[= ](?:"([^"]+)"|'([^']+)'|([^\s'"]+))/.exec(command);
  // To Mocha, `-c` means colour.
  const isConfig = flag && framework !== 'node:test' && !(framework === 'mocha' && flag[1] === '-c');
  return isConfig ? flag.slice(2).join('') : undefined;
}

function standingConfig({ folder, manifest }: Package, framework: Framework, project: Project): string | undefined {
  const name = CONFIG_FILES[framework].find((file) => project.list(folder).files.includes(file));
  return name ?? ((framework === 'jest' || framework === 'mocha') && manifest[framework] ? 'package.json' : undefined);
}

/** A Vite configuration shows that Vitest is used only where it has settings for tests. */
function isConfigured(owner: Package, framework: Framework, project: Project): boolean {
  const name = standingConfig(owner, framework, project);
  if (!name?.startsWith('vite.')) return name !== undefined;
  return /\btest\s*:/.test(project.read(joinPath(owner.folder, name)) ?? '');
}

function settingsFiles(owner: Package, framework: Framework, project: Project): string[] {
  const named = commandsOf(owner, framework).map((command) => namedConfig(command, framework));
  const standing = standingConfig(owner, framework, project);
  const isDefaultUsed = named.length === 0 || named.includes(undefined) || isConfigured(owner, framework, project);
  const workspaces = framework === 'vitest' ? project.list(owner.folder).files : [];
  const names = [
    ...(isDefaultUsed ? [standing ?? NEW_FILE[framework]] : []),
    ...named.filter((name) => name !== undefined),
    ...workspaces.filter((name) => /^vitest\.(workspace|projects)\.[cm]?[jt]s$/.test(name)),
  ];
  return [...new Set(names.map((name) => joinPath(owner.folder, name)))];
}

function runnersAt(owner: Package, frameworks: readonly Framework[], project: Project): Runner[] {
  return frameworks.flatMap((name) =>
    settingsFiles(owner, name, project).map((path) => {
      const text = name === 'node:test' ? commandsOf(owner, name).join('\n') : project.read(path);
      const isOwnKey = name !== 'node:test' && path.endsWith('package.json');
      const settings = isOwnKey ? JSON.stringify(owner.manifest[name]) : text;
      return { name, folder: owner.folder, path, isInvisible: ADAPTER.test(settings ?? '') };
    }),
  );
}

export async function detect(project: Project): Promise<Runner[]> {
  const manifests = project.named('package.json').filter((path) => project.role(path) === 'source');
  const folders = new Set(['', ...manifests.filter((path) => !SHOWCASE.test(path)).map(folderOf)]);
  const packages = [...folders].map((folder) => packagesAround(joinPath(folder, 'package.json'), project)[0]);
  const by = (isUsed: (owner: Package, framework: Framework) => boolean): Runner[] =>
    packages.flatMap((owner) =>
      runnersAt(
        owner,
        FRAMEWORKS.filter((framework) => isUsed(owner, framework)),
        project,
      ),
    );
  const sure = by((owner, name) => commandsOf(owner, name).length > 0 || isConfigured(owner, name, project));
  if (sure.length > 0) return sure;
  return by((owner, name) => declares(owner, name) || (owner.folder === '' && isImportedByTests(owner, name, project)));
}
