import type { Layout } from '@adaptive-tests/core';
import { directives } from './syntax/directives.ts';

// Helpers and generated mocks lack the `_test` ending, so that the tests of other packages can import them.
const TEST = /_test\.go$|(^|\/)test_?(util|helper)s?\//;
const DOUBLE = /(^|\/)(mock|fake)(_[^/]*\.go$|(_[^/]*)?\/)|_(mock|fake)s?\.go$/;

export const layout: Layout = {
  manifests: ['go.mod', 'go.work'],
  members(read) {
    const workspace = read('go.work');
    return workspace === undefined ? undefined : directives(workspace, 'use').flat();
  },
  isTest: (path) => TEST.test(path) || DOUBLE.test(path),
  isForeign(folder, inside, beside) {
    // The module cache keeps each dependency in a folder named for its version.
    if (/(^|\/)pkg\/mod\/.*@v\d[^/]*$/.test(folder)) return true;
    return /(^|\/)vendor$/.test(folder) && (inside.includes('modules.txt') || beside.includes('go.mod'));
  },
};
