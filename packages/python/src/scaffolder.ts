import type { Scaffolder } from '@adaptive-tests/core';
import { moduleNameOf } from './link/module-name.ts';
import { runCommand } from './scaffold/command.ts';
import { testPaths } from './scaffold/place.ts';
import { testText } from './scaffold/render.ts';
import { testableOf } from './scaffold/testable.ts';

export const scaffolder: Scaffolder = {
  frameworks: ['pytest'],
  async scaffold(request) {
    const { path: source, project, claim } = request;
    const subjects = await testableOf(request);
    if (subjects.length === 0) return [];
    const path = claim(testPaths(request));
    const text = testText(moduleNameOf(source, project), project.read(source) ?? '', subjects);
    return [{ path, text, framework: 'pytest', run: runCommand(path, source, project) }];
  },
};
