// What the command line is built on. It is no public interface, and changes with any release.

export { typedPath } from './context/arguments.ts';
export type { AbsentLanguage, Context } from './context/context.ts';
export { Engine } from './engine.ts';
export { AdaptiveTestsError, asOurs, installHint, messageOf } from './errors.ts';
export type { HealResult } from './heal/result.ts';
export { findPackage } from './plugins/load.ts';
export { writeInRoot } from './project/write.ts';
export type { Selection } from './scaffold/subjects.ts';
export { admittedBy } from './search/file-path.ts';
export { placeOf, refusal, rivalWarning, showSignature } from './search/messages.ts';
export { declarationsOf, discover, type Explanation, explain, find, matching } from './search/search.ts';
export { parseSignature, type Query } from './search/signature.ts';
export type { Checkup, Survey } from './setup/index.ts';
export { nearest } from './spelling.ts';
export { Timings } from './timings.ts';

// The larger commands stay off the start-up path of a lookup.
export const loadScaffold = (): Promise<typeof import('./scaffold/index.ts')> => import('./scaffold/index.ts');
export const loadHeal = (): Promise<typeof import('./heal/heal.ts')> => import('./heal/heal.ts');
export const loadReceivers = (): Promise<typeof import('./graph/receivers.ts')> => import('./graph/receivers.ts');
export const loadViews = (): Promise<typeof import('./views/index.ts')> => import('./views/index.ts');
export const loadInvisible = (): Promise<typeof import('./invisible/index.ts')> => import('./invisible/index.ts');
export const loadSetup = (): Promise<typeof import('./setup/index.ts')> => import('./setup/index.ts');
