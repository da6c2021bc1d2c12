import type { Project } from '@adaptive-tests/core';
import { folderOf, foldersAround, holdsAnything, isInside, joinPath } from '@adaptive-tests/core/kit';
import { packageOf } from '../link/catalog.ts';
import { type Load, usageNotes } from '../notes.ts';
import { captures, gemsOf } from './gems.ts';

export interface LoadPath {
  /** What the runner, Bundler or the project's settings put there for every test. */
  settled: string[];
  /** With what single files add, which a given test may or may not have run. */
  all: string[];
}

const distinct = (paths: readonly string[]): string[] => [...new Set(paths)];

/** The values of an option in a folder's `.rspec`. */
export function rspecOption(folder: string, flags: string, project: Project): string[] {
  const text = project.read(joinPath(folder, '.rspec')) ?? '';
  return captures(text, new RegExp(`(?:^|\\s)(?:${flags})[ =]*["']?([\\w./-]+)`, 'g'));
}

function settledIn(folder: string, project: Project): string[] {
  const rakefile = project.read(joinPath(folder, 'Rakefile')) ?? '';
  const rakeLibs =
    captures(rakefile, /\.libs\b(?:\.\w+)?\s*(?:\+?=\s*%w)?([^#\n]+)/g)
      .join(' ')
      .match(/[\w./-]+/g) ?? [];
  const isRails = project.locate(joinPath(folder, 'config/application.rb')) !== undefined;
  const appFolders = isRails ? project.list(joinPath(folder, 'app')).folders.map((name) => `app/${name}`) : [];
  const configured = rspecOption(folder, '-I|--default-path', project);
  return [...configured, 'lib', 'spec', 'test', ...rakeLibs, ...appFolders].map((path) => joinPath(folder, path));
}

async function addedByCode(project: Project): Promise<string[]> {
  const folders = [];
  const paths = [...(await project.mentioning('LOAD_PATH', 'ruby')), ...(await project.mentioning('$:', 'ruby'))];
  for (const path of distinct(paths)) {
    for (const added of usageNotes(await project.usage(path)).loadPath) {
      folders.push(joinPath(added.base === 'file' ? folderOf(path) : packageOf(path, project), added.path));
    }
  }
  return folders;
}

/** The folders that `require` searches from a file, those of its own package first. */
export function loadPathOf(from: string, project: Project): Promise<LoadPath> {
  return project.memo(`ruby:loadPath:${folderOf(from)}`, async () => {
    const { packages, requirePaths } = gemsOf(project);
    const home = packageOf(from, project);
    const exists = (folder: string): boolean => holdsAnything(folder, project);
    const nearest = foldersAround(from).filter(
      (folder) => !/(^|\/)(lib|spec|test)(\/|$)/.test(folder.slice(home.length)),
    );
    const settled = distinct([
      ...requirePaths.filter((folder) => isInside(folder, home)),
      ...nearest.flatMap((folder) => project.memo(`ruby:settled:${folder}`, () => settledIn(folder, project))),
      ...requirePaths,
      ...packages.map((folder) => joinPath(folder, 'lib')),
    ]).filter(exists);
    const added = await project.memo('ruby:addedFolders', () => addedByCode(project));
    return { settled, all: distinct([...settled, ...added.filter(exists)]) };
  });
}

/** The paths at which Ruby looks for a load, in its order. */
export async function placesOf(load: Load, from: string, project: Project): Promise<string[]> {
  const workingFolders = distinct([packageOf(from, project), '']);
  const searched = load.base === 'loadPath' ? (await loadPathOf(from, project)).all : [];
  const isFromWorkingFolder = load.base === 'workingFolder' || load.isExact;
  const folders =
    load.base === 'file' ? [folderOf(from)] : [...searched, ...(isFromWorkingFolder ? workingFolders : [])];
  const name = load.isExact || load.path.endsWith('.rb') ? load.path : `${load.path}.rb`;
  return folders.map((folder) => joinPath(folder, name));
}

export function locateLoad(load: Load, from: string, project: Project): Promise<string | undefined> {
  return project.memo(`ruby:locate:${folderOf(from)}:${JSON.stringify(load)}`, async () => {
    const places = await placesOf(load, from, project);
    return places.flatMap((path) => (path.startsWith('../') ? [] : (project.locate(path) ?? [])))[0];
  });
}
