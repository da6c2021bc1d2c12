import type { Reader } from '@adaptive-tests/core';
import { collect } from './collect/collect.ts';

export const reader: Reader = { collect, inspect: () => ({ references: [], tests: [] }) };
