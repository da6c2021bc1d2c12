import type { Definition, Facts, Reference } from '@adaptive-tests/core';
import type { SymbolKind } from './syntax/names.ts';

export interface FileNotes {
  /** The names that its `class_alias` calls make. */
  classAliases: string[];
}

export interface DefinitionNotes {
  /** The members that only some of its branches have. */
  conditional: string[];
}

export interface NameNotes {
  kind: SymbolKind;
  /** The full name. */
  name: string;
  /** That of the place where it is written. */
  namespace: string;
  /** Whether PHP loads it, only uses its name, or never reads it as a name at all. */
  need: 'loaded' | 'named' | 'text';
  /** It is written without a namespace or an import. */
  isPlain?: boolean;
  /** PHP looks for it in the global namespace next. */
  fallsBack?: boolean;
}

export interface PathNotes {
  kind: 'path';
  /** The way from the file to where the path starts: `..` for `__DIR__`. Unset for a string alone. */
  head?: string;
  /** The file asks whether it exists. */
  isOptional: boolean;
}

export function fileNotes({ notes }: Facts): FileNotes {
  return (notes as FileNotes | undefined) ?? { classAliases: [] };
}

export function definitionNotes({ notes }: Definition): DefinitionNotes {
  return (notes as DefinitionNotes | undefined) ?? { conditional: [] };
}

export function referenceNotes({ notes }: Reference): NameNotes | PathNotes {
  return notes as NameNotes | PathNotes;
}
