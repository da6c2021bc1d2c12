import type { Declaration, Member, Project } from '../contracts/index.ts';
import { foldersAround, joinPath, relativePath } from './paths.ts';

/** The nearest file with one of these names in the folders around a path. */
export function nearestFile(path: string, names: readonly string[], project: Project): string | undefined {
  for (const folder of foldersAround(path)) {
    const { files } = project.list(folder);
    const name = names.find((candidate) => files.includes(candidate));
    if (name) return joinPath(folder, name);
  }
  return undefined;
}

/** A manifest, parsed once. One that does not parse is named in a warning and counts as absent. */
export function readManifest<T>(path: string, parse: (text: string) => T, project: Project): T | undefined {
  return project.memo(`manifest:${path}`, () => {
    const text = project.read(path);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      project.warn(path, `cannot be parsed: ${error instanceof Error ? error.message : String(error)}`);
      return undefined;
    }
  });
}

export function publicMethods(declaration: Declaration): Member[] {
  return declaration.members.filter((member) => member.kind === 'method' && member.visibility === 'public');
}

export function holdsAnything(folder: string, project: Project): boolean {
  const { files, folders } = project.list(folder);
  return files.length + folders.length > 0;
}

/** The way from a folder to a path. From above the root, it leads through the names of the folders around the root. */
export function pathFrom(folder: string, path: string, project: Project): string {
  if (!folder.startsWith('..')) return relativePath(folder, path);
  return joinPath(...project.root.split(/[\\/]/).slice(-folder.split('/').length), path);
}
