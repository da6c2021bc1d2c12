export { type Checkup, examine } from './doctor.ts';
export { initialize } from './init.ts';
export type { Survey } from './survey.ts';
