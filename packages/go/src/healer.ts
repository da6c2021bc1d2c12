import type { Healer } from '@adaptive-tests/core';
import { suspects } from './heal/former-module.ts';
import { obstacleTo } from './heal/reach.ts';
import { resolve } from './heal/resolve.ts';
import { rewrite } from './heal/rewrite.ts';

export const healer: Healer = {
  resolve,
  rewrite,
  suspects,
  canReach: async (target, from, project) => (await obstacleTo(target, from, project)) === undefined,
};
