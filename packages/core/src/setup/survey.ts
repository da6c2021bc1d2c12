import type { Context } from '../context/context.ts';
import type { Language } from '../contracts/index.ts';
import { testFiles } from '../heal/detect/test-files.ts';
import type { Snapshot } from '../index/snapshot.ts';
import { runnersOf } from '../invisible/runners.ts';
import { extensionOf } from '../kit/paths.ts';
import { isToolSettings } from '../project/roles.ts';

/** What a project is written in, and tested with. */
export interface Survey {
  /** The most used first. `missingPackage` is what has to be installed before one is read. */
  languages: { name: string; files: number; missingPackage?: string }[];
  /** `invisible` is left out where a runner has no invisible mode. */
  runners: { name: string; path?: string; invisible?: boolean }[];
}

const SAMPLED_TESTS = 10;

export function codeFiles(project: Snapshot, language: string): string[] {
  return project.files(language).filter((path) => isOwnCode(project, path));
}

function isOwnCode(project: Snapshot, path: string): boolean {
  return project.role(path) !== 'double' && !isToolSettings(path);
}

export function languagesOf({ project, absent, config }: Context): Survey['languages'] {
  const { extensions } = config.discovery;
  const isOff = (name: string): boolean => config.plugins.disable.some((entry) => entry.replace(/.*\//, '') === name);
  const wanted = project.paths().filter((path) => extensions?.includes(extensionOf(path)) ?? true);
  const unread = wanted.filter((path) => !project.language(path) && isOwnCode(project, path));
  const missing = absent
    .filter(({ name }) => !isOff(name))
    .map((language) => ({
      name: language.name,
      files: unread.filter((path) => language.extensions.includes(extensionOf(path))).length,
      missingPackage: language.package,
    }));
  const present = project.languages.map(({ name }) => ({ name, files: codeFiles(project, name).length }));
  return [...present, ...missing].filter(({ files }) => files > 0).sort((a, b) => b.files - a.files);
}

/** Where a language knows nothing of its runners' settings, its tests tell which they are written for. */
async function frameworksOf(project: Snapshot, { name }: Language, tests: readonly string[]): Promise<string[]> {
  const frameworks = new Set<string>();
  for (const path of tests.filter((test) => project.languageOf(test) === name).slice(0, SAMPLED_TESTS)) {
    for (const { framework } of (await project.usage(path)).tests) frameworks.add(framework);
  }
  return [...frameworks].filter(Boolean);
}

export async function testRunnersOf(project: Snapshot): Promise<Survey['runners']> {
  const runners: Survey['runners'] = (await runnersOf(project)).map(({ name, path, isInvisible }) => ({
    name,
    ...(project.locate(path) && { path }),
    invisible: isInvisible,
  }));
  const tests = [...(await testFiles(project)).keys()];
  const named = tests.filter((path) => /(test|spec)[^/]*$/i.test(path) && !/helper[^/]*$/i.test(path));
  for (const language of project.languages.filter((each) => !each.runners)) {
    const frameworks = await frameworksOf(project, language, [...new Set([...named, ...tests])]);
    runners.push(...frameworks.map((name) => ({ name })));
  }
  return runners;
}
