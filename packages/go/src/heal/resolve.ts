import type { Project, Reference, Resolution, Target } from '@adaptive-tests/core';
import { baseNameOf, folderOf, joinPath } from '@adaptive-tests/core/kit';
import { placeOf } from '../link/modules.ts';
import { importedPackage, type Package, packageNamed, sourcePackage } from '../link/packages.ts';
import { fileNotes, type ReferenceNotes, referenceNotes } from '../notes.ts';
import { isExported, isTestFile } from '../syntax/names.ts';
import { isPackageName, requiredClause } from './clause.ts';
import { folderUnderFormerPath } from './former-module.ts';

type Notes<Kind> = Extract<ReferenceNotes, { kind: Kind }>;

const GENERATED = `x.pb.go x_gen.go x.gen.go x_generated.go x_string.go x_templ.go x_mock.go mock_x.go mock_x_test.go
  x_mock_test.go mocks_test.go generated.go wire_gen.go bindata.go zz_generated.deepcopy.go`.split(/\s+/);

/** Whether a package may declare names that do not show: it is generated in part, into files that git ignores. */
function isOpen({ folder, files, isPartial }: Package, project: Project): boolean {
  const isGenerated = (): boolean =>
    GENERATED.some((name) => project.ignores(joinPath(folder, name))) &&
    (project.list(folder).files.some((name) => /\.(proto|templ|y)$/.test(name)) ||
      files.some((path) => /^\/\/go:generate /m.test(project.read(path) ?? '')));
  return isPartial || project.memo(`go:open:${files[0]}:${files.length}`, isGenerated);
}

function foundIn(imported: Package, wanted: readonly string[], project: Project): Resolution {
  const files = imported.files.filter((path) => !isTestFile(path));
  const names = wanted.flatMap((name): [string, Target][] => {
    const target = imported.definitions.get(name) ?? (isOpen(imported, project) && { path: files[0] ?? '' });
    return target ? [[name, target]] : [];
  });
  return { status: 'found', files, names: Object.fromEntries(names) };
}

async function resolveAbsent(
  importPath: string,
  names: readonly string[],
  from: string,
  project: Project,
): Promise<Resolution> {
  const place = placeOf(importPath, from, project);
  if (place.kind === 'external') return { status: 'external' };
  if (place.kind === 'local') {
    const { folder, module } = place;
    const isUnseen = project.locate(joinPath(folder, 'go.mod')) && folder !== module.folder;
    if (module.isInferred || isUnseen) return { status: 'unknown' };
    // Generated code that git ignores is there, or will be, under the name of its folder or with a generator's ending.
    const expected = joinPath(folder, `${baseNameOf(folder)}.pb.go`);
    if (project.list(folder).files.some((name) => name.endsWith('.proto')) && project.ignores(expected))
      return { status: 'external' };
    return project.ignores(joinPath(folder, 'x.go')) ? { status: 'external' } : { status: 'missing' };
  }
  const folder = folderUnderFormerPath(importPath, from, project);
  const heir = folder === undefined ? undefined : await sourcePackage(folder, project);
  return { status: heir && names.every((name) => heir.definitions.has(name)) ? 'missing' : 'unknown' };
}

async function resolveImport(
  { text, names }: Reference,
  notes: Notes<'import'>,
  from: string,
  project: Project,
): Promise<Resolution> {
  const imported = await importedPackage(text, from, project);
  if (!imported) return resolveAbsent(text, names, from, project);
  const { alias, qualifier, packageName } = notes;
  if (alias || !qualifier || qualifier === imported.name) return foundIn(imported, names, project);
  if ((await packageNamed(packageName, from, project))?.definitions.has(qualifier)) return { status: 'external' };
  if (!names.every((name) => imported.definitions.has(name)))
    return { status: 'found', files: imported.files, names: {} };
  return { status: 'missing', evident: `the package in ${imported.folder || 'the root'} is named ${imported.name}` };
}

async function resolveQualifier(
  { text, names }: Reference,
  notes: Notes<'qualifier'>,
  from: string,
  project: Project,
): Promise<Resolution> {
  if ((await packageNamed(notes.packageName, from, project))?.definitions.has(text)) return { status: 'external' };
  for (const importPath of notes.imports) {
    const imported = await importedPackage(importPath, from, project);
    if (imported?.name === text) return foundIn(imported, names, project);
  }
  const isDependency = notes.imports.every((importPath) => placeOf(importPath, from, project).kind === 'external');
  return { status: isDependency ? 'external' : 'unknown' };
}

/** The name is in the package of the test's folder, which seems to be the test's own under a new name. */
async function isInRenamedPackage(name: string, packageName: string, from: string, project: Project): Promise<boolean> {
  const required = isTestFile(from) && (await requiredClause(packageName, from, project));
  const isDeclared = required && (await packageNamed(required, from, project))?.definitions.has(name);
  return Boolean(isDeclared) && !(await isPackageName(packageName, project));
}

async function resolvePlain(name: string, notes: Notes<'plain'>, from: string, project: Project): Promise<Resolution> {
  // A test that has moved may have had another package clause at its old place.
  const { packageName: stated } = fileNotes(await project.facts(from));
  const packageName = (await packageNamed(notes.packageName, from, project)) ? notes.packageName : stated;
  const own = await packageNamed(packageName || notes.packageName, from, project);
  const dotted = isExported(name)
    ? await Promise.all(notes.dotImports.map((importPath) => importedPackage(importPath, from, project)))
    : [];
  const packages = [own, ...dotted].filter((found) => found !== undefined);
  const target = packages.find(({ definitions }) => definitions.has(name))?.definitions.get(name);
  if (target) return { status: 'found', files: [], names: { [name]: target } };
  const mayBeElsewhere =
    dotted.includes(undefined) ||
    packages.some((found) => isOpen(found, project)) ||
    (await isInRenamedPackage(name, notes.packageName, from, project));
  return { status: mayBeElsewhere ? 'unknown' : 'missing' };
}

async function resolveClause(name: string, from: string, project: Project): Promise<Resolution> {
  const required = await requiredClause(name, from, project);
  if (!required) return { status: 'external' };
  return { status: 'missing', evident: `the tests in ${folderOf(from) || 'the root'} must be in package ${required}` };
}

export function resolve(reference: Reference, from: string, project: Project): Promise<Resolution> {
  const notes = referenceNotes(reference);
  if (notes.kind === 'import') return resolveImport(reference, notes, from, project);
  if (notes.kind === 'qualifier') return resolveQualifier(reference, notes, from, project);
  if (notes.kind === 'plain') return resolvePlain(reference.text, notes, from, project);
  return resolveClause(notes.packageName, from, project);
}
