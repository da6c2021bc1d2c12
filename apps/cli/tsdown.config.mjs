import { commonJs } from '../../tools/build/config.mjs';

export default commonJs(['src/main.ts'], { dts: false });
