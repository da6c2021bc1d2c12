import type { Definition, Facts, Member, Parameter, Reference } from '@adaptive-tests/core';

export interface Import {
  path: string;
  /** A name, `.` or `_`. */
  alias?: string;
}

export interface FileNotes {
  packageName: string;
  imports: Import[];
  /** The expression of its `//go:build` line. */
  constraint?: string;
  /** The go command leaves it out of its folder's package. */
  standalone?: boolean;
}

export interface DefinitionNotes {
  /** The `type` of each is its constraint. */
  typeParameters?: Parameter[];
  /** Of a function, as written. */
  results?: string;
  /** The type that an alias stands for, as written. */
  aliasOf?: string;
  /** The first type in the unions of an interface that can only be a constraint. */
  term?: string;
  standalone?: boolean;
}

export interface Method extends Member {
  /** The receiver's type as written: `*Stack[T]`. An interface's methods have none. */
  receiver?: string;
  /** It has type parameters of its own. */
  generic?: boolean;
}

export function fileNotes(facts: Facts): FileNotes {
  return (facts.notes as FileNotes | undefined) ?? { packageName: '', imports: [] };
}

export function definitionNotes(definition: Definition): DefinitionNotes {
  return (definition.notes as DefinitionNotes | undefined) ?? {};
}

export type ReferenceNotes = { packageName: string } & (
  | { kind: 'clause' }
  | { kind: 'import'; alias?: string | undefined; qualifier?: string | undefined }
  /** A name before a dot that fits no import's path. It may be the real name of one of `imports`. */
  | { kind: 'qualifier'; imports: string[] }
  /** A name from the file's package, or from one of `dotImports`. */
  | { kind: 'plain'; dotImports: string[] }
);

export function referenceNotes(reference: Reference): ReferenceNotes {
  return reference.notes as ReferenceNotes;
}
