import type { Member } from './declaration.ts';
import type { Definition, Facts, TestCase, Usage } from './facts.ts';
import type { Healer } from './healer.ts';
import type { Located, Project } from './project.ts';
import type { Runners } from './runners.ts';
import type { Scaffolder } from './scaffolder.ts';
import type { BodyReader } from './uses.ts';

/** A language is loaded on every run, so it is small, and imports each of its parts only when asked. */
export interface Language {
  name: string;
  /** In lower case, with the dot. */
  extensions: readonly string[];
  /** What joins the parts of a qualified name. */
  separator: string;
  /** The names of declarations and methods are compared without regard to case. */
  ignoresCase?: boolean;
  /** What a type `implements` is among its ancestors, but gives it no members. */
  implementsOnlyChecks?: boolean;
  /** The name under which a module exports its main value, where the language has one. */
  mainExport?: string;
  /** The method that making an instance calls, where it is not in `Definition.parameters`: `__init__`. */
  constructorName?: string;
  /**
   * What a call may pass beyond its parameters: `any` number of arguments, `extra` ones, or named ones that are
   * `bundled` into one where no parameter is a keyword. Default: nothing.
   */
  looseArguments?: 'any' | 'extra' | 'bundled';
  /** A type may have a field and a method of one name, and a call never means the field. */
  keepsFieldsApart?: boolean;
  layout: Layout;
  /**
   * A quick look that saves a parse. It may say no only where the text surely does not declare this name, export
   * something under it, or add to its declaration.
   */
  mayDeclare?(text: string, name: string): boolean;
  reader(): Promise<Reader>;
  /** Without one, `heal` sees a test's references and nothing of what it does with them. */
  bodyReader?(): Promise<BodyReader>;
  linker?(): Promise<Linker>;
  healer?(): Promise<Healer>;
  scaffolder?(): Promise<Scaffolder>;
  runners?(): Promise<Runners>;
}

export interface Layout {
  /** File names that make their folder a package. `*.gemspec` stands for any file with that ending. */
  manifests: readonly string[];
  /** Where a folder is a workspace, globs for its members' folders. `read` gives a file of that folder. */
  members?(read: (name: string) => string | undefined): string[] | undefined;
  /** Whether a file is a test or a test's helper. Core itself knows the folders that hold doubles. */
  isTest(path: string): boolean;
  /**
   * Whether a file's name suggests a test without proving it. The `testOnly` of the linker's `describeFile` then
   * decides.
   */
  mayBeTest?(path: string): boolean;
  /**
   * Whether a folder holds dependencies or build output. It is asked of every folder, whatever the project's languages,
   * so go by evidence: `inside` and `beside` are the base names in the folder and in its parent.
   */
  isForeign?(folder: string, inside: readonly string[], beside: readonly string[]): boolean;
  /** The file that stands for its folder, in lower case and without its extension: `index`, `__init__`. */
  folderFile?: string;
  /** Whether a file only describes code that is elsewhere, as its name shows even where it cannot be parsed. */
  onlyDescribes?(path: string): boolean;
  /** Text that marks a source file as holding tests too. */
  inlineTests?: string;
  /** Texts of which a file with doc tests holds at least one. */
  docTests?: readonly string[];
  /** Related kinds of file that it cannot read, by extension, for the not-found message: `{ '.vue': 'Vue' }`. */
  unsupported?: Readonly<Record<string, string>>;
}

/** Pure functions of one file's text. On a syntax error they set `problem` and give what they can. */
export interface Reader {
  collect(text: string, path: string): Facts;
  inspect(text: string, path: string): Usage;
  /** Whether this text might crash or hang the parser. It is then parsed in a process of its own. */
  isHazardous?(text: string): boolean;
}

/** Where a name is written. */
export interface Site {
  path: string;
  scope?: string | undefined;
}

/** A name that leads out of the project, qualified as far as its import shows. */
export interface External {
  external: string;
}

export interface FileInfo {
  /** What precedes every scope of the file, where its place and not its text decides that: `billing.invoice`. */
  module?: string;
  /** Another file makes all of this one test code. */
  testOnly?: boolean;
  /** The source file of which this one is the compiled output. */
  compiledFrom?: string;
}

/** How names reach across files. Core follows ancestry and additions with it. Every method must survive cycles. */
export interface Linker {
  /** The definition that a name means at a site, by the language's own rules and never by a guess. */
  lookup(name: string, site: Site, project: Project): Promise<Located | External | undefined>;
  /** The definition that a file exports under a name, through any re-exports. */
  exportOf?(name: string, path: string, project: Project): Promise<Located | undefined>;
  describeFile?(path: string, project: Project): Promise<FileInfo>;
  /**
   * Completes a definition whose scope or visibility other files decide. It may be called again with its own result.
   */
  settle?(located: Located, project: Project): Promise<Definition>;
  /** The framework of a test file whose cases have an empty `framework`, because its own text does not show one. */
  frameworkOf?(path: string, project: Project): Promise<string>;
  /** A test file's cases, where other files have a say in them: base classes, a runner's settings. */
  testsIn?(path: string, project: Project): Promise<TestCase[]>;
  /** Definitions with the same key are parts of one declaration, if their files are of one package and one role. */
  identity?(located: Located): string;
  /**
   * Whether a type may get a member from an ancestor or an attribute that is not the project's, the one named as
   * `lookup` gives it and the other as `Facts` has it. Default: either may give any member.
   */
  mayGive?(source: { ancestor: string } | { attribute: string }, member: string): boolean;
  /** The project's interfaces that a type satisfies without naming them. `methods` holds the inherited ones too. */
  implied?(located: Located, methods: readonly Member[], project: Project): Promise<Located[]>;
}
