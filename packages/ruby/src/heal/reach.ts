import type { Located, Project } from '@adaptive-tests/core';
import { folderOf, foldersAround, stemOf } from '@adaptive-tests/core/kit';
import { type Load, usageNotes } from '../notes.ts';
import { dependencyDepth } from './gems.ts';
import { locateLoad, rspecOption } from './load-path.ts';
import { isStandard } from './standard-library.ts';

/** What is loaded when a file runs. */
export interface Reach {
  files: Set<string>;
  /** The loads that lead neither to a file of the project nor to the standard library. */
  strays: { load: Load; from: string }[];
  /** Something on the way loads files that it does not name. */
  isOpen: boolean;
}

export const rootOf = ({ path }: Load): string => path.replace(/\/.*|\.rb$/g, '');
export const isTestFile = (path: string): boolean => /_(spec|test)\.rb$|(^|\/)test_(?!helper)[^/]+\.rb$/.test(path);

function preloaded(from: string, project: Project): Load[] {
  const paths = foldersAround(from).flatMap((folder) => rspecOption(folder, '--require|-r', project));
  return paths.map((path) => ({ base: path.startsWith('./') ? 'workingFolder' : 'loadPath', path }));
}

async function follow(starts: { loads: readonly Load[]; from: string }[], project: Project): Promise<Reach> {
  const reach: Reach = { files: new Set(), strays: [], isOpen: false };
  const pending = [...starts];
  for (const { loads, from } of pending) {
    for (const load of loads) {
      const path = await locateLoad(load, from, project);
      if (!path && !(load.base === 'loadPath' && isStandard(rootOf(load)))) reach.strays.push({ load, from });
      if (!path || reach.files.has(path)) continue;
      reach.files.add(path);
      const notes = usageNotes(await project.usage(path));
      reach.isOpen ||= notes.loadsAnything;
      pending.push({ loads: notes.loads, from: path });
    }
  }
  return reach;
}

export function reachOf(loads: readonly Load[], from: string, project: Project): Promise<Reach> {
  return project.memo(`ruby:reach:${from}:${JSON.stringify(loads)}`, async () => {
    const preloads = project.memo(`ruby:preloads:${folderOf(from)}`, () => preloaded(from, project));
    const reach = await follow([{ loads: [...preloads, ...loads], from }], project);
    reach.files.add(from);
    reach.isOpen ||= project.locate(from) !== undefined && usageNotes(await project.usage(from)).loadsAnything;
    return reach;
  });
}

/** What is loaded when all the tests run in one process. */
export function suiteReach(project: Project): Promise<Reach> {
  return project.memo('ruby:suiteReach', async () => {
    const starts = [];
    let isOpen = false;
    for (const from of project.files('ruby').filter((path) => project.role(path) === 'test')) {
      const notes = usageNotes(await project.usage(from));
      isOpen ||= notes.loadsAnything;
      starts.push({ loads: notes.loads, from });
    }
    const reach = await follow(starts, project);
    return { ...reach, isOpen: isOpen || reach.isOpen };
  });
}

/** Whether a test surely loads no part of a source declaration, though it does load the project's code by name. */
export function leavesOut(reach: Reach, parts: readonly Located[], project: Project): boolean {
  // Bundler runs the gemspec, which loads the version.
  const isLoaded = ({ path }: Located): boolean =>
    reach.files.has(path) || project.role(path) !== 'source' || stemOf(path) === 'version';
  const isDeclared = ({ load }: { load: Load }): boolean =>
    load.base === 'loadPath' && dependencyDepth(load.path.split('/'), project) > 0;
  if (parts.length === 0 || reach.isOpen || parts.some(isLoaded) || !reach.strays.every(isDeclared)) return false;
  return [...reach.files].some((path) => project.role(path) === 'source');
}

/** The first parts of the paths that source files require and the project lacks, which are therefore dependencies. */
export function requiredBySource(project: Project): Promise<Set<string>> {
  return project.memo('ruby:requiredBySource', async () => {
    const roots = new Set<string>();
    for (const from of project.files('ruby').filter((path) => project.role(path) === 'source')) {
      for (const load of usageNotes(await project.usage(from)).loads) {
        if (load.base === 'loadPath' && !(await locateLoad(load, from, project))) roots.add(rootOf(load));
      }
    }
    return roots;
  });
}

/** `cart`, for `cart_spec.rb` and `test_cart.rb`. */
export function subjectOf(testPath: string): string {
  return stemOf(testPath).replace(/^test_|_(spec|test)$/, '');
}
