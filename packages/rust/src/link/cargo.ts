import type { Project } from '@adaptive-tests/core';
import {
  baseNameOf,
  folderOf,
  foldersAround,
  type JsonObject,
  joinPath,
  nearestFile,
  objectOf,
  readManifest,
  relativePath,
  stemOf,
} from '@adaptive-tests/core/kit';
import { parse } from 'smol-toml';

export type CrateKind = 'lib' | 'bin' | 'test' | 'bench' | 'example' | 'build' | 'doc';

/** One thing that Cargo compiles. */
export interface Crate {
  kind: CrateKind;
  /** As Cargo's command line takes it. */
  target: string;
  /** As code writes it. */
  name: string;
  root: string;
}

export interface Package {
  folder: string;
  /** Absent where the files have no manifest, or one that cannot be read. */
  manifest: string | undefined;
  edition: string;
  /** The library comes first. */
  crates: Crate[];
  library: Crate | undefined;
  /** Other crates can call into its library: that is not only macros, or only for C. */
  isLinkable: boolean;
  features: string[];
  findsTests: boolean;
  runsDocTests: boolean;
  /** By their keys in the manifest. `folder` is set for those that it takes, or patches, by path. */
  dependencies: { key: string; isRenamed: boolean; folder: string | undefined }[];
}

const TARGET_FOLDERS = { bin: 'src/bin', test: 'tests', bench: 'benches', example: 'examples' } as const;

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

const crateName = (target: string): string => target.replaceAll('-', '_');

function manifestIn(folder: string, project: Project): JsonObject | undefined {
  return readManifest(
    joinPath(folder, 'Cargo.toml'),
    (text): JsonObject => parse(text, { integersAsBigInt: 'asNeeded' }),
    project,
  );
}

function workspaceOf(folder: string, manifest: JsonObject, project: Project): { folder: string; table: JsonObject } {
  const stated = textOf(objectOf(manifest.package).workspace);
  for (const around of stated ? [joinPath(folder, stated)] : foldersAround(joinPath(folder, 'Cargo.toml'))) {
    const workspace = manifestIn(around, project)?.workspace;
    if (workspace) return { folder: around, table: objectOf(workspace) };
  }
  return { folder, table: {} };
}

function dependenciesOf(folder: string, manifest: JsonObject, project: Project): Package['dependencies'] {
  const workspace = workspaceOf(folder, manifest, project);
  const lists = [manifest, ...Object.values(objectOf(manifest.target)).map(objectOf)].flatMap((table) =>
    Object.entries(table).filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key)),
  );
  // `[patch]` swaps a registry's crate for one of the workspace's own.
  const patches = Object.values(objectOf(manifestIn(workspace.folder, project)?.patch)).map(objectOf);
  return lists
    .flatMap(([, list]) => Object.entries(objectOf(list)))
    .map(([key, value]) => {
      const isInherited = objectOf(value).workspace === true;
      const entry = objectOf(isInherited ? objectOf(workspace.table.dependencies)[key] : value);
      const patch = patches.map((table) => objectOf(table[textOf(entry.package) ?? key])).find(({ path }) => path);
      const path = textOf(entry.path ?? patch?.path);
      const base = isInherited || !entry.path ? workspace.folder : folder;
      return { key, isRenamed: 'package' in entry, folder: path === undefined ? undefined : joinPath(base, path) };
    });
}

/** `x.rs` and `x/main.rs` in one of the folders that Cargo searches, by their targets' names. */
function rootsIn(folder: string, project: Project): [target: string, root: string][] {
  const { files, folders } = project.list(folder);
  const single = files.filter((name) => name.endsWith('.rs') && name !== 'mod.rs');
  const nested = folders.filter((name) => project.list(joinPath(folder, name)).files.includes('main.rs'));
  return [
    ...single.map((name): [string, string] => [stemOf(name), joinPath(folder, name)]),
    ...nested.map((name): [string, string] => [name, joinPath(folder, name, 'main.rs')]),
  ];
}

