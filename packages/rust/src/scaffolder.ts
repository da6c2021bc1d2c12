import type { Scaffolder, ScaffoldRequest, TestFile } from '@adaptive-tests/core';
import { joinPath, snakeCase } from '@adaptive-tests/core/kit';
import { ordersFor } from './heal/use-format.ts';
import { type Package, packageOf } from './link/cargo.ts';
import { contentsOf, descend, type Module, rootOf } from './link/modules.ts';
import { moduleAt } from './link/place.ts';
import { runFile, runModule } from './scaffold/command.ts';
import { moduleConditions, sourceOf, type Unit, unitsOf } from './scaffold/subjects.ts';
import { indented, SuiteWriter } from './scaffold/suite.ts';
import { Translator } from './scaffold/translator.ts';

const FRAMEWORK = 'cargo';

interface Job extends ScaffoldRequest {
  units: Unit[];
  module: Module;
  home: Package;
  /** The name of the real test, by which a later run knows its own work. */
  testName: string;
}

/** The whole module path, so that two files of one name never share a test file, in one run or in two. */
async function stemFor({ module, units, chosen, home, project }: Job): Promise<string> {
  const { name } = module.crate;
  const ofRoot = (await contentsOf(module, project)).children.has(name) ? 'lib' : name;
  const own = chosen && units.length === 1 ? snakeCase(units[0]?.item.name ?? '') : '';
  const stem = [...module.names, ...(own && own !== module.names.at(-1) ? [own] : [])].join('_') || ofRoot;
  const isTaken = home.crates.some(
    ({ kind, target, root }) => kind === 'test' && target === stem && !root.endsWith(`/${stem}.rs`),
  );
  return isTaken || stem === 'mod' ? `${stem}_api` : stem;
}

/** A file in `tests/`, for what a library offers to other crates. */
async function integrationTest(job: Job): Promise<TestFile | undefined> {
  const { home, project, module, out } = job;
  const { library } = home;
  if (!library || library.root !== module.crate.root || !home.manifest || !home.isLinkable) return undefined;
  if (out === undefined && !home.findsTests) return undefined;
  const outsider = rootOf({
    kind: 'test',
    target: '',
    name: library.name,
    root: joinPath(home.folder, 'tests', '~.rs'),
  });
  const suite = await new SuiteWriter(
    new Translator(outsider, project),
    job.testName,
    [],
    ordersFor(home.edition),
  ).write(job.units);
  if (!suite?.isComplete) return undefined;
  const path = job.claim([joinPath(out ?? joinPath(home.folder, 'tests'), `${await stemFor(job)}.rs`)]);
  const crate = home.edition === '2015' ? [`extern crate ${library.name};`, ''] : [];
  const text = `${[...crate, ...suite.lines].join('\n')}\n`;
  return { path, text, framework: FRAMEWORK, run: runFile(path, library, home, suite.conditions) };
}

async function moduleNameFor({ path, project, module, testName }: Job): Promise<string> {
  const earlier = sourceOf(path, project).items.find(({ children }) => children?.some(({ name }) => name === testName));
  const { children, imports, definitions, macroWords } = await contentsOf(module, project);
  const isTaken = (name: string): boolean =>
    [children, imports, definitions, macroWords].some((names) => names.has(name));
  let name = isTaken('tests') ? 'api_tests' : 'tests';
  for (let number = 2; isTaken(name); number++) name = `api_tests${number}`;
  return earlier?.name ?? name;
}

/** A `#[cfg(test)]` module at the end of the source file. */
async function unitTests(job: Job): Promise<TestFile | undefined> {
  const { path, project, module, units, testName, chosen } = job;
  const name = await moduleNameFor(job);
  const viewer = await descend(module, [name], project);
  const shared = units.filter(({ item }) => item.reach !== 'self');
  const writer = new SuiteWriter(new Translator(viewer, project), testName, await moduleConditions(module, project));
  const suite = await writer.write(chosen || shared.length === 0 ? units : shared);
  if (!suite) return undefined;
  const gap = project.read(path)?.endsWith('\n') ? '\n' : '\n\n';
  const text = `${gap}${['#[cfg(test)]', `mod ${name} {`, ...indented(suite.lines), '}'].join('\n')}\n`;
  const run = runModule(viewer, job.home, suite.conditions);
  return { path, text, framework: FRAMEWORK, run, append: { unlessPresent: `fn ${testName}(` } };
}

async function scaffold(request: ScaffoldRequest): Promise<TestFile[]> {
  const { path, project, subjects, chosen } = request;
  const module = await moduleAt(path, [], project);
  const units = await unitsOf(subjects, project);
  // Cargo runs no tests of a build script.
  if (units.length === 0 || module.crate.kind === 'build') return [];
  const testName = chosen ? `${snakeCase(units[0]?.item.name ?? '')}_keeps_its_api` : 'keeps_its_api';
  const job: Job = { ...request, units, module, home: packageOf(path, project), testName };
  const file = (await integrationTest(job)) ?? (await unitTests(job));
  return file ? [file] : [];
}

export const scaffolder: Scaffolder = { frameworks: [FRAMEWORK], scaffold };
