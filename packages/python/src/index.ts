import { createLibrary, type Declaration, type Library } from '@adaptive-tests/core';

export { DEFAULT_CONFIG, defineConfig } from '@adaptive-tests/core';
export { plugin } from './plugin.ts';

type Api = Library<Declaration>;

const library: Api = createLibrary({ name: '@adaptive-tests/python', url: import.meta.url });

export const discover: Api['discover'] = library.discover;
export const getDiscoveryEngine: Api['getDiscoveryEngine'] = library.getDiscoveryEngine;
export const scaffold: Api['scaffold'] = library.scaffold;
export const query: Api['query'] = library.query;
export const applyRules: Api['applyRules'] = library.applyRules;
