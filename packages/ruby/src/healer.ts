import type { Healer } from '@adaptive-tests/core';
import { mayBeMeant } from './heal/plausible.ts';
import { resolve } from './heal/resolve.ts';
import { pointAt, rewrite } from './heal/rewrite.ts';

export const healer: Healer = { resolve, rewrite, pointAt, canReach: mayBeMeant };
