import type { Project } from '@adaptive-tests/core';
import { foldersAround, isInside, joinPath, objectOf, stringsOf } from '@adaptive-tests/core/kit';
import { type Alias, bySpecificity, fromRoot, starAlias } from './alias.ts';
import { readTsconfig } from './tsconfig-file.ts';

export interface TsConfig {
  folder: string;
  aliases: Alias[];
  baseUrl: string | undefined;
  rootDirs: string[];
  rootDir: string | undefined;
  outDir: string | undefined;
  /** The fixed beginnings of `include` and `files`. */
  covers: string[];
  references: string[];
}

const CONFIG_NAME = /^[tj]sconfig(\..+)?\.json$/;

function readConfig(path: string, project: Project): TsConfig {
  const { folder, settings, place, places, references } = readTsconfig(path, project);
  const [baseUrl] = places('baseUrl');
  const paths = objectOf(settings.get('paths')?.value);
  const base = baseUrl ?? settings.get('paths')?.folder ?? folder;
  const targetsOf = (key: string): string[] => stringsOf(paths[key]).map((target) => fromRoot(place(target, base)));
  const listed = [...places('include'), ...places('files')].map((glob) => glob.replace(/\/?[^/]*\*.*$/, ''));
  return {
    folder,
    aliases: Object.keys(paths)
      .sort(bySpecificity)
      .map((key) => starAlias(key, targetsOf(key))),
    baseUrl,
    rootDirs: places('rootDirs'),
    rootDir: places('rootDir')[0],
    outDir: places('outDir')[0],
    covers: settings.has('include') || settings.has('files') ? listed : [folder],
    references,
  };
}

/** The configurations in a folder, the main one first, and those that they refer to. */
export function configsIn(folder: string, project: Project): TsConfig[] {
  return project.memo(`javascript:tsconfigs:${folder}`, () => {
    const names = project.list(folder).files.filter((name) => CONFIG_NAME.test(name));
    const paths = new Set(names.sort((a, b) => a.length - b.length).map((name) => joinPath(folder, name)));
    const configs = [];
    for (const path of paths) {
      const config = project.memo(`javascript:tsconfig:${path}`, () => readConfig(path, project));
      for (const reference of config.references) paths.add(reference);
      configs.push(config);
    }
    return configs;
  });
}

/** The configurations that may govern a file, the likeliest first. Tests are often outside every `include`. */
export function configsFor(from: string, project: Project): TsConfig[] {
  const covers = (config: TsConfig): boolean => config.covers.some((place) => isInside(from, place));
  const configs = foldersAround(from).flatMap((folder) => {
    const all = configsIn(folder, project);
    return [...all.filter(covers), ...all.filter((config) => config.folder === folder)];
  });
  return [...new Set(configs)];
}
