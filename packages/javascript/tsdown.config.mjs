import { commonJs, language } from '../../tools/build/config.mjs';

export default [language({ entries: ['src/internal.ts'] }), commonJs(['src/typings.ts'])];
