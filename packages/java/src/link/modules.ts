import type { Project } from '@adaptive-tests/core';
import { baseNameOf, folderOf, foldersAround, joinPath, nearestFile, readManifest } from '@adaptive-tests/core/kit';
import { GRADLE_SETTINGS, layout } from '../layout.ts';
import { type Coordinates, type Manifest, readGradle, readPom } from './manifests.ts';

/** One Maven module or Gradle project, with what it inherits. */
export interface Module {
  folder: string;
  tool: 'maven' | 'gradle' | undefined;
  /** The folder from which it is built with the modules that it needs. */
  top: string;
  /** Its own manifests first. */
  manifests: Manifest[];
  /** Its dependencies and parents that are no part of the project. */
  libraries: Coordinates[];
  /** The folders of the project's modules that it depends on directly. */
  needs: string[];
}

const GRADLE_SCRIPTS = ['build.gradle', 'build.gradle.kts', 'gradle/libs.versions.toml'];

export function moduleFolderOf(path: string, project: Project): string {
  const manifest = nearestFile(path, layout.manifests, project) ?? '';
  const folder = folderOf(manifest);
  // A Gradle subproject needs no build file of its own.
  const conventional = manifest.endsWith('pom.xml') ? undefined : /^(.*?)\/src\/[^/]+\/java\//.exec(path)?.[1];
  return conventional && conventional.length > folder.length ? conventional : folder;
}

function pomsByArtifact(project: Project): Map<string | undefined, string> {
  return project.memo('java:poms', () => {
    return new Map(project.named('pom.xml').map((path) => [readManifest(path, readPom, project)?.artifact, path]));
  });
}

function mavenModule(folder: string, project: Project): Module {
  const poms = pomsByArtifact(project);
  const manifests: Manifest[] = [];
  const paths = new Set([joinPath(folder, 'pom.xml')]);
  for (const path of paths) {
    const manifest = readManifest(path, readPom, project);
    const parent = manifest?.parent && poms.get(manifest.parent.artifact);
    if (manifest) manifests.push(manifest);
    if (parent) paths.add(parent);
  }
  const dependencies = manifests.flatMap((manifest) => manifest.dependencies);
  const parents = manifests.flatMap(({ parent }) => parent ?? []);
  let top = folder;
  for (const outer of foldersAround(folder)) {
    const modules = layout.members?.((name) => (name === 'pom.xml' ? project.read(joinPath(outer, name)) : undefined));
    if (modules?.some((module) => joinPath(outer, module) === top)) top = outer;
  }
  return {
    folder,
    tool: 'maven',
    top,
    manifests,
    libraries: [...dependencies, ...parents].filter(({ artifact }) => !poms.has(artifact)),
    needs: dependencies.flatMap(({ artifact }) => poms.get(artifact) ?? []).map(folderOf),
  };
}

function gradleModule(folder: string, project: Project): Module {
  const settings = nearestFile(joinPath(folder, 'src'), GRADLE_SETTINGS, project);
  const top = settings ? folderOf(settings) : folder;
  const around = [folder, ...foldersAround(folder)].filter((outer) => outer.length >= top.length);
  const manifests = around
    .flatMap((outer) => GRADLE_SCRIPTS.map((name) => joinPath(outer, name)))
    .flatMap((path) => (project.locate(path) ? (readManifest(path, readGradle, project) ?? []) : []));
  return {
    folder,
    tool: settings || manifests.length > 0 ? 'gradle' : undefined,
    top,
    manifests,
    libraries: manifests.flatMap(({ dependencies }) => dependencies),
    needs: manifests.flatMap(({ projects }) => projects).map((path) => joinPath(top, path)),
  };
}

function moduleAt(folder: string, project: Project): Module {
  const read = project.list(folder).files.includes('pom.xml') ? mavenModule : gradleModule;
  return project.memo(`java:module:${folder}`, () => read(folder, project));
}

export function moduleOf(path: string, project: Project): Module {
  return moduleAt(moduleFolderOf(path, project), project);
}

/** A file's module, and then all that it depends on within the project. */
export function modulesInReach(path: string, project: Project): Module[] {
  const start = moduleFolderOf(path, project);
  return project.memo(`java:reach:${start}`, () => {
    const folders = new Set([start]);
    for (const folder of folders) for (const needed of moduleAt(folder, project).needs) folders.add(needed);
    return Array.from(folders, (folder) => moduleAt(folder, project));
  });
}

/** The folder below which a file's folders spell its package, or else the file's own folder. */
export function sourceRootOf(path: string, packageName: string): string {
  let root = folderOf(path);
  for (const part of packageName.split('.').filter(Boolean).reverse()) {
    if (baseNameOf(root) !== part) return /^(.*\/)?src\/[^/]+\/java(?=\/)/.exec(path)?.[0] ?? folderOf(path);
    root = folderOf(root);
  }
  return root;
}

/** Tests are hidden from sources, and from other modules unless their build shares test code. */
export function canSee(from: string, path: string, project: Project): boolean {
  if (!layout.isTest(path)) return true;
  if (!layout.isTest(from)) return false;
  if (moduleFolderOf(from, project) === moduleFolderOf(path, project)) return true;
  const { manifests } = moduleOf(from, project);
  const sharesTests = /test-jar|>tests<|add-test-source|testFixtures|test\.output|configuration\s*[:=]/;
  return manifests.length === 0 || manifests.some(({ text }) => sharesTests.test(text));
}
