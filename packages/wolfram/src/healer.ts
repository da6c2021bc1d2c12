import type { Healer } from '@adaptive-tests/core';
import { resolve } from './heal/resolve.ts';
import { rewrite } from './heal/rewrite.ts';
import { suspects } from './heal/suspects.ts';

export const healer: Healer = { resolve, rewrite, suspects };
