import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';

const rust: Language = {
  name: 'rust',
  extensions: ['.rs'],
  separator: '::',
  layout,
  reader: async () => (await import('./reader.ts')).reader,
  linker: async () => (await import('./linker.ts')).linker,
};

export const plugin: Plugin = { name: '@adaptive-tests/rust', languages: [rust] };
