// What the TypeScript package is built on. It is no public interface, and changes with any release.
export type { LiveLibrary, Untyped } from './load/api.ts';
export { createLiveLibrary } from './load/library.ts';
