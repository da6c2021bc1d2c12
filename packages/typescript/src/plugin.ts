import type { Plugin } from '@adaptive-tests/core';
import { plugin as javascript } from '@adaptive-tests/javascript/plugin';

// A TypeScript project holds JavaScript too. A language goes to the plugin that lists it first.
export const plugin: Plugin = { name: '@adaptive-tests/typescript', languages: javascript.languages?.toReversed() };
