import { createRequire } from 'node:module';

// An `import` would need a helper of the bundler's, whose chunk the CommonJS entry would then load in every test file.
export const picomatch: typeof import('picomatch') = createRequire(import.meta.url)('picomatch');
