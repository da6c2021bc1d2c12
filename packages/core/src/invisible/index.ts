export { type Redirects, redirectsOf } from '../heal/redirects.ts';
export { runnersOf } from './runners.ts';
export { type SetupResult, setUpInvisible } from './setup.ts';
