import type { Definition, Reference } from '@adaptive-tests/core';
import type { Expansion, FileUse } from './inspect/scopes.ts';
import type { Reach } from './syntax/items.ts';

/** What every name in a module has. */
export interface Gate {
  reach: Reach;
  /** The predicates of its `cfg` attributes, as written. */
  conditions?: string[];
}

export interface ImportNote extends Gate {
  path: string[];
  /** The name that it binds, or `*`. */
  binds: string;
}

export interface ChildNote extends Gate {
  name: string;
  inline?: boolean;
  testOnly?: boolean;
  /** The values of `#[path]`, and of those under `cfg_attr`. */
  paths?: string[];
}

export interface ModuleNotes {
  /** The inline modules around it, joined by `::`. */
  scope: string;
  imports: ImportNote[];
  children: ChildNote[];
  /** The macros that it defines, and the words in those that it calls: each may be a name in it. */
  macroWords: string[];
  /** The last part of each string in its macro calls. One that names its folder may declare every file there. */
  macroPaths: string[];
  /** It may have any name: a `call` of a macro whose output is unknown, or an `attribute` that could add items. */
  openedBy?: 'call' | 'attribute';
}

export interface FileNotes {
  modules: ModuleNotes[];
  /** Its `#[macro_export]` macros, which are names in the crate's root. */
  exportedMacros: string[];
  /** The predicates of its `#![cfg]`. */
  conditions: string[];
  testOnly: boolean;
}

export interface DefinitionNotes extends Gate {
  /** The path that a type alias stands for. */
  aliasOf?: string;
}

export const definitionNotes = (definition: Definition): DefinitionNotes => definition.notes as DefinitionNotes;

/** All that resolving a path needs from its file, whose text may be another by then. */
export interface PathNotes extends Expansion {
  kind: 'path';
  globs: Expansion[];
  /** A name alone, outside any `use`. */
  isBare: boolean;
  isUnsure: boolean;
}

export interface FileUseNotes extends Pick<FileUse, 'name' | 'paths' | 'isUnsure'> {
  kind: 'file';
  module: string[];
}

export type ReferenceNotes = PathNotes | FileUseNotes;

export function referenceNotes({ notes }: Reference): ReferenceNotes {
  return notes as ReferenceNotes;
}
