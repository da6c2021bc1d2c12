import type { Reader } from '@adaptive-tests/core';
import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { collect } from './collect/collect.ts';

export const reader: Reader = {
  collect,
  inspect: () => ({ references: [], tests: [] }),
  isHazardous: (text) => nestsDeeperThan(text, 200),
};
