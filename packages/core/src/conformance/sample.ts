import type { DeclarationType } from '../contracts/index.ts';

/** One small declaration in a language, from which every check is made. */
export interface Sample {
  /** The folder of the plugin's package. */
  packageFolder: URL;
  language: string;
  /** What every project of the language needs: its manifest. */
  files?: Record<string, string>;
  /** A source file with the declaration, public, and what `discover` must say of it. */
  subject: { path: string; text: string; name: string; type: DeclarationType; line: number; methods: string[] };
  /** A file of the same base name in a sibling folder, which declares another thing of the same name and type. */
  twin: { path: string; text: string };
  /** A path that the language takes for a test's. */
  testPath: string;
  /** A file that has the declaration's words only in comments and strings. */
  mentionOnly: string;
  /** A file that holds the name, and a syntax error. */
  broken: string;
  /** For a language with a healer. It adds the checks of `heal`, which need git. */
  writer?: SampleWriter;
}

export interface Check {
  name: string;
  run(): Promise<void>;
}

export interface SampleFile {
  path: string;
  text: string;
}

/** A public method without parameters. */
export interface SampleMethod {
  /** One word in lower case. The language may capitalize it. */
  name: string;
  /** The string that it returns, of letters and spaces. This is what tells it from a namesake. */
  result: string;
}

/** A public class, or the language's nearest thing, in a file of its own that is named for it. */
export interface SampleType {
  /** One capitalized word. */
  name: string;
  /** One word in lower case: its folder, and so its package or namespace. */
  place: string;
  methods: readonly SampleMethod[];
  /** An abstract type of the same place, whose methods it inherits. */
  parent?: SampleType;
  /** Other types inherit from it. Where the language `hasAbstractTypes`, no instance of it can be made. */
  abstract?: boolean;
}

/** A test file that imports a type, makes one, and calls methods of it, each on a line of its own. */
export interface SampleTest {
  /** One capitalized word, which alone decides the file's path and the test's title. */
  name: string;
  subject: SampleType;
  calls: readonly SampleMethod[];
}

/** Writes small projects in a language, so that a refactor can be described once for all languages. */
export interface SampleWriter {
  type(type: SampleType): SampleFile;
  /** A healed test must equal what this gives for the new subject. */
  test(test: SampleTest): SampleFile;
  /** The files that a project of these types needs beside theirs: a list of its modules, say. */
  support?(types: readonly SampleType[]): Record<string, string>;
  /** The language has a `bodyReader`. It adds the checks of what a test uses, in which types may have a `parent`. */
  readsBodies?: boolean;
  hasAbstractTypes?: boolean;
}
