import type { DeclarationType } from '../contracts/index.ts';

export const DECLARATION_TYPES: readonly DeclarationType[] = [
  'class',
  'function',
  'object',
  'interface',
  'enum',
  'struct',
  'trait',
  'module',
  'type',
  'variable',
];
