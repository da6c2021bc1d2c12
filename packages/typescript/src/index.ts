import { createLiveLibrary, type LiveLibrary } from '@adaptive-tests/javascript/internal';

export { DEFAULT_CONFIG, defineConfig } from '@adaptive-tests/core';
export type * from '@adaptive-tests/javascript';
export { plugin } from './plugin.ts';

const library: LiveLibrary = createLiveLibrary('@adaptive-tests/typescript', import.meta.url);

export const discover: LiveLibrary['discover'] = library.discover;
export const getDiscoveryEngine: LiveLibrary['getDiscoveryEngine'] = library.getDiscoveryEngine;
export const query: LiveLibrary['query'] = library.query;
export const applyRules: LiveLibrary['applyRules'] = library.applyRules;
export const scaffold: LiveLibrary['scaffold'] = library.scaffold;
