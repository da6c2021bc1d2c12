export type * from './declaration.ts';
export type * from './facts.ts';
export type * from './healer.ts';
export type * from './language.ts';
export type * from './plugin.ts';
export type * from './project.ts';
export type * from './scaffolder.ts';
export type * from './signature.ts';
