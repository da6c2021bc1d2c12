import type { Project } from '@adaptive-tests/core';
import {
  escapeRegExp,
  folderOf,
  foldersAround,
  type JsonObject,
  joinPath,
  objectOf,
  stringsOf,
} from '@adaptive-tests/core/kit';
import { isRunnerConfig } from '../file-names.ts';
import { fileNotes } from '../notes.ts';
import { type Alias, fromRoot, patternAlias, ROOT } from './alias.ts';
import { readJson } from './json.ts';
import { packageAt } from './packages.ts';

export interface RunnerRules {
  aliases: Alias[];
  /** Folders in which any bare specifier is looked for. */
  roots: string[];
}

function jestRules(settings: JsonObject, folder: string): RunnerRules {
  const place = (written: string, base: string): string =>
    written.startsWith(ROOT) ? written.slice(ROOT.length) : joinPath(base, written.replace(/^<rootDir>/, ''));
  const rootDir = place(stringsOf(settings.rootDir)[0] ?? '.', folder);
  const target = (written: string): string =>
    written.startsWith('<rootDir>') ? fromRoot(place(written, rootDir)) : written;
  const folders = [...stringsOf(settings.modulePaths), ...stringsOf(settings.moduleDirectories)];
  return {
    aliases: Object.entries(objectOf(settings.moduleNameMapper)).map(([pattern, targets]) =>
      patternAlias(pattern, stringsOf(targets).map(target)),
    ),
    roots: folders.filter((name) => !name.includes('node_modules')).map((name) => place(name, rootDir)),
  };
}

function viteAliases(find: unknown, replacement: unknown, folder: string): Alias[] {
  if (typeof replacement !== 'string') return [];
  const slash = replacement.endsWith('/') ? '/' : '';
  const placed = /^[./]/.test(replacement) ? fromRoot(folder, replacement) + slash : replacement;
  const target = placed.replace(`${ROOT}/`, ROOT);
  if (typeof find === 'string') {
    const [name, base] = [escapeRegExp(find.replace(/\/$/, '')), target.replace(/\/$/, '')];
    return [patternAlias(`^${name}$`, [target]), patternAlias(`^${name}/(.*)$`, [`${base}/$1`])];
  }
  const [source] = stringsOf(objectOf(find).source);
  if (!source?.startsWith('^')) return [];
  if (source.endsWith('$')) return [patternAlias(source, [target])];
  // Vite keeps what follows the match.
  const groups = source.replace(/\\./g, '').match(/\((?!\?)/g)?.length ?? 0;
  return [patternAlias(`${source}(.*)$`, [`${target}$${groups + 1}`])];
}

function rulesOf(settings: JsonObject, folder: string): RunnerRules[] {
  const { alias, projects, root } = settings;
  const pairs = Array.isArray(alias)
    ? alias.map(objectOf).map(({ find, replacement }) => [find, replacement])
    : Object.entries(objectOf(alias));
  const aliases = pairs.flatMap(([find, replacement]) => viteAliases(find, replacement, folder));
  const inner = Array.isArray(projects) ? projects.map((entry) => jestRules(objectOf(entry), folder)) : [];
  // Vite's `root` is one folder, and no place to look for modules. Babel's is a list.
  const roots = Array.isArray(root) ? stringsOf(root).map((each) => joinPath(folder, each)) : [];
  return [{ aliases, roots }, jestRules(settings, folder), ...inner];
}

/** The options of Babel's module-resolver plugin, which go by the same keys as Vite's. */
function babelSettings({ plugins }: JsonObject): JsonObject[] {
  return [plugins]
    .flat()
    .flatMap((entry) => (Array.isArray(entry) && /module-resolver$/.test(entry[0]) ? [objectOf(entry[1])] : []));
}

async function rulesIn(folder: string, project: Project): Promise<RunnerRules[]> {
  const { jest, babel } = packageAt(folder, project)?.manifest ?? {};
  const settings = [objectOf(jest), ...babelSettings(objectOf(babel))];
  for (const name of project.list(folder).files.filter(isRunnerConfig)) {
    const path = joinPath(folder, name);
    const json = /(\.json|rc)$/.test(name) ? (readJson(path, project) ?? {}) : undefined;
    if (json) settings.push(json, ...babelSettings(json));
    else if (/alias|module[NPD-]/.test(project.read(path) ?? ''))
      settings.push(...(fileNotes(await project.facts(path)).settings ?? []));
  }
  return settings.flatMap((entry) => rulesOf(entry, folder));
}

/** What the Jest, Vite, Vitest and Babel configurations around a file say, as far as their text shows it. */
export function runnerRules(from: string, project: Project): Promise<RunnerRules> {
  return project.memo(`javascript:runners:${folderOf(from)}`, async () => {
    const rules = [];
    for (const folder of foldersAround(from))
      rules.push(...(await project.memo(`javascript:runner:${folder}`, () => rulesIn(folder, project))));
    return { aliases: rules.flatMap(({ aliases }) => aliases), roots: rules.flatMap(({ roots }) => roots) };
  });
}
