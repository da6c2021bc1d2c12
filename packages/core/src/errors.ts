export type ErrorCode =
  | 'NOT_FOUND'
  | 'AMBIGUOUS'
  | 'INVALID_SIGNATURE'
  | 'INVALID_CONFIG'
  | 'LOAD_FAILED'
  | 'INVALID_ARGUMENT'
  | 'INVALID_ROOT'
  | 'MISSING_PACKAGE'
  | 'PLUGIN_FAILED'
  | 'WRITE_FAILED'
  | 'GIT_FAILED'
  | 'INTERNAL';

/** Every error that a user is meant to see: what happened, and what to type next. */
export class AdaptiveTestsError extends Error {
  override readonly name = 'AdaptiveTestsError';
  readonly code: ErrorCode;
  /** What happened, without the hint. `message` holds both. */
  readonly summary: string;
  readonly hint: string;

  constructor(code: ErrorCode, summary: string, hint: string, options?: { cause?: unknown }) {
    super(`${summary}\n\n${hint}`, options);
    this.code = code;
    this.summary = summary;
    this.hint = hint;
  }
}

/** On the npm registry our names belong to another project, so no advice may lead to an install by name. */
export function installHint(name: string): string {
  if (!name.startsWith('@')) return `Install ${name} from git, never by name: npm install -D git+URL`;
  const tarball = `${name.replace('@', '').replace('/', '-')}-*.tgz`;
  return `Install ${name} from its tarball, never by name: npm install -D ./tarballs/${tarball}`;
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);
}

/** The `code` of a system error, or of one of ours from any copy of this module. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

/**
 * Checks the error's name and not `instanceof`, since each bundle and each runner's sandbox has a copy of the class.
 */
export function isOurs(error: unknown): error is AdaptiveTestsError {
  return typeof error === 'object' && error !== null && 'name' in error && error.name === 'AdaptiveTestsError';
}

export function asOurs(error: unknown): AdaptiveTestsError {
  if (isOurs(error)) return error;
  const hint = 'This is a fault in Adaptive Tests. Run again with ADAPTIVE_TESTS_DEBUG=1 and report what it prints.';
  return new AdaptiveTestsError('INTERNAL', messageOf(error), hint, { cause: error });
}
