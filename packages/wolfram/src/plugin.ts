import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const wolfram: Language = {
  name: 'wolfram',
  extensions: ['.wl', '.wls', '.m', '.wlt', '.mt'],
  separator: '`',
  layout,
  reader: async () => (await import('./reader.ts')).reader,
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
};

export const plugin: Plugin = { name: '@adaptive-tests/wolfram', languages: [wolfram] };
