// A test loads this inside its runner's sandbox, so it holds only contracts and the client of the engine.
export {
  applyRules,
  createLibrary,
  type DiscoveryEngine,
  type Library,
  type LibraryOptions,
  query,
} from './client/library.ts';
export type { MemberQuery, OwnedMember, Query, Rule } from './client/query.ts';
export { createRedirector, type Redirector } from './client/redirect.ts';
export { DEFAULT_CONFIG, defineConfig } from './config/defaults.ts';
export type { Config, ResolvedConfig } from './config/types.ts';
export type * from './contracts/index.ts';
export type { FailedImport, Redirection } from './contracts/redirection.ts';
export { AdaptiveTestsError, type ErrorCode } from './errors.ts';
export type { ScaffoldedFile, ScaffoldOptions, ScaffoldResult } from './scaffold/result.ts';
export type { Binding } from './search/binding.ts';
