import type { Healer } from '@adaptive-tests/core';
import { resolve } from './heal/resolve.ts';

export const healer: Healer = {
  resolve,
  // A healthy project whose files are in the index never loads the parser.
  rewrite: async (file, repairs, project) => (await import('./heal/rewrite.ts')).rewrite(file, repairs, project),
  pointAt: async (file, pointing, project) => (await import('./heal/point.ts')).pointAt(file, pointing, project),
};
