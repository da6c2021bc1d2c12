import type { LiveLibrary } from './load/api.ts';
import { createLiveLibrary } from './load/library.ts';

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

const library: LiveLibrary = createLiveLibrary('@adaptive-tests/javascript', import.meta.url);

export const discover: LiveLibrary['discover'] = library.discover;
export const getDiscoveryEngine: LiveLibrary['getDiscoveryEngine'] = library.getDiscoveryEngine;
export const query: LiveLibrary['query'] = library.query;
export const applyRules: LiveLibrary['applyRules'] = library.applyRules;
export const scaffold: LiveLibrary['scaffold'] = library.scaffold;
