import type { Reader } from '@adaptive-tests/core';
import { collect } from './collect/collect.ts';
import { inspect } from './inspect/inspect.ts';
import { isHazardous } from './syntax/hazard.ts';

export const reader: Reader = {
  collect,
  inspect,
  isHazardous,
};