function cratesOf(folder: string, manifest: JsonObject, project: Project): Crate[] {
  const [about, lib] = [objectOf(manifest.package), objectOf(manifest.lib)];
  const name = textOf(about.name) ?? 'crate';
  const crates: Crate[] = [];
  const add = (kind: CrateKind, target: string, root: string): void => {
    if (project.locate(root)) crates.push({ kind, target, name: crateName(target), root });
  };
  add('lib', textOf(lib.name) ?? name, joinPath(folder, textOf(lib.path) ?? 'src/lib.rs'));
  for (const kind of ['bin', 'test', 'bench', 'example'] as const) {
    const stated = manifest[kind];
    for (const entry of Array.isArray(stated) ? stated.map(objectOf) : []) {
      const path = textOf(entry.path);
      if (path) add(kind, textOf(entry.name) ?? stemOf(path), joinPath(folder, path));
    }
    if (kind === 'bin') add(kind, name, joinPath(folder, 'src/main.rs'));
    for (const [target, root] of rootsIn(joinPath(folder, TARGET_FOLDERS[kind]), project)) add(kind, target, root);
  }
  add('build', 'build', joinPath(folder, textOf(about.build) ?? 'build.rs'));
  return crates;
}

function isLinkable(lib: JsonObject): boolean {
  const types = lib['crate-type'] ?? lib.crate_type;
  const isForRust = !Array.isArray(types) || types.some((type) => ['lib', 'rlib', 'dylib'].includes(type));
  return isForRust && (lib['proc-macro'] ?? lib.proc_macro) !== true;
}

function packageIn(folder: string, project: Project): Package {
  return project.memo(`rust:package:${folder}`, () => {
    const manifest = manifestIn(folder, project);
    const table = manifest ?? {};
    const [about, lib] = [objectOf(table.package), objectOf(table.lib)];
    const shared = objectOf(workspaceOf(folder, table, project).table.package);
    const crates = cratesOf(folder, table, project);
    const dependencies = dependenciesOf(folder, table, project);
    const unstated = about.name && !about.edition ? '2015' : (textOf(shared.edition) ?? '2021');
    return {
      folder,
      manifest: manifest?.package ? joinPath(folder, 'Cargo.toml') : undefined,
      edition: textOf(about.edition) ?? unstated,
      crates,
      library: crates.find(({ kind }) => kind === 'lib'),
      isLinkable: isLinkable(lib),
      features: [...Object.keys(objectOf(table.features)), ...dependencies.map(({ key }) => key)],
      findsTests: about.autotests !== false,
      runsDocTests: lib.doctest !== false,
      dependencies,
    };
  });
}

export function packageOf(path: string, project: Project): Package {
  return packageIn(folderOf(nearestFile(path, ['Cargo.toml'], project) ?? ''), project);
}

/** The crate whose root a file is. Without a manifest, any `lib.rs` or `main.rs` is one. */
export function crateAt(path: string, project: Project): Crate | undefined {
  const home = packageOf(path, project);
  const byRoot = project.memo(
    `rust:roots:${home.folder}`,
    () => new Map(home.crates.toReversed().map((crate) => [crate.root, crate])),
  );
  const isBareRoot = !home.manifest && ['lib.rs', 'main.rs'].includes(baseNameOf(path));
  return byRoot.get(path) ?? (isBareRoot ? { kind: 'bin', target: 'crate', name: 'crate', root: path } : undefined);
}

/** The crate that a file would belong to by its place alone, and the module path that it would have there. */
export function crateByPlace(path: string, project: Project): { crate: Crate; names: string[] } | undefined {
  const { crates } = packageOf(path, project);
  for (const folder of foldersAround(path)) {
    const crate = crates.find(({ root, kind }) => kind !== 'build' && folderOf(root) === folder);
    if (crate)
      return {
        crate,
        names: relativePath(folder, path)
          .replace(/(\/mod)?\.rs$/, '')
          .split('/'),
      };
  }
  return undefined;
}

/** The crates that code may name, each with its root where that is in the project. */
export function externCrates(crate: Crate, project: Project): ReadonlyMap<string, string | undefined> {
  return project.memo(`rust:externs:${crate.root}`, () => {
    const { dependencies, library } = packageOf(crate.root, project);
    const externs = new Map<string, string | undefined>();
    for (const { key, isRenamed, folder } of dependencies) {
      const theirs = folder === undefined ? undefined : packageIn(folder, project).library;
      const own = theirs && project.role(theirs.root) !== 'foreign' ? theirs : undefined;
      externs.set(own && !isRenamed ? own.name : crateName(key), own?.root);
    }
    if (library && crate.kind !== 'lib') externs.set(library.name, library.root);
    return externs;
  });
}
