export * from './engine.ts';
export * from './fuzz.ts';
export * from './packed.ts';
export * from './project.ts';
export * from './stories.ts';
export * from './toolchain.ts';
export * from './writing.ts';
