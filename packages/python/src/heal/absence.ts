import type { Project, Resolution } from '@adaptive-tests/core';
import { joinPath } from '@adaptive-tests/core/kit';
import { namespaceOf } from '../collect/namespace.ts';
import { dependenciesOf, distributionName, isCommonPackage, provides } from '../link/dependencies.ts';
import { setupScriptIn, stringsAt, tomlIn } from '../link/manifests.ts';
import type { Descent, Module } from '../link/modules.ts';
import { homesAround } from '../link/roots.ts';
import { isStandard } from '../link/standard-library.ts';
import { headOf, shortName } from '../syntax/names.ts';

const BUILT_FROM = /^\.(pyx|pyc|pyd|c|cc|cpp|rs|proto|py\.in|([\w-]+\.)?(so|pyd))$/;

/** The last names of the modules that a build makes: extensions, and files that hold the version. */
function builtModules(home: string, project: Project): string[] {
  return project.memo(`python:built:${home}`, () => {
    const pyproject = tomlIn(home, 'pyproject.toml', project);
    const files = stringsAt(
      pyproject,
      'tool.setuptools_scm.write_to',
      'tool.setuptools_scm.version_file',
      'tool.hatch.build.hooks.vcs.version-file',
    );
    const extensions = setupScriptIn(home, project).match(/(?<=Extension\(\s*(?:name\s*=\s*)?["'])[\w.]+/g) ?? [];
    return [
      ...files.map((path) => path.replace(/.*\/|\.py$/g, '')),
      ...[...extensions, ...stringsAt(pyproject, 'tool.maturin.module-name', 'tool.setuptools.ext-modules.name')].map(
        shortName,
      ),
    ];
  });
}

/** Whether a package has a submodule that is no Python source of the project: compiled, generated or ignored. */
export function hasUnreadSubmodule({ folders }: Module, name: string, from: string, project: Project): boolean {
  const isThere = (folder: string): boolean =>
    [`${name}.py`, `${name}/__init__.py`].some((file) => project.locate(joinPath(folder, file))) ||
    project.list(joinPath(folder, name)).files.some((file) => BUILT_FROM.test(file.replace(/^[^.]*/, ''))) ||
    project.list(folder).files.some((file) => file.startsWith(name) && BUILT_FROM.test(file.slice(name.length)));
  if (folders.length === 0) return false;
  const proto = /^(.+)_pb2(_grpc)?$/.exec(name)?.[1];
  return (
    folders.some(isThere) ||
    (proto !== undefined && project.named(`${proto}.proto`).length > 0 && !project.named(`${name}.py`).length) ||
    homesAround(from, project).some((home) => builtModules(home, project).includes(name))
  );
}

/** Whether a package has a folder without Python in it. That can be imported, but nothing can be taken from it. */
export function hasDataFolder({ folders }: Module, name: string, project: Project): boolean {
  return folders.some((folder) => project.list(joinPath(folder, name)).files.length > 0);
}

function isInstalled(head: string, from: string, project: Project, sharesNamespace: boolean): boolean {
  const declared = homesAround(from, project).flatMap((home) => [...dependenciesOf(home, project)]);
  const supplies = (name: string): boolean =>
    provides(name, head) || (sharesNamespace && name.startsWith(`${head.toLowerCase()}_`));
  return isCommonPackage(head) || declared.some(supplies);
}

/** What it means that a module's name leads only part of the way. */
export async function absenceOf(
  dotted: string,
  { module, depth, rest }: Descent,
  from: string,
  project: Project,
): Promise<Resolution> {
  const head = headOf(dotted);
  const [next = ''] = rest;
  if (isStandard(head) && (depth === 0 || module.folders.length === 0)) return { status: 'external' };
  if (depth === 0) {
    const isOwnName = homesAround(from, project).some((home) => distributionName(home, project) === head.toLowerCase());
    if (!isOwnName || hasUnreadSubmodule(module, next, from, project)) {
      return { status: isInstalled(head, from, project, false) ? 'external' : 'unknown' };
    }
  } else if (hasUnreadSubmodule(module, next, from, project)) return { status: 'external' };
  // An installed package wins over a folder of its name that has no `__init__.py`, or shares that namespace with it.
  const source = module.file && project.read(module.file);
  const isNamespace = head !== '' && (!module.file || /extend_path|declare_namespace/.test(source ?? ''));
  if (depth > 0 && isNamespace && isInstalled(head, from, project, true)) return { status: 'unknown' };
  const { isOpen } = module.file ? namespaceOf(await project.facts(module.file)) : { isOpen: false };
  if (isOpen && /sys\.(modules|meta_path)|__path__/.test(source ?? '')) return { status: 'unknown' };
  const expected = module.folders.flatMap((folder) => {
    const stem = joinPath(folder, ...rest);
    return [`${stem}.py`, `${stem}/__init__.py`];
  });
  return { status: 'missing', expected };
}
