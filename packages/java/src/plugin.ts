import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const java: Language = {
  name: 'java',
  extensions: ['.java'],
  separator: '.',
  keepsFieldsApart: true,
  layout,
  reader: async () => (await import('./reader.ts')).reader,
  bodyReader: async () => (await import('./uses/reader.ts')).loadBodyReader(),
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
};

export const plugin: Plugin = { name: '@adaptive-tests/java', languages: [java] };
