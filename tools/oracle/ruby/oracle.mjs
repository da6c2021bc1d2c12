import { fileURLToPath } from 'node:url';
import { ask } from '../ask.mjs';

const script = fileURLToPath(new URL('oracle.rb', import.meta.url));

export const read = (root, paths) => ask('ruby', [script], root, paths);

// A class is one declaration wherever it is reopened, so names are compared across the whole corpus.
export const unitOf = () => '';
