import type { Project } from '@adaptive-tests/core';
import { folderOf, foldersAround, objectOf, stringsOf } from '@adaptive-tests/core/kit';
import { dependenciesOf, packageAt } from './packages.ts';

const RUNNERS: Readonly<Record<string, RegExp>> = {
  vitest: /\bvitest\b/,
  jest: /\b(jest|react-scripts)\b/,
  mocha: /(\b|_)mocha(rc)?\b/,
  jasmine: /\b(jasmine|karma)\b/,
};

/** The runners that a folder shows signs of: in its test script, then in its files' names and its dependencies. */
function runnersIn(folder: string, project: Project): string[] {
  return project.memo(`javascript:runners-in:${folder}`, () => {
    const owner = packageAt(folder, project);
    const signs = [
      stringsOf(objectOf(owner?.manifest.scripts).test),
      project.list(folder).files.filter((name) => /^(\.mocharc|\w+\.conf(ig)?)\./.test(name)),
      Object.keys(owner?.manifest ?? {}),
      Object.keys(owner ? dependenciesOf(owner) : {}).filter((name) => !/^@types\/|eslint|jest-dom/.test(name)),
    ];
    return signs.flatMap((words) => Object.keys(RUNNERS).filter((name) => RUNNERS[name]?.test(words.join(' '))));
  });
}

function runnersOf(path: string, project: Project): string[] {
  return project.memo(`javascript:runners-around:${folderOf(path)}`, () =>
    foldersAround(path).flatMap((folder) => runnersIn(folder, project)),
  );
}

/** The runner whose globals a test file uses. */
export function frameworkOf(path: string, project: Project): string {
  return runnersOf(path, project)[0] ?? 'unknown';
}

/** Whether the runner finds `cart.mjs` for `./cart`. Node and TypeScript do not. */
export function completesModuleEndings(from: string, project: Project): boolean {
  return runnersOf(from, project).some((runner) => runner === 'jest' || runner === 'vitest');
}
