export interface ScaffoldOptions {
  /** Replace a test that exists. */
  force?: boolean | undefined;
  /** Write nothing, and give each file's text. */
  dryRun?: boolean | undefined;
  /** The folder to write to. */
  out?: string | undefined;
  framework?: string | undefined;
}

export interface ScaffoldedFile {
  path: string;
  status: 'created' | 'exists';
  language: string;
  framework: string;
  /** The shell command, from the root, that runs the test. */
  run: string;
  /** In a dry run. */
  text?: string;
}

export interface ScaffoldResult {
  files: ScaffoldedFile[];
  /** The source files that got no test. */
  skipped: { path: string; reason: string }[];
}
