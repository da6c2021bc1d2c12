import type { Located, Project, ScaffoldRequest } from '@adaptive-tests/core';
import { foldersAround, isInside, joinPath, relativePath, stemOf } from '@adaptive-tests/core/kit';
import { locateLoad, rspecOption } from '../heal/load-path.ts';
import { relativeFeature } from '../heal/spell-load.ts';
import { BUILT_IN, isStandard, STANDARD_FEATURES } from '../heal/standard-library.ts';
import { packageOf } from '../link/catalog.ts';
import { Constants } from '../link/constants.ts';
import { referenceNotes, usageNotes } from '../notes.ts';
import { loosely, partsOf } from '../syntax/names.ts';
import { quoted } from './code.ts';
import { type Framework, TEST_WORD } from './place.ts';
import type { Suite } from './suites.ts';

/** The files that have run once a file is required, and with `autoloads` those that run when they are named. */
function loadedBy(start: string, autoloads: boolean, project: Project): Promise<Set<string>> {
  return project.memo(`ruby:loadedBy:${autoloads}:${start}`, async () => {
    const files = new Set(autoloads ? await loadedBy(start, false, project) : [start]);
    for (const from of files) {
      for (const load of usageNotes(await project.usage(from)).loads) {
        const happens = load.delay === (autoloads ? 'autoload' : undefined);
        const path = happens ? await locateLoad(load, from, project) : undefined;
        if (path) files.add(path);
      }
    }
    return files;
  });
}

/** The files that a gem's file expects to be loaded first: `lib/shop.rb` for `lib/shop/cart.rb`. */
function entriesOf(path: string, lib: string, project: Project): string[] {
  const folders = foldersAround(path).filter((folder) => folder !== lib && isInside(folder, lib));
  return folders.flatMap((folder) => project.locate(`${folder}.rb`) ?? []).reverse();
}

/** The constants that must exist for a file to load: those that it names outside its methods. */
async function neededBy(path: string, project: Project): Promise<{ name: string; nesting: readonly string[] }[]> {
  return (await project.usage(path)).references.flatMap((reference) => {
    const notes = referenceNotes(reference);
    return notes.kind === 'constant' && notes.isEager ? { name: reference.text, nesting: notes.nesting } : [];
  });
}

const isNamedForIt = ({ path, definition }: Located): boolean =>
  loosely(stemOf(path)) === loosely(definition.name) || definition.extends !== undefined;

/** Files in an order in which they load, each after those that it needs and does not require by itself. */
async function loadOrder(source: string, lib: string, project: Project): Promise<string[]> {
  const order = new Set<string>();
  const [run, loaded, visited] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const visit = async (path: string): Promise<void> => {
    if (visited.has(path)) return;
    visited.add(path);
    for (const entry of entriesOf(path, lib, project)) await visit(entry);
    const own = await loadedBy(path, true, project);
    for (const { name, nesting } of run.has(path) ? [] : await neededBy(path, project)) {
      const { parts = [], qualifiedName = '' } =
        (await Constants.from(path, project).lookUp(name, nesting)).constant ?? {};
      const isThere = parts.some((part) => loaded.has(part.path) || own.has(part.path));
      const isOnlyReopened = BUILT_IN.has(qualifiedName) || (isStandard(qualifiedName) && !parts.some(isNamedForIt));
      if (parts[0] && !isThere && !isOnlyReopened) await visit(parts[0].path);
    }
    if (!run.has(path) || path === source) order.add(path);
    for (const file of await loadedBy(path, false, project)) run.add(file);
    for (const file of own) loaded.add(file);
  };
  await visit(source);
  return [...order];
}

/** The standard libraries that files need in order to load, and leave to others to require. */
async function librariesFor(files: ReadonlySet<string>, project: Project): Promise<string[]> {
  const [needed, required] = [new Set<string>(), new Set<string>()];
  for (const file of files) {
    for (const { path, delay } of usageNotes(await project.usage(file)).loads) if (!delay) required.add(path);
    for (const { name, nesting } of await neededBy(file, project)) {
      const feature = STANDARD_FEATURES.get(partsOf(name)[0] ?? '');
      if (feature && !(await Constants.from(file, project).lookUp(name, nesting)).constant) needed.add(feature);
    }
  }
  return [...needed].filter((feature) => !required.has(feature)).sort();
}

function helperOf(source: string, home: string, framework: Framework, project: Project): string | undefined {
  const names = framework === 'rspec' ? ['rails_helper', 'spec_helper'] : ['test_helper', 'helper'];
  const usable = isInside(source, joinPath(home, 'app')) ? names : names.filter((name) => name !== 'rails_helper');
  return usable.find((name) => project.locate(joinPath(home, TEST_WORD[framework], `${name}.rb`)));
}

export async function requiresFor(
  { path, project }: ScaffoldRequest,
  suites: readonly Suite[],
  testPath: string,
  framework: Framework,
): Promise<string[]> {
  const home = packageOf(path, project);
  const lib = joinPath(home, 'lib');
  const helper = helperOf(path, home, framework, project);
  const isPreloaded = helper !== undefined && rspecOption(home, '--require|-r', project).includes(helper);
  const features = [
    ...(helper && !isPreloaded ? [helper] : []),
    ...(framework === 'minitest' ? ['minitest/autorun'] : []),
  ];
  const lines = features.map((feature) => `require ${quoted(feature)}`);
  // Rails loads what is under `app` by its name.
  const isRails = project.locate(joinPath(home, 'config/application.rb')) !== undefined;
  if (isRails && helper && helper !== 'spec_helper' && isInside(path, joinPath(home, 'app'))) return lines;

  const first = await loadOrder(path, lib, project);
  const loaded = new Set(
    (await Promise.all(first.map((file) => loadedBy(file, false, project)))).flatMap((files) => [...files]),
  );
  const parts = suites.flatMap(({ paths }) => paths).filter((file) => !loaded.has(file));
  const spell = (file: string): string =>
    isInside(file, lib)
      ? `require ${quoted(relativePath(lib, file).replace(/\.rb$/, ''))}`
      : `require_relative ${quoted(relativeFeature(file, testPath))}`;
  const libraries = (await librariesFor(loaded, project)).map((feature) => `require ${quoted(feature)}`);
  return [...lines, ...libraries, ...[...new Set([...first, ...parts])].map(spell)];
}
