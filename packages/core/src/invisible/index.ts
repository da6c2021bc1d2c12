export { runnersOf } from './runners.ts';
