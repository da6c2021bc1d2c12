import type { Project } from '@adaptive-tests/core';
import { inFolder, isInside, joinPath, pathWord, relativePath, shellQuote } from '@adaptive-tests/core/kit';
import { pytestFolders } from '../link/manifests.ts';
import { importRootOf } from '../link/module-name.ts';
import { homesAround } from '../link/roots.ts';

const VIRTUALENVS = ['.venv', 'venv', 'env'];

function interpreterFor(home: string, project: Project): string | undefined {
  const candidates = [...new Set([home, ''])].flatMap((folder) =>
    VIRTUALENVS.map((name) => joinPath(folder, name, 'bin')),
  );
  const bin = candidates.find((folder) => project.locate(joinPath(folder, 'pytest')));
  return bin && joinPath(bin, 'python');
}

/** The command that runs a test from the root, whether or not the project is installed. */
export function runCommand(test: string, source: string, project: Project): string {
  const [home = ''] = homesAround(source, project);
  const { folder, prefix } = importRootOf(source, project);
  // `python -m` puts the working folder on the path, and a mapped package is importable only once installed.
  const isOnPath =
    folder === '' ||
    Boolean(prefix) ||
    (isInside(test, home) && pytestFolders(home, 'pythonpath', project).includes(folder));
  // pytest takes a bracket in a path for the start of a case's parameters, so such a folder is entered first.
  const start = /^.*\[[^/]*(?=\/)/s.exec(test)?.[0] ?? '';
  const word = (path: string): string => shellQuote(pathWord(relativePath(start, path) || '.'));
  const interpreter = interpreterFor(home, project);
  const variables = isOnPath && !start ? [] : [`PYTHONPATH=${word(folder)}`];
  return inFolder(
    start,
    [...variables, interpreter ? word(interpreter) : 'python3', '-m', 'pytest', word(test)].join(' '),
  );
}
