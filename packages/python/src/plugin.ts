import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const python: Language = {
  name: 'python',
  extensions: ['.py', '.pyi'],
  separator: '.',
  constructorName: '__init__',
  layout,
  reader: async () => (await import('./reader.ts')).loadReader(),
  bodyReader: async () => (await import('./uses/reader.ts')).loadBodyReader(),
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
  runners: async () => (await import('./runners/runners.ts')).runners,
};

export const plugin: Plugin = { name: '@adaptive-tests/python', languages: [python] };
