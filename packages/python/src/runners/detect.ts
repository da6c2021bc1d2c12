import type { Project, Runner } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath } from '@adaptive-tests/core/kit';

export const PLUGIN_MODULE = 'adaptive_tests_invisible';

/** The files that can hold pytest's settings, in the order in which it looks, and what shows that one does. */
const SETTINGS_FILES: ReadonlyMap<string, RegExp> = new Map([
  ['pytest.toml', /^/],
  ['.pytest.toml', /^/],
  ['pytest.ini', /^/],
  ['.pytest.ini', /^/],
  ['pyproject.toml', /^[ \t]*(\[[ \t]*tool\.pytest\b|(tool\.)?pytest\.\w.*=)/m],
  ['tox.ini', /^\[pytest\]/m],
  ['setup.cfg', /^\[tool:pytest\]/m],
]);

const SHOWCASE = /(^|\/)(examples?|samples?|demos?|templates?|docs?)\//;

function settingsIn(folder: string, project: Project): string | undefined {
  const { files } = project.list(folder);
  const holdsSettings = ([name, sign]: [string, RegExp]): boolean =>
    files.includes(name) && sign.test(project.read(joinPath(folder, name)) ?? '');
  const [name] = [...SETTINGS_FILES].find(holdsSettings) ?? [];
  return name && joinPath(folder, name);
}

export async function detect(project: Project): Promise<Runner[]> {
  const tests = project.files('python').filter((path) => project.role(path) === 'test' && !SHOWCASE.test(path));
  const places = [...SETTINGS_FILES.keys()].flatMap((name) => project.named(name));
  const folders = places.filter((path) => project.role(path) === 'source' && !SHOWCASE.test(path)).map(folderOf);
  const paths = [...new Set(folders)].sort().flatMap((folder) => settingsIn(folder, project) ?? []);
  const isUnconfigured = tests.some((test) => !paths.some((path) => isInside(test, folderOf(path))));
  return [...(isUnconfigured ? ['pytest.ini'] : []), ...paths].map((path) => ({
    name: 'pytest',
    folder: folderOf(path),
    path,
    isInvisible: (project.read(path) ?? '').replace(/^\s*[#;].*/gm, '').includes(PLUGIN_MODULE),
  }));
}
