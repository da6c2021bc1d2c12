import { language } from '../../tools/build/config.mjs';

export default { ...language({ grammar: 'python' }), copy: 'src/runners/*.py' };
