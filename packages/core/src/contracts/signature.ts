import type { DeclarationType } from './declaration.ts';

type Class = abstract new (...args: never[]) => unknown;

/** What a declaration is, not where it lives. Every field that is given must hold. */
export interface Signature {
  /** The declared or exported name, plain or qualified, or a file name. */
  name?: string | RegExp;
  type?: DeclarationType;
  /** Own, static, inherited or mixed in. */
  methods?: readonly string[];
  properties?: readonly string[];
  /** The export to select from the module. */
  exports?: string;
  /** A name anywhere in the ancestry, or the class itself. */
  extends?: string | readonly string[] | Class;
  implements?: string | readonly string[];
  /** Decorators, annotations and attributes, without the sigil or arguments. */
  attributes?: readonly string[];
  /** A substring, glob or RegExp on the path from the root. */
  filePath?: string | RegExp;
  language?: string;
}

/** A signature that survives `JSON.stringify`: a RegExp is a string between slashes. */
export interface JsonSignature extends Signature {
  name?: string;
  extends?: string | readonly string[];
  filePath?: string;
}
