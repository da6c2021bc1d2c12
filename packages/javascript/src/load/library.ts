import { createLibrary } from '@adaptive-tests/core';
import type { LiveLibrary } from './api.ts';
import { load } from './load.ts';

/** The library of the JavaScript or the TypeScript package. `url` is that of the package's entry. */
export function createLiveLibrary(name: string, url: string): LiveLibrary {
  return createLibrary({ name, url, load });
}
