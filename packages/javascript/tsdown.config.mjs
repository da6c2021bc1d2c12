import { esm, language } from '../../tools/build/config.mjs';

export default [language({ entries: ['src/internal.ts'] }), esm(['src/typings.ts'])];
