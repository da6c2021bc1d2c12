import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { folderOf } from '../kit/paths.ts';
import { readIfAble } from './encoding.ts';
import type { Files } from './files.ts';
import { findRepository, repositoryAt } from './repository.ts';

/** The checked-out submodule, or other repository inside the project, that holds a path. */
export function submoduleAround(files: Files, path: string): string | undefined {
  const folder = folderOf(path);
  if (folder === '' || folder.endsWith('..')) return undefined;
  return files.memo(`submoduleAround:${folder}`, () =>
    repositoryAt(join(files.root, folder)) ? folder : submoduleAround(files, folder),
  );
}

const isEmptyFolder = (place: string): boolean =>
  existsSync(place) && statSync(place).isDirectory() && readdirSync(place).length === 0;

/** The submodules that are not checked out, from the root. Git leaves an empty folder for each. */
export function absentSubmodules(files: Files): string[] {
  return files.memo('absentSubmodules', () => {
    const { root } = files;
    const outer = join(findRepository(root)?.top ?? root, '.gitmodules');
    const lists = new Set([outer, ...files.named('.gitmodules').map((path) => join(root, path))]);
    const places = [...lists].flatMap((list) =>
      [...(readIfAble(list) ?? '').matchAll(/^\s*path\s*=\s*"?(.*?)"?\s*$/gm)].map(([, path = '']) =>
        join(dirname(list), path),
      ),
    );
    return places.filter(isEmptyFolder).map((place) => relative(root, place).replaceAll(sep, '/'));
  });
}
