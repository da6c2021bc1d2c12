import type { Project, ReadDraft, Runner, RunnerEdit, Runners } from '@adaptive-tests/core';
import { AdaptiveTestsError, baseNameOf, folderOf, installHint } from '@adaptive-tests/core/kit';
import { librariesOf, packageOf, stateOf } from '../setup/library.ts';
import { packagesAround } from '../setup/packages.ts';
import { check } from './check.ts';
import { detect, NEW_FILE } from './detect.ts';
import type { Editor } from './editor.ts';
import { jest } from './jest.ts';
import { mocha } from './mocha.ts';
import { nodeTest } from './node-test.ts';
import { Unsafe } from './settings-file.ts';
import type { Framework } from './signs.ts';
import { vitest } from './vitest.ts';

const EDITORS: Record<Framework, Editor> = { jest, vitest, mocha, 'node:test': nodeTest };
const JAVASCRIPT = '@adaptive-tests/javascript';

/** The name under which the runner can load our adapters. */
function libraryFor({ name, path }: Runner, project: Project): string {
  const [library] = librariesOf('javascript', packagesAround(path, project), project);
  // Under Yarn's Plug'n'Play, no folder shows what is installed.
  if (library && (stateOf(library, folderOf(path), project) === 'ours' || project.locate('.pnp.cjs'))) return library;
  const missing = packageOf(library ?? JAVASCRIPT);
  throw new AdaptiveTestsError(
    'MISSING_PACKAGE',
    `Invisible mode for ${name} needs ${missing}, which is not installed in ${folderOf(path) || 'the project'}.`,
    library ? "Install the project's dependencies: npm install" : installHint(missing),
  );
}

function enable(runner: Runner, read: ReadDraft, project: Project): RunnerEdit {
  const { path } = runner;
  const framework = runner.name as Framework;
  const editor = EDITORS[framework];
  const library = libraryFor(runner, project);
  try {
    const text = read(path) ?? (baseNameOf(path) === NEW_FILE[framework] ? editor.blank : undefined);
    if (text === undefined) throw new Unsafe('it cannot be read');
    const edited = editor.enable({ runner, text, library, read, project });
    return { files: { ...edited.beside, [path]: edited.text } };
  } catch (error) {
    if (!(error instanceof Unsafe)) throw error;
    // Settings that cannot be edited are fine if the user has already added our lines by hand.
    return runner.isInvisible ? { files: {} } : { refused: error.message, lines: editor.lines(library) };
  }
}

function disable(runner: Runner, read: ReadDraft, project: Project): RunnerEdit {
  const editor = EDITORS[runner.name as Framework];
  const text = read(runner.path);
  if (text === undefined || !runner.isInvisible) return { files: {} };
  const lines = `Take out what stands for this:\n${editor.lines(JAVASCRIPT)}`;
  try {
    const edited = editor.disable({ runner, text, library: JAVASCRIPT, read, project });
    if (edited.text === text) throw new Unsafe('the set-up is not as this command writes it');
    return { files: { [runner.path]: edited.text === editor.blank ? null : edited.text, ...edited.beside } };
  } catch (error) {
    if (error instanceof Unsafe) return { refused: error.message, lines };
    throw error;
  }
}

export const runners: Runners = { check, detect, enable, disable };
