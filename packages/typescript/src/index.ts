import { createLibrary } from '@adaptive-tests/core';
import { type LiveLibrary, load } from '@adaptive-tests/javascript/internal';

export type {
  AdaptiveTestsError,
  Candidate,
  Config,
  Declaration,
  DiscoveryEngine,
  MemberQuery,
  OwnedMember,
  Query,
  Rule,
  Signature,
} from '@adaptive-tests/core';
export { DEFAULT_CONFIG, defineConfig } from '@adaptive-tests/core';
export { plugin } from './plugin.ts';

const library: LiveLibrary = createLibrary({ name: '@adaptive-tests/typescript', url: import.meta.url, load });

export const discover: LiveLibrary['discover'] = library.discover;
export const getDiscoveryEngine: LiveLibrary['getDiscoveryEngine'] = library.getDiscoveryEngine;
export const query: LiveLibrary['query'] = library.query;
export const applyRules: LiveLibrary['applyRules'] = library.applyRules;
export const scaffold: LiveLibrary['scaffold'] = library.scaffold;
