import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const ruby: Language = {
  name: 'ruby',
  extensions: ['.rb', '.rake'],
  separator: '::',
  looseArguments: 'bundled',
  constructorName: 'initialize',
  layout,
  reader: async () => (await import('./reader.ts')).loadReader(),
  bodyReader: async () => (await import('./uses/reader.ts')).loadBodyReader(),
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
};

export const plugin: Plugin = { name: '@adaptive-tests/ruby', languages: [ruby] };
