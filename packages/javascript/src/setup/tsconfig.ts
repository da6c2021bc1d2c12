import type { Project } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath, nearestFile, objectOf, stringsOf } from '@adaptive-tests/core/kit';
import { readJson } from '../language/resolve/json.ts';
import { picomatch } from './picomatch.ts';

/** What one tsconfig.json or jsconfig.json compiles, with what it inherits. Paths are from the root. */
export interface Program {
  path: string;
  options: Readonly<Record<string, unknown>>;
  /** The folders that its `include` names. */
  folders: string[];
  includes(path: string): boolean;
}

interface Written {
  options: Record<string, unknown>;
  include?: string[];
  exclude?: string[];
  files?: string[];
}

function configAt(base: string, project: Project): string | undefined {
  const paths = [base, `${base}.json`, joinPath(base, 'tsconfig.json')];
  return paths.find((path) => path.endsWith('.json') && project.locate(path));
}

function parentOf(specifier: string, child: string, project: Project): string | undefined {
  if (specifier.startsWith('.')) return configAt(joinPath(folderOf(child), specifier), project);
  const installed = (folder: string): string | undefined =>
    configAt(joinPath(folder, 'node_modules', specifier), project) ??
    (folder ? installed(folderOf(folder)) : undefined);
  return installed(folderOf(child));
}

function written(path: string, home: string, project: Project, seen: Set<string>): Written {
  const own = readJson(path, project) ?? {};
  let inherited: Written = { options: {} };
  seen.add(path);
  for (const specifier of stringsOf(own.extends)) {
    const parent = parentOf(specifier, path, project);
    if (!parent || seen.has(parent)) continue;
    const next = written(parent, home, project, seen);
    inherited = { ...inherited, ...next, options: { ...inherited.options, ...next.options } };
  }
  const placed = (glob: string): string => {
    const inHome = glob.replace(/^\$\{configDir\}/, '');
    return joinPath(inHome === glob ? folderOf(path) : home, inHome);
  };
  for (const list of ['include', 'exclude', 'files'] as const) {
    if (Array.isArray(own[list])) inherited[list] = stringsOf(own[list]).map(placed);
  }
  return { ...inherited, options: { ...inherited.options, ...objectOf(own.compilerOptions) } };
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
  const home = folderOf(path);
  const { options, files, include = files ? [] : [home], exclude = [] } = written(path, home, project, new Set());
  const allowJs = options.allowJs ?? (options.checkJs || path.endsWith('jsconfig.json'));
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  return {
    path,
    options: { ...options, allowJs },
    folders: include.map((glob) => glob.replace(/(^|\/)[^/]*[*?].*/, '')).filter((folder) => !project.locate(folder)),
    includes: (file) =>
      Boolean(files?.includes(file)) ||
      ((Boolean(allowJs) || /\.[cm]?tsx?$/i.test(file)) && isIncluded(file) && !isExcluded(file)),
  };
}

/** The nearest configuration around a path, and then those beside it that it refers to. */
export function programsAround(path: string, project: Project): Program[] {
  const nearest = nearestFile(path, ['tsconfig.json', 'jsconfig.json'], project);
  if (!nearest) return [];
  return project.memo(`javascript:programs:${nearest}`, () => {
    const home = folderOf(nearest);
    const referred = [readJson(nearest, project)?.references]
      .flat()
      .flatMap((reference) => stringsOf(objectOf(reference).path))
      .flatMap((reference) => configAt(joinPath(home, reference), project) ?? [])
      .filter((config) => folderOf(config) === home);
    return [nearest, ...referred].map((config) => programAt(config, project));
  });
}
