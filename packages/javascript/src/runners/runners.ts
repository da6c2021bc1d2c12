import type { Runners } from '@adaptive-tests/core';
import { check } from './check.ts';
import { detect } from './detect.ts';

export const runners: Runners = { check, detect };
