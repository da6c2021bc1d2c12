import type { Definition, Facts } from '@adaptive-tests/core';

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
  /** The address in its `sourceMappingURL` comment, unless the map is inline. */
  sourceMap?: string;
}

export interface DefinitionNotes {
  /** Its keys that hold other definitions or imports. */
  fields: Links;
}

export function notesOf(facts: Facts): FileNotes {
  return (facts.notes ?? {}) as FileNotes;
}

export function fieldsOf(definition: Definition): Links {
  return (definition.notes as DefinitionNotes | undefined)?.fields ?? [];
}
