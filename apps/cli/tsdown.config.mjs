import { esm } from '../../tools/build/config.mjs';

export default esm(['src/main.ts'], { dts: false });
