import { baseNameOf, folderOf, joinPath } from '@adaptive-tests/core/kit';
import { placeOf } from '../link/modules.ts';
import { sourcePackage } from '../link/packages.ts';
import { referenceNotes } from '../notes.ts';
import { isTestFile } from '../syntax/names.ts';
import { withoutTestSuffix } from './clause.ts';
import { targetsOf } from './membership.ts';
import type { Change, Draft } from './moves.ts';

// A Go double is an ordinary package, often with the very names of the code that it stands in for.

const DOUBLE_PACKAGE = /^(mock|fake)|(mock|fake|stub)s?$/i;
const DOUBLE_FILE = /(^|_)(mock|fake)s?[_.]/;
const FOR_TESTS = /mock|fake|stub|double|(?<!la)test|helper|fixture/i;

const isDouble = (path: string): boolean =>
  DOUBLE_PACKAGE.test(baseNameOf(folderOf(path))) || DOUBLE_FILE.test(baseNameOf(path));

/** The folder of the imported package, where it shows that a generator has yet to fill it. */
async function unbuiltFolder(importPath: string, { file, project }: Draft): Promise<string | undefined> {
  const place = placeOf(importPath, file.path, project);
  if (place.kind !== 'local') return undefined;
  const { folder } = place;
  const { files } = project.list(folder);
  const hasProto = files.some((name) => name.endsWith('.proto')) && !files.some((name) => name.endsWith('.pb.go'));
  const isEmpty = !(await sourcePackage(folder, project))?.definitions.size;
  const generates = (name: string): boolean =>
    name.endsWith('.go') && /^\/\/go:generate /m.test(project.read(joinPath(folder, name)) ?? '');
  return isEmpty && (hasProto || files.some(generates)) ? folder || 'the root' : undefined;
}

/** Why a change would swap real code, a double and generated code for one another, if it would. */
export async function confusionIn(change: Change, draft: Draft): Promise<string | undefined> {
  const { file, project } = draft;
  const { reference } = change.repair;
  const importPath = referenceNotes(reference).kind === 'import' ? reference.text : undefined;
  const oldPackage = importPath ?? withoutTestSuffix(draft.scan.clause.name);
  const place = importPath ? placeOf(importPath, file.path, project) : undefined;
  const oldPlace = place?.kind === 'local' ? place.folder : oldPackage;
  const unbuilt = importPath && (await unbuiltFolder(importPath, draft));
  for (const { path, definition } of targetsOf(change)) {
    if (isTestFile(path) || (place?.kind === 'local' && folderOf(path) === place.folder)) continue;
    const isSamePackage = baseNameOf(folderOf(path)) === baseNameOf(oldPlace);
    if (unbuilt && !/^\/\/ Code generated /m.test(project.read(path) ?? ''))
      return `${unbuilt} looks like a package that is not generated yet: generate it first`;
    // A name with no import may have come from a helper in a `_test.go` file.
    const isStandIn = isDouble(path) || (importPath !== undefined && project.role(path) === 'test');
    if (isStandIn && !isSamePackage && !FOR_TESTS.test(`${oldPlace} ${definition?.name}`))
      return `${path} looks like a test double or helper: if the test means it, edit the test by hand`;
    if (importPath && DOUBLE_PACKAGE.test(baseNameOf(importPath)) && !FOR_TESTS.test(`${path} ${definition?.name}`))
      return `${importPath} looks like a test double, and ${path} does not: generate or restore the double`;
  }
  return undefined;
}
