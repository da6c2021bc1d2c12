import type { Reader } from '@adaptive-tests/core';
import { nestsDeeperThan } from '@adaptive-tests/core/kit';
import { collect } from './collect/collect.ts';
import { inspect } from './inspect/inspect.ts';

export const reader: Reader = {
  collect,
  inspect,
  isHazardous: (text) => nestsDeeperThan(text, 200),
};
