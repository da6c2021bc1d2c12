import type { Healer } from '@adaptive-tests/core';
import { pointAt } from './heal/point.ts';
import { resolve } from './heal/resolve.ts';
import { rewrite } from './heal/rewrite.ts';
import { suspects } from './heal/suspects.ts';

// The files that pytest loads by itself. What they declare is fixtures and doubles, which no test imports.
const RUNNER_FILE = /(^|\/)(conftest|test_[^/]*|[^/]*_test)\.py$/;

export const healer: Healer = {
  resolve,
  rewrite,
  pointAt,
  suspects,
  canReach: async ({ path, definition }) => !definition?.scope && !RUNNER_FILE.test(path),
};
