import type { Project } from '@adaptive-tests/core';
import {
  escapeRegExp,
  folderOf,
  foldersAround,
  isInside,
  type JsonObject,
  joinPath,
  objectOf,
  stringsOf,
} from '@adaptive-tests/core/kit';
import { layout } from '../layout.ts';
import { readJson } from './json.ts';

export interface Package {
  folder: string;
  name: string | undefined;
  manifest: JsonObject;
}

const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export function packageAt(folder: string, project: Project): Package | undefined {
  const manifest = readJson(joinPath(folder, 'package.json'), project);
  return manifest && { folder, name: stringsOf(manifest.name)[0], manifest };
}

/** From the nearest outwards. */
export function packagesAround(path: string, project: Project): Package[] {
  return project.memo(`javascript:packages:${folderOf(path)}`, () =>
    foldersAround(path).flatMap((folder) => packageAt(folder, project) ?? []),
  );
}

/** The package that a file belongs to. A manifest without a name only sets a folder's module type. */
export function ownerOf(path: string, project: Project): Package | undefined {
  return packagesAround(path, project).find(({ name }) => name);
}

/** `@scope/name` of `@scope/name/sub`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

export function dependenciesOf({ manifest }: Package): JsonObject {
  return Object.assign(Object.create(null), ...DEPENDENCY_FIELDS.map((field) => objectOf(manifest[field])));
}

/** The range that the nearest manifest asks for, and that manifest's folder. */
export function declaredRange(
  name: string,
  from: string,
  project: Project,
): { range: string; folder: string } | undefined {
  for (const around of packagesAround(from, project)) {
    const range = project.memo(`javascript:dependencies:${around.folder}`, () => dependenciesOf(around))[name];
    if (typeof range === 'string') return { range, folder: around.folder };
  }
  return undefined;
}

/** The real folder of an installed package. */
export function installedAt(name: string, from: string, project: Project): string | undefined {
  for (const folder of foldersAround(from)) {
    const link = joinPath(folder, 'node_modules', name, 'package.json');
    const manifest = project.memo(`javascript:installed:${link}`, () => project.locate(link));
    if (manifest) return folderOf(manifest);
  }
  return undefined;
}

function globTest(glob: string, base: string): RegExp {
  const parts = escapeRegExp(joinPath(base, glob))
    .replace(/\\\{(.*?)\\\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`)
    .replace(/(\/?\\\*\\\*)+/g, '.*')
    .replace(/\\\*/g, '[^/]*');
  return new RegExp(`^${parts}$`);
}

function membersOf(base: string, project: Project): Package[] {
  return project.memo(`javascript:members:${base}`, () => {
    const { files } = project.list(base);
    const globs = layout.members?.((name) => (files.includes(name) ? project.read(joinPath(base, name)) : undefined));
    if (!globs) return [];
    const taken = globs.filter((glob) => !glob.startsWith('!')).map((glob) => globTest(glob, base));
    const left = globs.filter((glob) => glob.startsWith('!')).map((glob) => globTest(glob.slice(1), base));
    return project
      .named('package.json')
      .map(folderOf)
      .filter((folder) => taken.some((glob) => glob.test(folder)) && !left.some((glob) => glob.test(folder)))
      .flatMap((folder) => packageAt(folder, project) ?? []);
  });
}

/** The members of the workspaces around a file. */
export function workspaceOf(from: string, project: Project): Package[] {
  return project.memo(`javascript:workspace:${folderOf(from)}`, () =>
    foldersAround(from).flatMap((folder) => membersOf(folder, project)),
  );
}

/** An installer links a workspace's member only where its version fits. Only the major is compared. */
function isForRegistry(range: string, member: Package | undefined): boolean {
  const wanted = /^[\^~]?(\d+)(\.[\w.-]+)?$/.exec(range)?.[1];
  const own = /^\d+/.exec(String(member?.manifest.version))?.[0];
  return range.startsWith('npm:') || (wanted !== undefined && own !== undefined && wanted !== own);
}

/**
 * The project's own package that a name means in a file. Having the name is not enough: a workspace or a link must lead
 * there.
 */
export function localPackage(name: string, from: string, project: Project): Package | undefined {
  const declared = declaredRange(name, from, project);
  const self = packagesAround(from, project).find((around) => around.name === name);
  if (self && (self.manifest.exports || !declared)) return self;
  const linked = /^(?:file|link|portal):(.*)$|^(?:workspace:)?(\..*)$/.exec(declared?.range ?? '');
  const place = declared && linked && joinPath(declared.folder, linked[1] ?? linked[2] ?? '');
  if (typeof place === 'string') return isInside(place, '..') ? undefined : packageAt(place, project);
  const installed = installedAt(name, from, project);
  const member = workspaceOf(from, project).find((candidate) => candidate.name === name);
  if (installed === undefined || declared?.range.startsWith('workspace:')) {
    return declared && isForRegistry(declared.range, member) ? undefined : (member ?? self);
  }
  if (!project.list(installed).files.includes('package.json')) return undefined;
  // A link outlives the renaming of its package, until the next install.
  const target = packageAt(installed, project);
  return member ?? (target?.name === name || declared ? target : undefined);
}
