import type { Attribute, DeclarationType, Member, Parameter, Visibility } from './declaration.ts';
import type { JsonSignature } from './signature.ts';

// Everything here is plain JSON, so that it can be cached and sent between processes. Lines count from 1. Offsets are
// UTF-16 indexes into the text that the reader was given, which has no BOM and only `\n` line ends.

export interface Span {
  start: number;
  end: number;
}

/** Members and ancestors. Each name in the last three fields is as `Linker.lookup` takes it. */
export interface Body {
  /** The enclosing package, namespace, module or type as this file declares it, joined by the language's separator. */
  scope?: string;
  members: Member[];
  extends?: string[];
  implements?: string[];
  /** Gives members without being an ancestor: the class of an exported instance. */
  borrows?: string[];
}

/** A declaration as one file states it. A file gives each name in a scope once: it merges overloads and branches. */
export interface Definition extends Body {
  name: string;
  type: DeclarationType;
  /** Other values of a signature's `type` that match it: a prototype class is a function too. */
  alsoTypes?: DeclarationType[];
  /** The line of its name, and the last line of its body. */
  line: number;
  endLine: number;
  /** Code outside its file or package can reach it. */
  exported: boolean;
  /** Default: `public` where it is exported, else `private`. */
  visibility?: Visibility;
  /** The names under which its own file exports it, where the language has such names. May hold its `mainExport`. */
  exportedAs?: string[];
  /** It has no name of its own, and `name` comes from the file's. */
  anonymous?: boolean;
  /** Other names for an anonymous one, which count only where nothing is declared under that name. */
  looseNames?: string[];
  /** It stands for the file itself, and competes only for `type: 'module'` or a file name. */
  wholeFile?: boolean;
  /** It only describes code that is elsewhere (`.d.ts`, `.pyi`), and yields to that code. */
  ambient?: boolean;
  /** It gets members or ancestors at run time that the source does not show. */
  open?: boolean;
  /** Test code inside a source file. */
  testOnly?: boolean;
  abstract?: boolean;
  async?: boolean;
  parameters?: Parameter[];
  attributes?: Attribute[];
  /** Any data that the reader passes on to its language's linker, healer and scaffolder. Core does not look at it. */
  notes?: unknown;
}

/** Members or ancestors for a type that is declared elsewhere: a Go method, a Rust `impl`. */
export interface Addition extends Body {
  /** The type, as `Linker.lookup` takes it. With `*` it may be any: no type is then said to lack these members. */
  target: string;
  testOnly?: boolean;
}

/** What a file declares. */
export interface Facts {
  definitions: Definition[];
  additions?: Addition[];
  /** Names that the file exports for declarations made elsewhere, as `Linker.exportOf` takes them. */
  aliases?: string[];
  /** A syntax error, with its line. The rest is what could be had in spite of it. */
  problem?: string;
  /** Any data that the reader passes on to the rest of its language, such as the file's imports. */
  notes?: unknown;
}

/** A place where a file reaches for other code: an import, a mock path, a name that needs no import. */
export interface Reference {
  /** The module or name as written. */
  text: string;
  line: number;
  span: Span;
  /** What the file takes from it, by the names that the other side uses. */
  names: string[];
  /** It means the module itself, so it cannot be split and follows the file: a mock path, a namespace import. */
  whole?: boolean;
  /**
   * Of a `whole` one: the names that the file writes on the module and that its healer can repair one by one, as in
   * `cart.total`, a spy's string or a key of a mock. One that is not in `names` too may be absent on purpose, so it is
   * broken only where the module had it when the file was last changed.
   */
  namesThrough?: string[];
  /** It replaces the module, or a name in it, with a double. */
  mock?: boolean;
  /** It is in test code inside a source file. */
  testOnly?: boolean;
  /** That test code is an example in the documentation. Only `heal` counts it as a test. */
  inDocTest?: boolean;
  notes?: unknown;
}

export interface TestCase {
  name: string;
  line: number;
  /** The enclosing groups or classes, outermost first. */
  suite: string[];
  framework: string;
}

/** A `discover()` call whose signature is a literal. */
export interface SignatureUse {
  signature: JsonSignature;
  line: number;
  /** The text of `name`, inside its quotes. */
  nameSpan?: Span;
  /** The same for `exports`, and for each of `methods` and `properties`. */
  spans?: Partial<Record<'exports' | 'methods' | 'properties', Span[]>>;
  /** The edits that give it a `filePath`, or another one. `%s` in a text stands for the path. */
  filePathEdits?: (Span & { text: string })[];
}

/** What a file uses and tests. */
export interface Usage {
  references: Reference[];
  tests: TestCase[];
  signatures?: SignatureUse[];
  problem?: string;
  notes?: unknown;
}
