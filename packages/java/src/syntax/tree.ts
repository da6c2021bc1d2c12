import type { Attribute, Parameter } from '@adaptive-tests/core';

// Each `at`, `first`, `last` and `end` is the index of a token. An `end` is one past the last.

export interface Import {
  /** Dotted, without any `.*`. */
  name: string;
  kind: 'type' | 'static' | 'module';
  isWildcard: boolean;
}

export interface ImportNode extends Import {
  /** From `import` to `;`. */
  first: number;
  last: number;
  /** Where the name starts. */
  at: number;
}

export interface Modifiers {
  keywords: string[];
  annotations: Attribute[];
}

export interface TypeParameter {
  name: string;
  /** The first bound, which is what it erases to. */
  bound: string | undefined;
}

export interface MemberNode extends Modifiers {
  kind: 'method' | 'constructor' | 'field' | 'constant' | 'component';
  name: string;
  at: number;
  type?: string;
  parameters?: Parameter[];
  typeParameters?: TypeParameter[];
  hasBody?: boolean;
}

export interface TypeNode extends Modifiers {
  kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation';
  name: string;
  at: number;
  end: number;
  outer: TypeNode | undefined;
  /** The class of a compact source file, which no other code can name. */
  isImplicit?: boolean;
  typeParameters: TypeParameter[];
  /** Without type arguments. */
  extends: string[];
  implements: string[];
  members: MemberNode[];
}

export interface Unit {
  /** `''` for the unnamed package. */
  package: string;
  /** Where the package's name starts, and its `;`. */
  packageClause?: { at: number; last: number };
  imports: ImportNode[];
  /** Where the declarations start. */
  bodyAt: number;
  /** Top-level and member types, each after the type that holds it. */
  types: TypeNode[];
}

/** The names of a type and of those around it, outermost first. */
export function nestingOf(type: TypeNode | undefined): string[] {
  return type ? [...nestingOf(type.outer), type.name] : [];
}
