import { join } from 'node:path';
import type { Fault, Project, Runner } from '@adaptive-tests/core';
import { folderOf, installHint } from '@adaptive-tests/core/kit';
import { installedManifest, LIBRARY, librariesOf, packageOf, stateOf } from '../setup/library.ts';
import { declares, packagesAround } from '../setup/packages.ts';
import { type Framework, SIGNS, testsIn } from './signs.ts';

function missingRunner({ name, folder, path }: Runner, project: Project): Fault[] {
  const { providers } = SIGNS[name as Framework];
  if (providers.length === 0 || providers.some((each) => installedManifest(each, join(project.root, folder))))
    return [];
  const isDeclared = packagesAround(path, project).some((owner) => providers.some((each) => declares(owner, each)));
  const fix = isDeclared ? "Install the project's dependencies: npm install" : `Add it: npm install -D ${name}`;
  return [{ problem: `The tests${folder && ` of ${folder}`} run with ${name}, which is not installed.`, fix }];
}

function missingLibrary(library: string, path: string, project: Project): Fault {
  const language = library.endsWith('typescript') ? 'typescript' : 'javascript';
  const packages = packagesAround(path, project);
  const [usable] = librariesOf(language, packages, project);
  const isInstalled = usable !== undefined && stateOf(usable, packages[0].folder, project) === 'ours';
  const install = usable ? "Install the project's dependencies: npm install" : installHint(packageOf(library));
  return {
    problem: `${path} loads ${library}, which is not installed for it.`,
    fix: isInstalled ? `Write ${usable} in its place.` : install,
  };
}

/** What the tests import of ours, and what invisible mode has put into the runner's settings. */
async function missingLibraries({ folder, path, isInvisible }: Runner, project: Project): Promise<Fault[]> {
  const adapters = isInvisible ? project.read(path)?.match(new RegExp(`${LIBRARY}(?=/)`, 'g')) : undefined;
  const uses = (adapters ?? []).map((library) => ({ library, file: path }));
  for (const file of testsIn(folder, project).filter((test) => project.read(test)?.includes('adaptive-tests'))) {
    const { references } = await project.usage(file);
    const ours = references.filter(({ text }) => new RegExp(`^(${LIBRARY}|adaptive-tests)$`).test(text));
    uses.push(...ours.map(({ text }) => ({ library: text, file })));
  }
  const broken = uses.filter(({ library, file }) => stateOf(library, folderOf(file), project) !== 'ours');
  const firsts = broken.filter(({ library }, at) => broken.findIndex((use) => use.library === library) === at);
  return firsts.map(({ library, file }) => missingLibrary(library, file, project));
}

export async function check(runner: Runner, project: Project): Promise<Fault[]> {
  // Under Yarn's Plug'n'Play, no folder shows what is installed.
  if (project.locate('.pnp.cjs')) return [];
  return [...missingRunner(runner, project), ...(await missingLibraries(runner, project))];
}
