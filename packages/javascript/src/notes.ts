import type { Definition, Facts, Reference } from '@adaptive-tests/core';
import type { JsonObject } from '@adaptive-tests/core/kit';

/** A value of another module: the module itself, or what a chain of names leads to in it. */
export interface ImportLink {
  from: string;
  names: string[];
}

/** A number is the index of one of the file's own definitions. */
export type Link = ImportLink | number;

/** Pairs, since `constructor` and `__proto__` are names like any other. */
export type Links = [name: string, link: Link][];

export interface FileNotes {
  exports?: Links;
  /** What the names of ancestors and of the targets of additions stand for. */
  links?: Links;
  /** Modules whose names it exports too. */
  stars?: string[];
  isCommonJs?: boolean;
  /** It may export names that the source does not show. */
  isOpen?: boolean;
  /** Of a runner's configuration: the settings that bear on module paths. */
  settings?: JsonObject[];
}

export interface DefinitionNotes {
  /** Its keys that hold other definitions or imports. */
  fields?: Links;
  /** Of a function that is a mixin: the class that it makes. */
  mixin?: Definition;
  /** It is one of several values that `module.exports` is set to. */
  isConditional?: boolean;
}

export interface ReferenceNotes {
  isRequire?: boolean;
  /** Further names that the file reads from the module, and can do without. */
  touches?: string[];
  /** The file is ready for it to fail, or a mock's factory stands in for the module. */
  tolerates?: 'absence' | 'anything' | 'other names';
  /** It is written as this module would write it: a key of proxyquire's stubs. */
  relativeTo?: string;
}

export function referenceNotes({ notes }: Reference): ReferenceNotes {
  return (notes ?? {}) as ReferenceNotes;
}

export function fileNotes(facts: Facts): FileNotes {
  return (facts.notes ?? {}) as FileNotes;
}

export function definitionNotes({ notes }: Definition): DefinitionNotes {
  return (notes ?? {}) as DefinitionNotes;
}
