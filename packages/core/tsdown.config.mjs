import { commonJs, dual } from '../../tools/build/config.mjs';

export default [
  // A runner loads the index anew for each test file, so it is built alone, into one file.
  dual(['src/index.ts']),
  dual(['src/kit.ts']),
  commonJs({
    internal: 'src/internal.ts',
    conformance: 'src/conformance.ts',
    'engine-worker': 'src/service/engine-worker.ts',
    'run-server': 'src/service/run-server.ts',
    watchdog: 'src/index/watchdog.ts',
    'pool-worker': 'src/index/pool-worker.ts',
  }),
];
