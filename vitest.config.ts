import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '#testing': fileURLToPath(new URL('./tools/testing/index.ts', import.meta.url)) } },
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', '{examples,tools}/**/*.test.ts'],
    // Built packages run as users get them: through Node, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    // Most tests wait on a child process, and the default would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
