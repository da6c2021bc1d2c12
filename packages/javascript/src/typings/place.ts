import type { Project } from '@adaptive-tests/core';
import { folderOf, isInside, joinPath } from '@adaptive-tests/core/kit';
import { packagesAround } from '../setup/packages.ts';
import { type Program, programsAround } from '../setup/tsconfig.ts';

const FILE_NAME = 'adaptive-tests.d.ts';

/** Where the declaration file goes, and what it may refer to. */
export interface Place {
  path: string;
  /** The folder whose tests it serves. */
  folder: string;
  program: Program | undefined;
  /** Whether importing a source file leaves what the compiler checks and emits as it is. */
  mayImport(path: string): boolean;
}

function codeFiles(project: Project, role: 'source' | 'test'): string[] {
  return [...project.files('typescript'), ...project.files('javascript')].filter(
    (path) => project.role(path) === role && !/\.d\.[cm]?ts$/i.test(path),
  );
}

function pathIn(program: Program, project: Project): string | undefined {
  const isForTests = (path: string): number => Number(project.role(path) === 'test');
  const fresh = [folderOf(program.path), ...program.folders].map((folder) => joinPath(folder, FILE_NAME));
  const paths = [...project.named(FILE_NAME), ...fresh.toSorted((a, b) => isForTests(a) - isForTests(b))];
  const isOwn = (path: string): boolean =>
    folderOf(programsAround(path, project)[0]?.path ?? '') === folderOf(program.path);
  return paths.find((path) => program.includes(path) && isOwn(path));
}

function warnOfGaps({ path, folder, program }: Place, tests: readonly string[], project: Project): void {
  if (!program) {
    const advice = 'Run the command beside the tsconfig.json of your tests, or give the compiler this file yourself.';
    project.warn(path, `is in no tsconfig.json. ${advice}`);
  } else if (!program.includes(path)) {
    project.warn(program.path, `leaves out ${path}, so the compiler does not see it: add it to "include"`);
  } else {
    const written = [path, ...project.named(FILE_NAME)];
    const isServed = (test: string): boolean =>
      programsAround(test, project).some((each) => each.includes(test) && written.some(each.includes));
    const typed = tests.filter((test) => isInside(test, folder) && /\.(test|spec)\.[cm]?tsx?$/.test(test));
    const users = typed.filter((test) => project.read(test)?.includes('adaptive-tests'));
    // Before any test uses the library, any of them may be the first.
    const left = (users.length > 0 ? users : typed).find((test) => !isServed(test));
    const advice = 'Add both to one "include", or run the command again beside the tsconfig.json of this test.';
    if (left) project.warn(left, `is not compiled together with ${path}, so it gets no types. ${advice}`);
  }
}

/** A place that the nearest tsconfig.json takes in, unless the user has named one. */
export function placeFor(home: string, out: string | undefined, project: Project): Place {
  const here = joinPath(home, FILE_NAME);
  const tests = codeFiles(project, 'test');
  const programs = programsAround(here, project);
  const program =
    programs.find((each) => tests.some(each.includes)) ?? programs.find((each) => pathIn(each, project)) ?? programs[0];
  const ownPackage = packagesAround(here, project)[0].folder;
  const folder = program ? folderOf(program.path) : ownPackage;
  const path = out ?? (program && pathIn(program, project)) ?? joinPath(folder, FILE_NAME);

  const sources = codeFiles(project, 'source').filter((file) => !/(^|\/)[^/]*\.config\.[^/]+$/.test(file));
  const takesJavaScript =
    program?.options.allowJs ?? (!program && project.files('typescript').every((file) => /\.d\.ts$/.test(file)));
  const isNear = (file: string): boolean =>
    isInside(file, ownPackage) && (Boolean(takesJavaScript) || /\.[cm]?tsx?$/i.test(file));
  // A configuration for tests alone reaches the source only through their imports.
  const mayImport = program && sources.some(program.includes) ? program.includes : isNear;
  const place = { path, folder, program, mayImport };
  warnOfGaps(place, tests, project);
  return place;
}
