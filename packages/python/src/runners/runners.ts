import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { Fault, Project, ReadDraft, Runner, RunnerEdit, Runners } from '@adaptive-tests/core';
import { baseNameOf, foldersAround, joinPath } from '@adaptive-tests/core/kit';
import { parse as parseToml, TomlError } from 'smol-toml';
import { stringsAt } from '../link/manifests.ts';
import { detect, PLUGIN_MODULE } from './detect.ts';
import { addSetting, removeSetting, type Setting } from './settings.ts';

// The plugin is copied into the project, so that pytest starts wherever the project is checked out, Node or no Node.

const PLUGIN_FOLDER = '.adaptive-tests-pytest';
const SETTINGS: readonly Setting[] = [
  { key: 'addopts', words: ['-p', PLUGIN_MODULE] },
  { key: 'pythonpath', words: [PLUGIN_FOLDER] },
];
const BLANK = '# Created by `adaptive-tests enable-invisible`.\n[pytest]\n';
const LAST_SEEN = /^LAST_SEEN_AT = .*/m;
const SHIPPED = [`${PLUGIN_MODULE}.py`, 'adaptive_tests_planner.py'];
/** An older pytest reads `pythonpath` only after it has loaded the plugins, and would not start. */
const OLD_PYTEST =
  /^\s*["']?pytest(-|\s*(==|~=|<=?)\s*)([1-7](?!\d)|8\.[0-3](?!\d))|^\s*["']?pytest\s*<\s*8(\.4)?(?![.\d])/im;

const entriesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

function hasOldPytest({ folder }: Runner, project: Project): boolean {
  const places = [process.env.VIRTUAL_ENV ?? [], '.venv', 'venv']
    .flat()
    .map((name) => resolve(project.root, folder, name));
  const installed = places
    .flatMap((place) => [join(place, 'Lib'), ...entriesIn(join(place, 'lib')).map((name) => join(place, 'lib', name))])
    .flatMap((lib) => entriesIn(join(lib, 'site-packages')))
    .find((name) => /^pytest-\d/.test(name));
  const manifests = project.list(folder).files.filter((name) => /requirements.*\.txt$|^pyproject\.toml$/.test(name));
  return OLD_PYTEST.test(installed ?? manifests.map((name) => project.read(joinPath(folder, name))).join('\n'));
}

/** The plugin looks for the command in `node_modules` and on the PATH. Where neither has it, it is told the place. */
function pluginText(path: string, standing: string | undefined, project: Project): string {
  const bins = foldersAround(path).map((folder) => join(project.root, folder, 'node_modules/.bin'));
  const isFound = [...bins, ...(process.env.PATH ?? '').split(delimiter)].some((bin) =>
    existsSync(join(bin, 'adaptive-tests')),
  );
  const program = process.argv[1];
  const seen = isFound || !program ? undefined : `LAST_SEEN_AT = ${JSON.stringify(realpathSync(program))}`;
  return readFileSync(new URL(baseNameOf(path), import.meta.url), 'utf8').replace(
    LAST_SEEN,
    (blank) => seen ?? LAST_SEEN.exec(standing ?? '')?.[0] ?? blank,
  );
}

function holdsSettings(toml: string): boolean {
  try {
    const document = parseToml(toml);
    const tables = ['tool.pytest.ini_options', 'tool.pytest', 'pytest'];
    return SETTINGS.every(({ key, words }) =>
      stringsAt(document, ...tables.map((table) => `${table}.${key}`))
        .join(' ')
        .includes(words.join(' ')),
    );
  } catch (error) {
    if (error instanceof TomlError) return false;
    throw error;
  }
}

const LINES = [
  `Copy dist/*.py from @adaptive-tests/python into ${PLUGIN_FOLDER}/, and add to pytest's settings:`,
  ...SETTINGS.map(({ key, words }) => `${key} = ${words.join(' ')}`),
].join('\n');

const pluginFiles = ({ folder }: Runner): string[] => SHIPPED.map((name) => joinPath(folder, PLUGIN_FOLDER, name));

function enable(runner: Runner, read: ReadDraft, project: Project): RunnerEdit {
  const { path, isInvisible } = runner;
  const plugin = Object.fromEntries(pluginFiles(runner).map((file) => [file, pluginText(file, read(file), project)]));
  if (isInvisible) return { files: plugin };
  if (hasOldPytest(runner, project)) {
    const lines = `Upgrade pytest, and run the command again. Or else:\n${LINES.replace(/addopts.*\n/, '')}`;
    const conftest = `Then add to the topmost conftest.py:\npytest_plugins = ["${PLUGIN_MODULE}"]`;
    return { refused: 'the project has a pytest older than 8.4', lines: `${lines}\n${conftest}` };
  }
  const isToml = path.endsWith('.toml');
  let text: string | undefined = read(path) ?? BLANK;
  for (const setting of SETTINGS) text &&= addSetting(text, setting, isToml);
  if (!text || (isToml && !holdsSettings(text))) return { refused: 'it has no plain section for pytest', lines: LINES };
  return { files: { ...plugin, [path]: text } };
}

function disable(runner: Runner, read: ReadDraft, project: Project): RunnerEdit {
  const { path, folder, isInvisible } = runner;
  if (!isInvisible) return { files: {} };
  const text = SETTINGS.reduce(
    (left, setting) => removeSetting(left, setting, path.endsWith('.toml')),
    read(path) ?? '',
  );
  if (text.replace(/^\s*[#;].*/gm, '').includes(PLUGIN_MODULE))
    return {
      refused: 'the set-up is not as this command writes it',
      lines: `Take out ${PLUGIN_MODULE} and ${PLUGIN_FOLDER}.`,
    };
  const copies = pluginFiles(runner).filter((file) => read(file) !== undefined);
  const bytecode = joinPath(folder, PLUGIN_FOLDER, '__pycache__');
  return {
    files: {
      [path]: text === BLANK ? null : text,
      ...Object.fromEntries(copies.map((file) => [file, null])),
    },
    litter: entriesIn(join(project.root, bytecode)).map((name) => joinPath(bytecode, name)),
  };
}

async function check(runner: Runner, project: Project): Promise<Fault[]> {
  const lost = runner.isInvisible && pluginFiles(runner).find((file) => !project.locate(file));
  if (!lost) return [];
  const problem = `${runner.path} turns invisible mode on, but ${lost} is missing, so pytest cannot use it.`;
  return [{ problem, fix: `Run adaptive-tests enable-invisible again, and commit ${PLUGIN_FOLDER}.` }];
}

export const runners: Runners = { check, detect, enable, disable };
