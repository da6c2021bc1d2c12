import type { Located, Project } from '@adaptive-tests/core';
import { addTo, baseNameOf, folderOf, groupBy, joinPath, stemOf } from '@adaptive-tests/core/kit';
import { fileNotes } from '../notes.ts';
import { shortName } from '../syntax/names.ts';
import { canSee, moduleFolderOf, modulesInReach, sourceRootOf } from './modules.ts';

const TYPE_DECLARATION = /\b(?:class|interface|enum|record)\s+([\w$\u0080-\uffff]+)/g;

export function filesNamed(stem: string, project: Project): string[] {
  const index = project.memo('java:stems', () => groupBy(project.files('java'), stemOf));
  return index.get(stem) ?? [];
}

export function javaFolders(project: Project): string[] {
  return project.memo('java:folders', () => [...new Set(project.files('java').map(folderOf))]);
}

function javaFilesIn(folder: string, project: Project): string[] {
  const paths = project.list(folder).files.map((name) => joinPath(folder, name));
  return paths.filter((path) => project.languageOf(path) === 'java');
}

/** The folders whose path spells a package. */
export function foldersOf(packageName: string, project: Project): string[] {
  const index = project.memo('java:folder-names', () => groupBy(javaFolders(project), baseNameOf));
  const ending = `/${packageName.replaceAll('.', '/')}`;
  return packageName ? (index.get(shortName(packageName)) ?? []).filter((folder) => `/${folder}`.endsWith(ending)) : [];
}

export function filesOfPackage(packageName: string, project: Project): string[] {
  return foldersOf(packageName, project).flatMap((folder) => javaFilesIn(folder, project));
}

/** The files of a folder that may declare a type, found without parsing them. */
function filesDeclaring(name: string, folder: string, project: Project): string[] {
  const index = project.memo(`java:declared:${folder}`, () => {
    const files = new Map<string, string[]>();
    for (const path of javaFilesIn(folder, project)) {
      for (const [, declared = ''] of (project.read(path) ?? '').matchAll(TYPE_DECLARATION))
        addTo(files, declared, path);
    }
    return files;
  });
  return index.get(name) ?? [];
}

export async function packageOf(path: string, project: Project): Promise<string> {
  return fileNotes(await project.facts(path)).package;
}

/** Of several types with one qualified name, those that come first on the file's class path. */
function nearest(candidates: Located[], packageName: string, from: string, project: Project): Located[] {
  if (candidates.length < 2) return candidates;
  const reach = modulesInReach(from, project).map(({ folder }) => folder);
  const distance = ({ path }: Located): number => {
    if (sourceRootOf(path, packageName) === sourceRootOf(from, packageName)) return 0;
    const module = reach.indexOf(moduleFolderOf(path, project));
    const isOwnRoot = from.startsWith(`${sourceRootOf(path, packageName)}/`);
    return module === -1 ? 4 : module > 0 ? 3 : isOwnRoot ? 1 : 2;
  };
  const least = Math.min(...candidates.map(distance));
  return candidates.filter((candidate) => distance(candidate) === least);
}

/** The top-level types of this name and package that a file can mean. More than one is a tie. */
export async function topLevelTypes(
  packageName: string,
  name: string,
  from: string,
  project: Project,
): Promise<Located[]> {
  const declaredIn = async (paths: Iterable<string>): Promise<Located[]> => {
    const found = [];
    for (const path of paths) {
      const { definitions } = await project.facts(path);
      const definition = definitions.find((one) => one.name === name && (one.scope ?? '') === packageName);
      if (definition && canSee(from, path, project)) found.push({ path, definition });
    }
    return nearest(found, packageName, from, project);
  };
  const named = filesNamed(name, project);
  const folders = foldersOf(packageName, project);
  const inPlace = await declaredIn(named.filter((path) => folders.includes(folderOf(path))));
  if (inPlace.length > 0) return inPlace;
  // A folder need not spell its package, and a type that is not public may be in a file of any name.
  const others = [folderOf(from), ...folders].flatMap((folder) => filesDeclaring(name, folder, project));
  return declaredIn(new Set([...named, ...others]));
}
