import type { Runners } from '@adaptive-tests/core';
import { detect } from './detect.ts';

export const runners: Runners = { detect };
