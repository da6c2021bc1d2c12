import type { Reader } from '@adaptive-tests/core';
import { collect } from './collect/collect.ts';
import { isHazardous } from './hazard.ts';
import { inspect } from './inspect/inspect.ts';

export const reader: Reader = {
  collect,
  inspect,
  isHazardous,
};
