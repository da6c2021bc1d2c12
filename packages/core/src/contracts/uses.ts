import type { Span } from './facts.ts';

// What the bodies of one file do, as plain JSON. A reader only says what is written. Core works out what it means.

/** An index into `Uses.values`. */
export type ValueId = number;

/** A name that a type or a file gives to a value: a method, a field, a function, a type alias. */
export interface Slot {
  /** As `Facts` has it. */
  name: string;
  line: number;
  /** Of the name, where it is written. */
  span?: Span;
  /** For a method or a function, a value of the kind `function`. */
  value: ValueId;
}

/** A class, an object literal, an `impl`, or the methods that a Go file gives to one receiver. */
export interface TypeValue {
  kind: 'type';
  /** The plain name of the definition that it is, or adds to. None for an anonymous one. */
  name?: string;
  /** The `name` value that finds it in `Facts`. Without one it is local to a body, and this is all there is of it. */
  declared?: ValueId;
  /** Types, not instances. */
  parents: ValueId[];
  /** Its methods and fields, and the fields that its methods assign. A name may come more than once. */
  slots: Slot[];
  /** It gets members at run time. */
  open?: boolean;
}

export type Value =
  /** Whatever the reader cannot follow. It is never taken for anything else. */
  | { kind: 'unknown' }
  /** A literal, or a thing of the language's own: surely not the project's. */
  | { kind: 'foreign' }
  /** As `Linker.lookup` takes it. */
  | { kind: 'name'; name: string; scope?: string }
  /** What the file's reference with the text `from` takes under `name`, or else its module. */
  | { kind: 'import'; from: string; name?: string }
  | TypeValue
  /** All that is ever assigned to it. It is known where they agree. */
  | { kind: 'variable'; values: ValueId[] }
  /**
   * Something of the type `of`: a declared type, a double of it, or what is `made` of exactly that type.
   * `self` marks a method's receiver, which in a result stands for whatever the method was called on.
   */
  | { kind: 'instance'; of: ValueId; made?: boolean; self?: boolean }
  | { kind: 'member'; of: ValueId; name: string }
  /** What calling `of` gives. Calling a type makes an instance, and calling an instance calls its slot `()`. */
  | { kind: 'call'; of: ValueId }
  | { kind: 'function'; returns: ValueId }
  /**
   * A foreign thing with values in it, under names that the language chooses: a promise, an option, a list, a tuple.
   * A part named `.get` is what its member `get` is.
   */
  | { kind: 'container'; parts: Record<string, ValueId> }
  /** A part of a container. With `orItself`, what is no container stands for itself, as under `await`. */
  | { kind: 'part'; of: ValueId; name: string; orItself?: boolean };

/** A member's name, wherever it is written: after a dot, as a key of a literal or a pattern, in a spy's string. */
export interface MemberUse {
  receiver: ValueId;
  /** As `Facts` would have the member. */
  name: string;
  line: number;
  /** Of the name alone, without quotes or a sigil. */
  span: Span;
  /**
   * Left out where the member must be there. `adds` is an assignment or a patch that makes it if it is not.
   * `probes` does without it, or expects it to be absent: `hasattr`, `respond_to?`.
   */
  effect?: 'adds' | 'probes';
  isCalled?: boolean;
  /** The name stands for a variable too: `{ heat }`. */
  shorthand?: boolean;
  /** It is in test code inside a source file. */
  testOnly?: boolean;
}

/** A call of a function or method, or the making of an instance, whose callee is then the type. */
export interface Call {
  callee: ValueId;
  line: number;
  /** How many arguments go by position. Left out where one of them spreads a list or several results. */
  positional?: number;
  named?: { name: string; span: Span }[];
  testOnly?: boolean;
}

export interface Uses {
  values: Value[];
  /** The file's functions, variables, constants and type aliases that are in `Facts`. */
  globals: Slot[];
  /** Without the members that every value of the language has, such as `toString`. */
  members: MemberUse[];
  calls: Call[];
  /** A syntax error, with its line. The rest is what could be had in spite of it. */
  problem?: string;
}

/** Reads the bodies of functions, which may take a slower parser than declarations and imports do. */
export interface BodyReader {
  read(text: string, path: string): Uses;
  /** As for a `Reader`. */
  isHazardous?(text: string): boolean;
}
