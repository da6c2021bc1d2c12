import { language } from '../../tools/build/config.mjs';

export default language({ entries: ['src/invisible/*.ts'] });
