import type { Language, Plugin } from '@adaptive-tests/core';
import { layout } from './layout.ts';
import { mayDeclare } from './may-declare.ts';

const shared: Omit<Language, 'name' | 'extensions'> = {
  separator: '.',
  implementsOnlyChecks: true,
  mainExport: 'default',
  layout,
  mayDeclare,
  reader: async () => (await import('./reader.ts')).reader,
  bodyReader: async () => (await import('./uses/reader.ts')).bodyReader,
  linker: async () => (await import('./linker.ts')).linker,
  healer: async () => (await import('./healer.ts')).healer,
  scaffolder: async () => (await import('./scaffolder.ts')).scaffolder,
  runners: async () => (await import('./runners/runners.ts')).runners,
};

const javascript: Language = {
  ...shared,
  name: 'javascript',
  looseArguments: 'any',
  extensions: ['.js', '.jsx', '.mjs', '.cjs'],
};
const typescript: Language = { ...shared, name: 'typescript', extensions: ['.ts', '.tsx', '.mts', '.cts'] };

export const plugin: Plugin = { name: '@adaptive-tests/javascript', languages: [javascript, typescript] };
