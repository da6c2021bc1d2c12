import type { Project, Resolution } from '@adaptive-tests/core';
import { folderOf, joinPath } from '@adaptive-tests/core/kit';
import { layout } from '../layout.ts';
import { type Module, moduleOf, modulesInReach, sourceRootOf } from '../link/modules.ts';
import { filesNamed, filesOfPackage, foldersOf, javaFolders } from '../link/packages.ts';
import { headOf, packageOfFolder, sharedParts } from '../syntax/names.ts';
import { isPlatform, isTestLibrary } from './standard-library.ts';

// Jars and generated code cannot be seen, so a name that is absent is `missing` only where neither can explain it.

const DOMAIN = /^([a-z]{2}|com|org|net|edu|gov|dev|app|info|biz|tech|cloud|software|javax|jakarta)$/;
const BARE_LIBRARY = /^(junit|lombok|androidx?|javafx|kotlinx?|scala|groovy|akka|reactor|dagger|feign|okio|\w+\d)$/;
const SOURCE_GENERATOR =
  /protobuf|protoc\b|antlr|avro|jaxb|xjc|openapi|swagger-codegen|jooq|thrift|wsdl|javacc|jflex|templating|codegen|jsonschema2pojo|modello|buildconfig|com\.android|add-source|generate-(test-)?sources|generated[-/]s(ources|rc)/i;
const PROCESSOR =
  /annotationProcessor|kapt|processor<|auto[-.]value|immutables|dagger|mapstruct|querydsl|modelgen|micronaut|record-builder/i;
const DERIVED_NAME = /^(Immutable|Modifiable|Dagger|Q)\p{Lu}|_|\$|(Impl|Builder|Factory)$/u;
// The last four are compiled to Java by a plugin that a parent outside the project may set up.
const OTHER_LANGUAGES = ['kotlin', 'groovy', 'scala', 'proto', 'avro', 'thrift', 'antlr4'];
const OTHER_ENDINGS = ['.kt', '.groovy', '.scala'];

/** The packages that the folders of some modules spell. */
function packagesIn(modules: readonly Module[], project: Project): string[] {
  const folders = modules.map(({ folder }) => folder);
  return project.memo(`java:packages:${folders.join(':')}`, () =>
    javaFolders(project)
      .filter((folder) => folders.includes(moduleOf(`${folder}/.`, project).folder))
      .map((folder) => packageOfFolder(folder) ?? folder.replace(/^(src|tests?)(\/|$)/, '').replaceAll('/', '.')),
  );
}

/** Whether a package lies under the project's group or the root of its packages, and no library is as near to it. */
function isOwnPackage(packageName: string, hasNamesake: boolean, from: string, project: Project): boolean {
  const modules = modulesInReach(from, project);
  const own = packagesIn(modules, project);
  const head = headOf(packageName);
  const libraries = modules.flatMap((module) => module.libraries);
  const least = DOMAIN.test(head) ? 2 : 1;
  const kin = own.filter((other) => sharedParts(other, packageName) >= least);
  const [first] = kin;
  if (libraries.some(({ group }) => sharedParts(group, packageName) >= least)) return false;
  const groups = modules.flatMap(({ manifests }) => manifests.map(({ group }) => group));
  if (groups.some((group) => group.includes('.') && `${packageName}.`.startsWith(`${group}.`))) return true;
  if (first === undefined) {
    const isNamed = libraries.some(({ group, artifact }) => `${group} ${artifact}`.includes(head.replace(/\d+$/, '')));
    const hasBareNames = own.every((other) => !DOMAIN.test(headOf(other)));
    return least === 1 && hasNamesake && hasBareNames && !isNamed && !BARE_LIBRARY.test(head);
  }
  const root = kin.reduce((length, other) => Math.min(length, sharedParts(other, first)), Infinity);
  return sharedParts(first, packageName) >= root;
}

function hasSources(packageName: string, project: Project): boolean {
  // The folder of `com.acme.feign` ends as that of the library `feign` would.
  const spells = (path: string): boolean => (packageOfFolder(folderOf(path)) ?? packageName) === packageName;
  return filesOfPackage(packageName, project).some((path) => !layout.isTest(path) && spells(path));
}

function mayBeBuilt(packageName: string, name: string | undefined, from: string, project: Project): boolean {
  const modules = modulesInReach(from, project);
  const mention = (sign: RegExp): boolean =>
    modules.some(({ manifests }) => manifests.some(({ text }) => sign.test(text)));
  const hasOtherLanguage = ({ folder }: Module): boolean =>
    ['src/main', 'src/test'].some((set) =>
      project.list(joinPath(folder, set)).folders.some((inside) => OTHER_LANGUAGES.includes(inside)),
    );
  const isBesideOtherLanguage = foldersOf(packageName, project).some((folder) =>
    project.list(folder).files.some((file) => OTHER_ENDINGS.some((ending) => file.endsWith(ending))),
  );
  return (
    isBesideOtherLanguage ||
    modules.some(hasOtherLanguage) ||
    OTHER_ENDINGS.some((ending) => name !== undefined && project.named(name + ending).length > 0) ||
    project.memo(`java:generates:${modules[0]?.folder}`, () => mention(SOURCE_GENERATOR)) ||
    (name !== undefined && DERIVED_NAME.test(name) && mention(PROCESSOR))
  );
}

/** A library may share a package with the project: a test is sometimes put there to reach what is not public. */
function isLibraryPackage(packageName: string, from: string, project: Project): boolean {
  const libraries = modulesInReach(from, project).flatMap((module) => module.libraries);
  return libraries.some(({ group }) => group !== '' && `${packageName}.`.startsWith(`${group}.`));
}

/** Whether a package is plainly a library's, which spares a look at history. */
function isForeign(packageName: string, from: string, project: Project): boolean {
  const isLibrary = isTestLibrary(packageName) || isLibraryPackage(packageName, from, project);
  const own = packagesIn(modulesInReach(from, project), project);
  return isPlatform(packageName) || (isLibrary && own.every((other) => sharedParts(other, packageName) < 2));
}

/** What to make of a package, or a top-level type in it, that the project does not have. */
export function absent(
  packageName: string,
  name: string | undefined,
  from: string,
  ownPackage: string,
  project: Project,
): Resolution {
  const hasNamesake = name !== undefined && filesNamed(name, project).length > 0;
  const isSplit = isLibraryPackage(packageName, from, project);
  let isOwn = packageName === ownPackage && !isSplit;
  if (hasSources(packageName, project)) isOwn = hasNamesake || !isSplit;
  else isOwn ||= !isPlatform(packageName) && isOwnPackage(packageName, hasNamesake, from, project);
  if (!isOwn) return { status: isForeign(packageName, from, project) ? 'external' : 'unknown' };
  if (mayBeBuilt(packageName, name, from, project)) return { status: 'unknown' };
  if (name === undefined) return { status: 'missing', evident: `the package ${packageName} holds no type any more` };
  const roots = modulesInReach(from, project).map(({ folder }) => joinPath(folder, 'src/main/java'));
  const file = joinPath(...packageName.split('.'), `${name}.java`);
  return {
    status: 'missing',
    expected: [...roots, sourceRootOf(from, ownPackage)].map((root) => joinPath(root, file)),
  };
}
