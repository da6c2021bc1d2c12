import type { Project } from '@adaptive-tests/core';
import { folderOf, joinPath, nearestFile } from '@adaptive-tests/core/kit';
import type { Load, PathLoad } from '../inspect/loads.ts';
import { MANIFESTS } from '../layout.ts';
import type { Catalog } from './catalog.ts';

export function pacletOf(path: string, project: Project): string | undefined {
  const manifest = nearestFile(path, MANIFESTS, project);
  return manifest === undefined ? undefined : folderOf(manifest);
}

/** The folders that a path may start from. The working folder may be the file's, its paclet's or the root. */
export function basesOf({ base, path }: PathLoad, from: string, project: Project): string[] {
  if (base !== undefined) return [joinPath(from, base)];
  const bases = [...new Set([pacletOf(from, project) ?? '', '', folderOf(from)])];
  return path.startsWith('.') ? bases.toReversed() : bases;
}

/** Where the kernel would look for a context by its name. */
function filesCalled(context: string, project: Project): string[] {
  const parts = context.split('`');
  const last = parts.at(-1) ?? '';
  const isAt = (path: string, tail: string): boolean => `/${path}`.replace('/Kernel/', '/').endsWith(`/${tail}`);
  const isInPaclet = (path: string): boolean => {
    const manifest = project.read(nearestFile(path, MANIFESTS, project) ?? '') ?? '';
    return parts.some((_, at) => manifest.includes(`"${parts.slice(0, at + 1).join('`')}\`"`));
  };
  return ['wl', 'm'].flatMap((ending) => [
    ...project
      .named(`${last}.${ending}`)
      .filter((path) => isAt(path, `${parts.join('/')}.${ending}`) || isInPaclet(path)),
    ...project.named(`init.${ending}`).filter((path) => isAt(path, `${parts.join('/')}/init.${ending}`)),
  ]);
}

/** The project's files that a load reads. */
export function filesLoadedBy(load: Load, from: string, catalog: Catalog): string[] {
  const { project } = catalog;
  if (load.kind === 'path') {
    const found = basesOf(load, from, project).flatMap((base) => project.locate(joinPath(base, load.path)) ?? []);
    return found.slice(0, 1);
  }
  const declaring = catalog.packages.get(load.context) ?? [];
  // `Needs` complains of a file that makes another context, and `Get` does not.
  const called = filesCalled(load.context, project).filter(
    (path) => load.by === 'Get' || catalog.file(path).packages.length === 0,
  );
  const files = [...new Set([...declaring, ...called])].filter((path) => project.role(path) !== 'double');
  const sources = files.filter((path) => project.role(path) === 'source');
  return sources.length > 0 ? sources : files;
}

/** What is visible to a file once its loads have run. */
export interface Sight {
  contexts: Set<string>;
  files: Set<string>;
  /** Nothing was loaded that the project's text does not show. */
  isComplete: boolean;
}

export function sightOf(loads: readonly Load[], from: string, catalog: Catalog): Sight {
  const sight: Sight = { contexts: new Set(), files: new Set(), isComplete: true };
  const pending = loads.map((load) => ({ load, path: from }));
  for (const { load, path } of pending) {
    if (load.kind === 'context' && load.alias) continue;
    if (load.kind === 'context') sight.contexts.add(load.context);
    const files = filesLoadedBy(load, path, catalog);
    sight.isComplete &&= files.length > 0 || (load.kind === 'context' && load.context === 'MUnit');
    for (const file of files.filter((one) => !sight.files.has(one))) {
      const notes = catalog.file(file);
      sight.files.add(file);
      sight.isComplete &&= !notes.isDynamic;
      for (const context of notes.packages) sight.contexts.add(context);
      for (const next of notes.loads) if (!next.isHidden) pending.push({ load: next, path: file });
    }
  }
  return sight;
}
