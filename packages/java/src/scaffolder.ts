import type { Project, Scaffolder, ScaffoldRequest, TestFile } from '@adaptive-tests/core';
import { folderOf, joinPath, stemOf } from '@adaptive-tests/core/kit';
import { typeVisibility } from './collect/visibility.ts';
import { type Module, moduleOf, modulesInReach, sourceRootOf } from './link/modules.ts';
import { filesNamed, foldersOf } from './link/packages.ts';
import { frameworksOf, inheritsFromLibrary, runCommand } from './scaffold/command.ts';
import { testFolderOf, testRootOf } from './scaffold/place.ts';
import { type Framework, testSource } from './scaffold/render.ts';
import { surfaceOf } from './scaffold/surface.ts';
import { Cursor } from './syntax/cursor.ts';
import { qualifiedNameOf, qualify } from './syntax/names.ts';
import { parse } from './syntax/parse.ts';
import { nestingOf, type TypeNode, type Unit } from './syntax/tree.ts';

const FRAMEWORKS: readonly Framework[] = ['junit5', 'junit4'];
const ARTIFACTS = { junit5: 'org.junit.jupiter:junit-jupiter', junit4: 'junit:junit' };

function frameworkFor(request: ScaffoldRequest, module: Module): { framework: Framework; isInstalled: boolean } {
  const installed = frameworksOf(module, request.project);
  const framework = FRAMEWORKS.find((name) => name === request.framework) ?? installed[0] ?? 'junit5';
  const isInstalled = installed.includes(framework) || (installed.length === 0 && inheritsFromLibrary(module));
  if (module.tool && !isInstalled) {
    const advice = `add ${ARTIFACTS[framework]} to its test dependencies, or the build cannot compile the new test`;
    request.project.warn(request.path, `is in a module without that JUnit: ${advice}`);
  }
  return { framework, isInstalled };
}

function isInPackage(name: string, unit: Unit, project: Project): boolean {
  const folders = foldersOf(unit.package, project);
  const isNeighbour = filesNamed(name, project).some((path) => !unit.package || folders.includes(folderOf(path)));
  return isNeighbour || unit.types.some((type) => !type.outer && type.name === name);
}

function testFile(types: TypeNode[], unit: Unit, request: ScaffoldRequest): TestFile[] {
  const { project } = request;
  const surfaces = types.flatMap((type) => surfaceOf(type) ?? []);
  if (surfaces.length === 0) return [];
  const module = moduleOf(request.path, project);
  const sourceRoot = sourceRootOf(request.path, unit.package);
  const testRoot = testRootOf(sourceRoot, module);
  const folder = testFolderOf(request.out ?? testRoot, unit.package);
  const subject = nestingOf(types[0]).join('_');
  const suffix = isInPackage(`${subject}Test`, unit, project) && isSource(`${subject}Test`, project) ? 'Tests' : 'Test';
  const path = request.claim([joinPath(folder, `${subject}${suffix}.java`)]);

  const name = stemOf(path);
  const { framework, isInstalled } = frameworkFor(request, module);
  const isTaken = (type: string): boolean => isInPackage(type, unit, project);
  const text = testSource({ packageName: unit.package, name, framework, surfaces, isTaken });
  const needed = modulesInReach(request.path, project).slice(1);
  const sourceRoots = [sourceRoot, ...needed.map((other) => joinPath(other.folder, 'src/main/java'))];
  const run = { path, className: qualify(unit.package, name), framework, module, sourceRoots, testRoot };
  return [{ path, text, framework, run: runCommand(run, isInstalled, project) }];
}

function isSource(stem: string, project: Project): boolean {
  return filesNamed(stem, project).some((path) => project.role(path) === 'source');
}

export const scaffolder: Scaffolder = {
  frameworks: FRAMEWORKS,
  async scaffold(request) {
    const { path, subjects, project } = request;
    const unit = parse(new Cursor(project.read(path) ?? ''), stemOf(path));
    const wanted = new Set(subjects.map(({ definition }) => qualifiedNameOf(definition)));
    const types = unit.types.filter(
      (type) => wanted.has(qualify(unit.package, ...nestingOf(type))) && typeVisibility(type) !== 'private',
    );
    // A member type is tested with the outermost subject around it.
    const hostOf = (type: TypeNode): TypeNode => (type.outer && types.includes(type.outer) ? hostOf(type.outer) : type);
    const guestsOf = (host: TypeNode): TypeNode[] =>
      types.filter((type) => type !== host && hostOf(type) === host && typeVisibility(type) === typeVisibility(host));
    const hosts = types.filter((type) => hostOf(type) === type && !type.isImplicit);
    return hosts.flatMap((host) => testFile([host, ...guestsOf(host)], unit, request));
  },
};
