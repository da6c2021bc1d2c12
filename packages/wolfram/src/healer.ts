import type { Healer } from '@adaptive-tests/core';
import { resolve } from './heal/resolve.ts';
import { rewrite } from './heal/rewrite.ts';

export const healer: Healer = { resolve, rewrite };
