import type { Project, Runner } from '@adaptive-tests/core';
import { folderOf, foldersAround, joinPath } from '@adaptive-tests/core/kit';
import picomatch from 'picomatch';
import { declares, type Package, packagesAround } from '../setup/packages.ts';
import {
  commandsOf,
  FRAMEWORKS,
  type Framework,
  isConfigured,
  isImportedByTests,
  namedConfig,
  SIGNS,
  standingConfig,
  withoutComments,
} from './signs.ts';

/** What any of our entries in a runner's settings looks like. */
const ADAPTER = /adaptive-tests\/(java|type)script\/(jest-resolver|vite|register)\b|adaptive-tests\.resolver/;
const SHOWCASE = /(^|\/)(examples?|samples?|demos?|templates?)\//;

/** These load in every kind of package. */
export const NEW_FILE: Record<Framework, string> = {
  jest: 'jest.config.cjs',
  vitest: 'vitest.config.mjs',
  mocha: '.mocharc.cjs',
  'node:test': 'package.json',
};

/** Vitest and Mocha look in the folders above, and a new file would hide what they find there. */
function defaultConfig(owner: Package, framework: Framework, project: Project): string {
  const own = joinPath(owner.folder, standingConfig(owner, framework, project) ?? NEW_FILE[framework]);
  const folders = framework === 'jest' ? [] : foldersAround(own);
  const above = folders.flatMap((folder) => SIGNS[framework].configFiles.map((name) => joinPath(folder, name)));
  return project.locate(own) ? own : (above.find((path) => project.locate(path)) ?? own);
}

/** The settings files of the projects that one names by a path or a glob. */
function projectConfigs(path: string, framework: Framework, project: Project): string[] {
  const text = withoutComments(project.read(path) ?? '');
  if (framework === 'mocha' || !/\b(projects|workspace)\b/.test(path + text)) return [];
  const globs = [...text.matchAll(/["']([^"'\s!]+)["']/g)].map(([, glob = '']) =>
    joinPath(folderOf(path), glob.replace(/^<rootDir>/, '')),
  );
  const isNamed = picomatch(globs.filter(Boolean));
  const own = framework === 'jest' ? /(^|\/)jest[^/]*\.config[^/]*$/ : /(^|\/)vite[^/]*\.config[^/]*$/;
  const isDefaultOf = (file: string): boolean =>
    file === defaultConfig({ folder: folderOf(file), manifest: {} }, framework, project);
  return [...project.files('javascript'), ...project.files('typescript'), ...project.named('jest.config.json')].filter(
    (file) => own.test(file) && (isNamed(file) || (folderOf(file) && isNamed(folderOf(file)) && isDefaultOf(file))),
  );
}

function settingsFiles(owner: Package, framework: Framework, project: Project): string[] {
  const { folder } = owner;
  if (framework === 'node:test') return [joinPath(folder, NEW_FILE[framework])];
  const named = commandsOf(owner, framework).map((command) => namedConfig(command, framework));
  const isDefaultUsed = named.length === 0 || named.includes(undefined) || isConfigured(owner, framework, project);
  const isWorkspace = (name: string): boolean => /^vitest\.(workspace|projects)\.[cm]?[jt]s$/.test(name);
  const others = [...named, ...(framework === 'vitest' ? project.list(folder).files.filter(isWorkspace) : [])];
  const paths = [
    ...(isDefaultUsed ? [defaultConfig(owner, framework, project)] : []),
    ...others.flatMap((name) => (name === undefined ? [] : joinPath(folder, name))),
  ];
  return paths.flatMap((path) => [path, ...projectConfigs(path, framework, project)]);
}

function settingsText(owner: Package, framework: Framework, path: string, project: Project): string {
  if (framework === 'node:test') return commandsOf(owner, framework).join('\n');
  if (path.endsWith('package.json')) return JSON.stringify(owner.manifest[framework] ?? '');
  return withoutComments(project.read(path) ?? '').replace(/^\s*#.*/gm, '');
}

function runnersAt(owner: Package, name: Framework, project: Project): Runner[] {
  return settingsFiles(owner, name, project).map((path) => ({
    name,
    folder: owner.folder,
    path,
    isInvisible: ADAPTER.test(settingsText(owner, name, path, project)),
  }));
}

export async function detect(project: Project): Promise<Runner[]> {
  const manifests = project.named('package.json').filter((path) => project.role(path) === 'source');
  const folders = new Set(['', ...manifests.filter((path) => !SHOWCASE.test(path)).map(folderOf)]);
  const packages = [...folders].map((folder) => packagesAround(joinPath(folder, 'package.json'), project)[0]);
  const by = (isUsed: (owner: Package, framework: Framework) => boolean): Runner[] => {
    const all = packages.flatMap((owner) =>
      FRAMEWORKS.filter((name) => isUsed(owner, name)).flatMap((name) => runnersAt(owner, name, project)),
    );
    return [...new Map(all.map((runner) => [`${runner.name} ${runner.path}`, runner])).values()];
  };
  const sure = by((owner, name) => commandsOf(owner, name).length > 0 || isConfigured(owner, name, project));
  if (sure.length > 0) return sure;
  return by((owner, name) => declares(owner, name) || (owner.folder === '' && isImportedByTests(owner, name, project)));
}
