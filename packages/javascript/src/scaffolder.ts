import type { Scaffolder, ScaffoldRequest, Subject, TestFile } from '@adaptive-tests/core';
import { camelCase, stemOf } from '@adaptive-tests/core/kit';
import { FRAMEWORKS } from './runners/signs.ts';
import { quoted, testable } from './scaffold/cases.ts';
import { runCommand } from './scaffold/command.ts';
import { testPathOf } from './scaffold/place.ts';
import { render } from './scaffold/render.ts';
import { breaksBuild, extensionsOf, styleOf, type TestSetup, testSetupOf } from './scaffold/test-setup.ts';

function pathFor(request: ScaffoldRequest, testSetup: TestSetup, subject?: string): string {
  const { runner, packages } = testSetup;
  const accepts = (path: string): boolean => testSetup.patterns.accepts(path) && !breaksBuild(testSetup, path);
  const patterns = { ...testSetup.patterns, accepts };
  return testPathOf(request, {
    runner,
    patterns,
    folder: packages[0].folder,
    extensions: extensionsOf(testSetup),
    subject,
  });
}

/** One of several subjects in a file has its name in its test's, unless the file is named for it. */
function pathForOne(request: ScaffoldRequest, testSetup: TestSetup, { declaration }: Subject): string {
  const { name, qualifiedName } = declaration;
  const plain = pathFor(request, testSetup);
  const isFree = request.project.read(plain)?.includes(`describe(${quoted(qualifiedName)}`) ?? true;
  if (isFree && camelCase(name) === camelCase(stemOf(request.path))) return plain;
  return pathFor(request, testSetup, qualifiedName.replace(/[^\p{L}\p{N}_$.-]/gu, '_'));
}

async function testFile(path: string, testSetup: TestSetup, subjects: readonly Subject[]): Promise<TestFile> {
  const text = await render(subjects, styleOf(testSetup, path));
  return { path, text, framework: testSetup.runner.framework, run: runCommand(testSetup, path) };
}

/** Whether the file holds a subject that was not chosen, whose test a later run may ask for. */
async function holdsOthers({ path, project }: ScaffoldRequest, subjects: readonly Subject[]): Promise<boolean> {
  const chosen = new Set(subjects.map(({ definition }) => `${definition.scope}.${definition.name}`));
  return (await project.facts(path)).definitions.some(
    ({ exported, type, scope, name, anonymous }) =>
      exported &&
      !['interface', 'type', 'module'].includes(type) &&
      !(anonymous && type === 'object') &&
      !chosen.has(`${scope}.${name}`),
  );
}

async function scaffold(request: ScaffoldRequest): Promise<TestFile[]> {
  const subjects = testable(request.subjects, request.chosen);
  if (subjects.length === 0) return [];
  const testSetup = testSetupOf(request);
  if (!request.chosen || !(await holdsOthers(request, subjects))) {
    return [await testFile(request.claim([pathFor(request, testSetup)]), testSetup, subjects)];
  }
  const files = [];
  for (const subject of subjects) {
    files.push(await testFile(request.claim([pathForOne(request, testSetup, subject)]), testSetup, [subject]));
  }
  return files;
}

export const scaffolder: Scaffolder = { frameworks: FRAMEWORKS, scaffold };
