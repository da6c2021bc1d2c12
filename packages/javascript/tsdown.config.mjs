import { language } from '../../tools/build/config.mjs';

export default language({ entries: ['src/internal.ts', 'src/typings.ts'] });
