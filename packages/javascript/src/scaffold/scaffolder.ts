import type { Scaffolder, ScaffoldRequest, Subject, TestFile } from '@adaptive-tests/core';
import { testable } from './cases.ts';
import { commandFor } from './command.ts';
import { testPathOf } from './place.ts';
import { render } from './render.ts';
import { FRAMEWORKS } from './runner.ts';
import { extensionsOf, type Setting, settingOf, styleOf } from './setting.ts';

async function testFile(
  request: ScaffoldRequest,
  setting: Setting,
  subjects: readonly Subject[],
  subject?: string,
): Promise<TestFile> {
  const { runner, patterns, packages } = setting;
  const placing = { runner, patterns, folder: packages[0].folder, extensions: extensionsOf(setting), subject };
  const path = request.claim([testPathOf(request, placing)]);
  const text = await render(subjects, styleOf(setting, path));
  return { path, text, framework: runner.framework, run: commandFor(setting, path) };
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
  const setting = settingOf(request);
  if (!request.chosen || !(await holdsOthers(request, subjects))) return [await testFile(request, setting, subjects)];
  const files = [];
  for (const subject of subjects) {
    const label = subject.declaration.qualifiedName.replace(/[^\p{L}\p{N}_$.-]/gu, '_');
    files.push(await testFile(request, setting, [subject], label));
  }
  return files;
}

export const scaffolder: Scaffolder = { frameworks: FRAMEWORKS, scaffold };
