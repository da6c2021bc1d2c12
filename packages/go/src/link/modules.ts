import type { Project } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath, nearestFile, readManifest, relativePath, tally } from '@adaptive-tests/core/kit';
import { directives } from '../syntax/directives.ts';
import { isStandard } from '../syntax/names.ts';

export interface Module {
  /** What the import paths of its packages start with. */
  path: string;
  folder: string;
  /** It has no go.mod, and `path` is what the project's own imports show. */
  isInferred?: boolean;
}

/** The modules that code in one module can import. */
interface Build {
  local: Module[];
  dependencies: string[];
}

export type Place = { kind: 'local'; folder: string; module: Module } | { kind: 'external' } | { kind: 'undeclared' };

function moduleAt(folder: string, project: Project): Module | undefined {
  const parse = (text: string): Module => {
    const path = directives(text, 'module')[0]?.[0];
    if (!path) throw new Error('it has no module line');
    return { path, folder };
  };
  return readManifest(joinPath(folder, 'go.mod'), parse, project);
}

/** A project from before modules: the prefix under which it imports the most of its own folders, two at least. */
function inferredModule(project: Project): Module | undefined {
  return project.memo('go:inferred', () => {
    const folders = new Set(project.files('go').map(folderOf));
    const importPaths = new Set(
      project.files('go').flatMap((path) => project.read(path)?.match(/(?<=")[\w-]+\.[\w.-]+\/[\w./-]+(?="$)/gm) ?? []),
    );
    const prefixes = [...importPaths].flatMap((importPath) =>
      [...importPath.matchAll(/\//g)]
        .filter(({ index }) => folders.has(importPath.slice(index + 1)))
        .map(({ index }) => importPath.slice(0, index)),
    );
    const [best, second] = tally(prefixes);
    return best && best[1] > (second?.[1] ?? 1) ? { path: best[0], folder: '', isInferred: true } : undefined;
  });
}

export function moduleOf(path: string, project: Project): Module | undefined {
  return project.memo(`go:module:${folderOf(path)}`, () => {
    const manifest = nearestFile(path, ['go.mod'], project);
    if (manifest) return moduleAt(folderOf(manifest), project);
    return project.named('go.mod').length === 0 ? inferredModule(project) : undefined;
  });
}

function replacements(manifest: string, project: Project): Module[] {
  return directives(project.read(manifest) ?? '', 'replace').flatMap((words) => {
    const [path, target = ''] = [words[0], words[words.indexOf('=>') + 1]];
    const folder = joinPath(folderOf(manifest), target);
    const isLocal = target.startsWith('.') && project.list(folder).files.includes('go.mod');
    return path && isLocal ? [{ path, folder }] : [];
  });
}

function buildOf(own: Module, project: Project): Build {
  return project.memo(`go:build:${own.folder}`, () => {
    const workspace = nearestFile(joinPath(own.folder, 'go.mod'), ['go.work'], project);
    const used = workspace
      ? directives(project.read(workspace) ?? '', 'use').map(([folder = '']) => joinPath(folderOf(workspace), folder))
      : [];
    const members = used.includes(own.folder) ? used.flatMap((folder) => moduleAt(folder, project) ?? []) : [own];
    const manifests = members.map(({ folder }) => joinPath(folder, 'go.mod'));
    const replacing = workspace && used.includes(own.folder) ? [workspace, ...manifests] : manifests;
    return {
      local: [...members, ...replacing.flatMap((manifest) => replacements(manifest, project))],
      dependencies: manifests.flatMap((manifest) =>
        directives(project.read(manifest) ?? '', 'require').map(([path = '']) => path),
      ),
    };
  });
}

export function holdsGo(folder: string, project: Project): boolean {
  return project.list(folder).files.some((name) => name.endsWith('.go') && !name.endsWith('_test.go'));
}

function locate(importPath: string, own: Module, project: Project): Place {
  const { local, dependencies } = buildOf(own, project);
  const places = local
    .filter(({ path }) => isInside(importPath, path))
    .sort((a, b) => b.path.length - a.path.length)
    .map((module) => ({
      kind: 'local' as const,
      module,
      folder: joinPath(module.folder, importPath.slice(module.path.length)),
    }));
  const present = places.find(
    ({ folder, module }) =>
      holdsGo(folder, project) && moduleOf(joinPath(folder, 'go.mod'), project)?.folder === module.folder,
  );
  if (present) return present;
  const reach = places[0]?.module.path.length ?? 0;
  if (dependencies.some((path) => isInside(importPath, path) && path.length > reach)) return { kind: 'external' };
  if (places[0]) return places[0];
  if (isStandard(importPath)) return { kind: 'external' };
  // The standard library imports its own packages without the name of its module.
  const folder = joinPath(own.folder, importPath);
  return own.path === 'std' && holdsGo(folder, project)
    ? { kind: 'local', module: own, folder }
    : { kind: 'undeclared' };
}

/** Where an import path leads from a file, by the go.mod and go.work around it. A local folder need not exist. */
export function placeOf(importPath: string, from: string, project: Project): Place {
  const own = moduleOf(from, project);
  if (!own) return { kind: isStandard(importPath) ? 'external' : 'undeclared' };
  return project.memo(`go:place:${own.folder}:${importPath}`, () => locate(importPath, own, project));
}

/** The path by which `from` imports the package of a file, where its module can. */
export function importPathOf(path: string, from: string, project: Project): string | undefined {
  const [own, theirs] = [moduleOf(from, project), moduleOf(path, project)];
  const module = own && buildOf(own, project).local.find(({ folder }) => folder === theirs?.folder);
  return module && joinPath(module.path, relativePath(module.folder, folderOf(path)));
}
