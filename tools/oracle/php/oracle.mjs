import { fileURLToPath } from 'node:url';
import { ask } from '../ask.mjs';

const script = fileURLToPath(new URL('oracle.php', import.meta.url));

export const read = (root, paths) => ask('php', [script], root, paths);
