import type { Project } from '@adaptive-tests/core';
import { folderOf, joinPath, readManifest } from '@adaptive-tests/core/kit';
import { parse as parseToml } from 'smol-toml';
import { parseIni } from './ini.ts';

/** A folder from which modules are imported. */
export interface ImportRoot {
  folder: string;
  /** The package that the folder itself is, where `package_dir` maps one to it. */
  prefix?: string;
}

const PYTEST_SECTIONS: Readonly<Record<string, string>> = {
  'pytest.ini': 'pytest',
  '.pytest.ini': 'pytest',
  'tox.ini': 'pytest',
  'setup.cfg': 'tool:pytest',
};

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The values at a dotted path of a TOML document. Arrays are spread, and `*` stands for every key. */
function valuesAt(document: unknown, path: string): unknown[] {
  let values = [document];
  for (const key of path.split('.')) {
    values = values
      .filter(isTable)
      .flatMap((table) => (key === '*' ? Object.values(table).flat() : (table[key] ?? [])));
  }
  return values;
}

export function stringsAt(document: unknown, ...paths: string[]): string[] {
  return paths.flatMap((path) => valuesAt(document, path)).filter((value) => typeof value === 'string');
}

export function entriesAt(document: unknown, path: string): [string, unknown][] {
  return valuesAt(document, path).filter(isTable).flatMap(Object.entries);
}

function manifestIn<T>(folder: string, name: string, parse: (text: string) => T, project: Project): T | undefined {
  return project.list(folder).files.includes(name) ? readManifest(joinPath(folder, name), parse, project) : undefined;
}

export function tomlIn(folder: string, name: string, project: Project): unknown {
  return manifestIn(folder, name, parseToml, project);
}

export function iniIn(folder: string, name: string, project: Project): ReadonlyMap<string, string> {
  return manifestIn(folder, name, parseIni, project) ?? new Map();
}

export function setupScriptIn(folder: string, project: Project): string {
  return manifestIn(folder, 'setup.py', (text) => text.replace(/^\s*#.*/gm, ''), project) ?? '';
}

/** The words of one of pytest's settings in a folder. */
export function pytestSetting(folder: string, key: string, project: Project): string[] {
  const settings = [
    ...stringsAt(tomlIn(folder, 'pyproject.toml', project), `tool.pytest.ini_options.${key}`, `tool.pytest.${key}`),
    ...stringsAt(tomlIn(folder, 'pytest.toml', project), `pytest.${key}`),
    ...Object.entries(PYTEST_SECTIONS).flatMap(
      ([name, section]) => iniIn(folder, name, project).get(`${section}.${key}`) ?? [],
    ),
  ];
  return settings.flatMap((setting) => setting.split(/\s+/).filter(Boolean));
}

export function pytestFolders(folder: string, key: 'pythonpath' | 'testpaths', project: Project): string[] {
  return pytestSetting(folder, key, project).map((path) => joinPath(folder, path));
}

type Mapping = [prefix: string, folder: unknown];

function pyprojectMappings(pyproject: unknown): Mapping[] {
  const hatch = ['tool.hatch.build', 'tool.hatch.build.targets.wheel'];
  const folders = [
    ...stringsAt(pyproject, 'tool.setuptools.packages.find.where', 'tool.poetry.packages.from'),
    ...stringsAt(
      pyproject,
      'tool.pdm.build.package-dir',
      'tool.maturin.python-source',
      'tool.uv.build-backend.module-root',
    ),
    ...stringsAt(pyproject, ...hatch.map((table) => `${table}.sources`)),
    ...stringsAt(pyproject, ...hatch.map((table) => `${table}.packages`)).map((path) => folderOf(joinPath(path))),
  ];
  return [...entriesAt(pyproject, 'tool.setuptools.package-dir'), ...folders.map((folder): Mapping => ['', folder])];
}

function setupMappings(config: ReadonlyMap<string, string>, script: string): Mapping[] {
  const scripted = /\bpackage_dir\s*=\s*\{([^}]*)/.exec(script)?.[1] ?? '';
  const pairs = [
    ...(config.get('options.package_dir') ?? '').matchAll(/([\w.]*) *= *([^\s,]+)/g),
    ...scripted.matchAll(/["']([\w.]*)["']\s*:\s*["']([^"']*)["']/g),
  ];
  const searched = /\bfind(?:_namespace)?_packages\(\s*(?:where\s*=\s*)?["']([^"']+)["']/.exec(script)?.[1];
  return [
    ...pairs.map(([, prefix = '', folder]): Mapping => [prefix, folder]),
    ['', config.get('options.packages.find.where') ?? searched],
  ];
}

/** The import roots that the packaging and pytest settings in a folder name. */
export function configuredRoots(folder: string, project: Project): ImportRoot[] {
  return project.memo(`python:configured:${folder}`, () => {
    const mappings = [
      ...pyprojectMappings(tomlIn(folder, 'pyproject.toml', project)),
      ...setupMappings(iniIn(folder, 'setup.cfg', project), setupScriptIn(folder, project)),
    ];
    return [
      ...mappings.flatMap(([prefix, path]) =>
        typeof path === 'string' ? [{ folder: joinPath(folder, path), prefix }] : [],
      ),
      ...pytestFolders(folder, 'pythonpath', project).map((path) => ({ folder: path })),
    ];
  });
}
