import type { DeclarationType, Definition, Member, Span } from '@adaptive-tests/core';
import type { ImportLink } from '../notes.ts';
import type { Callable } from '../syntax/nodes.ts';

// The collector follows a file's top level as the runtime would, with these values in place of real ones.

export interface Source {
  text: string;
  lineOf(offset: number): number;
}

export interface Parent {
  relation: 'extends' | 'implements' | 'borrows';
  written: string;
  /** It is the prototype of an object, and not just a source of copies. */
  isPrototype?: boolean;
  /** The functions that it is passed through, outermost first. */
  mixedBy?: Parent[];
  /** It is such a function itself, and stands for the class that it makes. */
  isMixin?: boolean;
  value: Value;
}

interface Holder {
  /** What is known of its keys. */
  fields: Map<string, Value>;
  members: Map<string, Member>;
  parents: Parent[];
}

/** Something that the file makes. It is a definition once it is listed. */
export interface Draft extends Holder {
  kind: 'draft';
  /** Its name is empty until it has one. */
  definition: Definition;
  /** A variable or a declaration has given it its name. */
  isBound?: boolean;
  /** Its keys are known, but not whether each holds a function. */
  hasUnknownValues?: boolean;
  /** Modules whose names are spread into it. */
  stars?: string[];
  /** The import that a variable is read from. */
  standsFor?: Imported;
  code?: { node: Callable; scope: Scope };
  /** What its code returned, once it has been followed. */
  result?: Value;
}

export interface Imported extends Holder, ImportLink {
  kind: 'import';
}

export interface Prototype {
  kind: 'prototype';
  owner: Draft | Imported;
}

export type Value = Draft | Imported | Prototype;

/** What is gathered from one file. */
export interface Gathering extends Source {
  listed: Set<Draft>;
  /** Declared inside a wrapper or a block. */
  inner: Draft[];
  /** Imports whose prototype the file writes to. */
  extended: Set<Imported>;
  exports: Map<string, Value>;
  stars: string[];
  /** CommonJS's `module`, and the object that `exports` starts as. */
  module: Draft;
  firstExports: Draft;
  /** `module.exports` is set more than once, so it may depend on a condition. */
  hasRivalExports?: boolean;
  /** Work that needs every name of the file. */
  later: (() => void)[];
}

export interface Scope {
  file: Gathering;
  /** What a `top` scope declares is listed. A namespace's body is one too. */
  kind: 'top' | 'function' | 'block';
  names: Map<string, Value>;
  outer?: Scope;
  namespace?: Draft;
  isAmbient?: boolean;
  /** What a function's scope returns. */
  result?: Value;
}

export function draft(type: DeclarationType, span: Span, source: Source, more?: Partial<Definition>): Draft {
  const [line, endLine] = [source.lineOf(span.start), source.lineOf(span.end)];
  const definition = { name: '', type, line, endLine, exported: false, members: [], ...more };
  return { kind: 'draft', definition, fields: new Map(), members: new Map(), parents: [] };
}

/** A value that only running the code would show. */
export function opaque(span: Span, source: Source): Draft {
  return draft('variable', span, source, { open: true });
}

export function imported(from: string, names: string[] = []): Imported {
  return { kind: 'import', from, names, fields: new Map(), members: new Map(), parents: [] };
}

export function typeOf(value: Value | undefined): DeclarationType | undefined {
  return value?.kind === 'draft' ? value.definition.type : undefined;
}

export function innerScope(outer: Scope, kind: Scope['kind']): Scope {
  return { file: outer.file, kind, names: new Map(), outer };
}

export function scopeHolding(name: string, scope: Scope | undefined): Scope | undefined {
  return !scope || scope.names.has(name) ? scope : scopeHolding(name, scope.outer);
}

export function addMember(holder: Draft | Imported, member: Member): void {
  holder.members.set(`${member.static ? 'static' : 'own'} ${member.name}`, member);
}

export function alsoBe({ definition }: Draft, type: DeclarationType): void {
  if (definition.type !== type && !definition.alsoTypes?.includes(type)) {
    definition.alsoTypes = [...(definition.alsoTypes ?? []), type];
  }
}
