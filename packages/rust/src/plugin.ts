import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const rust: Language = {
  name: 'rust',
  extensions: ['.rs'],
  separator: '::',
  keepsFieldsApart: true,
  layout,
  reader: async () => (await import('./reader.ts')).reader,
  bodyReader: async () => (await import('./uses/reader.ts')).bodyReader,
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
};

export const plugin: Plugin = { name: '@adaptive-tests/rust', languages: [rust] };
