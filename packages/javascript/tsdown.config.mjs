import { commonJs, language } from '../../tools/build/config.mjs';

export default [
  language({ entries: ['src/internal.ts', 'src/invisible/{jest-resolver,vite,register,hooks}.ts'] }),
  commonJs(['src/typings.ts']),
];
