import { dual, esm } from '../../tools/build/config.mjs';

export default [
  dual(['src/index.ts', 'src/kit.ts']),
  esm({
    internal: 'src/internal.ts',
    conformance: 'src/conformance.ts',
    'engine-worker': 'src/service/engine-worker.ts',
    'pool-worker': 'src/parse/pool-worker.ts',
  }),
];
