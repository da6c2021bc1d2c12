import type { Facts, Reference } from '@adaptive-tests/core';
import type { Import } from './syntax/tree.ts';

/** What gives the names in a file their meaning. */
export interface Header {
  package: string;
  imports: Import[];
}

export function fileNotes(facts: Facts): Header {
  return (facts.notes as Header | undefined) ?? { package: '', imports: [] };
}

/**
 * - `import`: the outermost type in an import, static or not.
 * - `member`: what a static import takes from its type.
 * - `package`: the package of a wildcard import.
 * - `simple`: a type's name that no single import covers.
 * - `qualified`: a type with its package, in the code.
 * - `nested`: `Outer.Inner`, whose `Outer` has a reference of its own.
 * - `string`: a class's name in a string that is read at run time.
 */
export type ReferenceKind = 'import' | 'member' | 'package' | 'simple' | 'qualified' | 'nested' | 'string';

export interface ReferenceNotes {
  kind: ReferenceKind;
  header: Header;
  /** It may be a variable or a constant, and no type at all. */
  isDoubtful?: boolean;
  /** The supertypes of the classes around its uses, where no use is without any. */
  parents?: string[];
}

export function referenceNotes(reference: Reference): ReferenceNotes {
  return reference.notes as ReferenceNotes;
}
