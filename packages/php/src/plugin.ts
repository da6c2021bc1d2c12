import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const php: Language = {
  name: 'php',
  extensions: ['.php'],
  separator: '\\',
  constructorName: '__construct',
  looseArguments: 'extra',
  keepsFieldsApart: true,
  ignoresCase: true,
  layout,
  reader: async () => (await import('./reader.ts')).reader,
  bodyReader: async () => (await import('./uses/reader.ts')).bodyReader,
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
};

export const plugin: Plugin = { name: '@adaptive-tests/php', languages: [php] };
