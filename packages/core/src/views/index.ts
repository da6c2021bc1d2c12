export { findGaps } from './gaps.ts';
export { listPlugins } from './plugins.ts';
export { listTests } from './tests.ts';
