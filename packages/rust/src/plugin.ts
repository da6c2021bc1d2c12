import type { Plugin } from '@adaptive-tests/core';

export const plugin: Plugin = { name: '@adaptive-tests/rust', languages: [] };
