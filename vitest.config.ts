import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '#testing': fileURLToPath(new URL('./tools/testing/index.ts', import.meta.url)) } },
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', '{examples,tools}/**/*.test.ts'],
    // Built packages run as users get them: through Node, not through Vite.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
