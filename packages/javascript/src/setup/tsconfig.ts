import type { Project } from '@adaptive-tests/core';
import { folderOf, isInside, nearestFile } from '@adaptive-tests/core/kit';
import { readTsconfig } from '../resolve/tsconfig-file.ts';
import { picomatch } from './picomatch.ts';

/** What one tsconfig.json or jsconfig.json compiles, with what it inherits. Paths are from the root. */
export interface Program {
  path: string;
  options: Readonly<Record<string, unknown>>;
  /** The folders that its `include` names. */
  folders: string[];
  includes(path: string): boolean;
}

const isGlob = (text: string): boolean => /[*?]/.test(text);

function matcherOf(globs: readonly string[]): (path: string) => boolean {
  // The compiler knows only `*` and `?`, so a bracket in a folder's name is text.
  const literal = (glob: string): string => glob.replace(/[()[\]{}!+@|]/g, '\\$&');
  const isMatch = picomatch(globs.filter(isGlob).map(literal));
  const isFolderMatch = picomatch(
    globs.filter((glob) => /[*?].*\/[^*?.]+$/.test(glob)).map((glob) => `${literal(glob)}/**`),
  );
  return (path) => globs.some((glob) => isInside(path, glob)) || isMatch(path) || isFolderMatch(path);
}

function programAt(path: string, project: Project): Program {
  const { folder, settings, places } = readTsconfig(path, project);
  const options = Object.fromEntries([...settings].map(([key, { value }]) => [key, value]));
  const [files, exclude] = [places('files'), places('exclude')];
  const include = settings.has('include') || settings.has('files') ? places('include') : [folder];
  const allowJs = options.allowJs ?? (options.checkJs || path.endsWith('jsconfig.json'));
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  return {
    path,
    options: { ...options, allowJs },
    folders: include.map((glob) => glob.replace(/(^|\/)[^/]*[*?].*/, '')).filter((each) => !project.locate(each)),
    includes: (file) =>
      files.includes(file) ||
      ((Boolean(allowJs) || /\.[cm]?tsx?$/i.test(file)) && isIncluded(file) && !isExcluded(file)),
  };
}

/** The nearest configuration around a path, and then those beside it that it refers to. */
export function programsAround(path: string, project: Project): Program[] {
  const nearest = nearestFile(path, ['tsconfig.json', 'jsconfig.json'], project);
  if (!nearest) return [];
  return project.memo(`javascript:programs:${nearest}`, () => {
    const { folder, references } = readTsconfig(nearest, project);
    const referred = references.filter((config) => folderOf(config) === folder);
    return [nearest, ...referred].map((config) => programAt(config, project));
  });
}
