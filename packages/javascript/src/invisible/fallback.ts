import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type * as core from '@adaptive-tests/core';
import { isNamedTest, layout } from '../layout.ts';
import { tellOnce } from './report.ts';

// What the adapters share. It runs for every import that fails, and a healthy suite has many of those, so all that
// can be ruled out from the path and the text is ruled out here, before the engine is so much as loaded.

export interface Failure {
  folder: string;
  fileName?: string | undefined;
  specifier: string;
  /** The runner has looked among its mocks already, under the old path. */
  isPastMocks?: boolean;
}

export interface Fallback {
  /** The file to load instead, and how `heal` would spell it. */
  healed?: { file: string; to: string; isAsWritten: boolean };
  /** What to add to the runner's error. */
  advice?: string;
}

const PACKAGE = '@adaptive-tests/javascript';
const CODE = /\.([cm]?[jt]s|[jt]sx)$/i;
const DOUBLE = /(^|\/)(__)?(mocks|fakes|stubs|fixtures|testdata)(__)?\/|\.(mock|fake|stub|fixture)s?\.[^./]+$/i;
/**
 * These libraries match stubs by the paths that a test writes, without asking a resolver, so a redirect cannot reach
 * them.
 */
const OWN_STUBS = /['"](proxyquire|esmock|testdouble)['"]/;
// A test may change the working folder.
const START = process.cwd();

export const isOn = (): boolean => process.env.ADAPTIVE_TESTS_INVISIBLE?.toLowerCase() !== 'off';

const isDependency = (path: string): boolean => /(^|[\\/])node_modules([\\/]|$)/.test(path);

/** A quick check by path. A false positive is harmless, since the engine decides. */
export function mayBeTest(file: string): boolean {
  const spellings = [relative(START, file), file].map((path) => path.replaceAll('\\', '/'));
  return !isDependency(file) && spellings.some((path) => layout.isTest(path) || isNamedTest(path) || DOUBLE.test(path));
}

function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (/^E(NOENT|NOTDIR|ISDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** The texts of the test files that may have written the import. */
function suspects({ folder, fileName, specifier }: Failure): string[] {
  if (isDependency(folder) || isDependency(specifier) || !isOn()) return [];
  const names = fileName ? [fileName] : (unlessGone(() => readdirSync(folder)) ?? []);
  return names.flatMap((name) => {
    const file = join(folder, name);
    const isTest = mayBeTest(file);
    const text = CODE.test(name) && (isTest || fileName) ? (unlessGone(() => readFileSync(file, 'utf8')) ?? '') : '';
    if (!isTest && !text.includes('import.meta.vitest')) return [];
    // An absolute path may come from expanding an alias, so the test's text need not hold it.
    const written = isAbsolute(specifier) ? [''] : ["'", '"', '`'].map((quote) => quote + specifier);
    const isVirtual = text
      .split(/\.(?:mock|doMock|unstable_mockModule)\(\s*['"`]/)
      .some((call) => call.startsWith(specifier) && /^['"`].*\bvirtual:\s*true/s.test(call.slice(specifier.length)));
    return text && written.some((start) => text.includes(start)) && !isVirtual ? [text] : [];
  });
}

function redirectorFor(folder: string): core.Redirector {
  const load = createRequire(import.meta.url);
  const { createRedirector }: typeof core = load('@adaptive-tests/core');
  const host = { name: PACKAGE, folder: dirname(load.resolve(`${PACKAGE}/package.json`)) };
  return createRedirector(host, relative(START, folder).startsWith('..') ? folder : START);
}

function questionOf(failure: Failure): core.FailedImport {
  const { folder, fileName, specifier } = failure;
  const isPath = isAbsolute(specifier) || /^\.\.?(\/|$)/.test(specifier);
  return { folder, fileName, specifier, place: isPath ? resolve(folder, specifier) : undefined };
}

function fallbackOf(answer: core.Redirection, { specifier, isPastMocks }: Failure, texts: readonly string[]): Fallback {
  if (answer.status === 'none') return {};
  if (answer.status === 'unresolved') {
    const lines = answer.unresolved.map(({ path, line, from, reason, candidates }) => {
      const meant = candidates.length > 0 ? ` It may mean: ${candidates.join(', ')}.` : '';
      return `adaptive-tests: ${path}:${line}: ${from} was not healed: ${reason}.${meant}`;
    });
    return { advice: `${lines.join('\n')}\nRun \`adaptive-tests heal --write\`, and correct by hand what it leaves.` };
  }
  const { file, edits, movesMocks } = answer;
  const [{ from, to }] = edits;
  const escapesMock = isPastMocks && edits.some(({ mock }) => mock) && edits.some(({ mock }) => !mock);
  if (escapesMock || (movesMocks && texts.some((text) => OWN_STUBS.test(text)))) {
    const problem = `${from} is now ${to}, but the paths of this file's stubs cannot be followed while it runs`;
    return { advice: `adaptive-tests: ${problem}. Run \`adaptive-tests heal --write\`.` };
  }
  for (const edit of edits) {
    const told = `adaptive-tests: ${edit.path}: ${edit.from} is now ${edit.to}.`;
    tellOnce(`${told} Run \`adaptive-tests heal --write\` to update the test.`);
  }
  return { healed: { file, to, isAsWritten: from === specifier } };
}

function failed(error: unknown): Fallback {
  return { advice: `adaptive-tests: invisible mode failed: ${error instanceof Error ? error.message : error}` };
}

export function fallBackSync(failure: Failure): Fallback {
  try {
    const texts = suspects(failure);
    if (texts.length === 0) return {};
    return fallbackOf(redirectorFor(failure.folder).askSync(questionOf(failure)), failure, texts);
  } catch (error) {
    return failed(error);
  }
}

export async function fallBack(failure: Failure): Promise<Fallback> {
  try {
    const texts = suspects(failure);
    if (texts.length === 0) return {};
    return fallbackOf(await redirectorFor(failure.folder).ask(questionOf(failure)), failure, texts);
  } catch (error) {
    return failed(error);
  }
}

/** The runner's own error, with what we know added to it. */
export function withAdvice(error: unknown, advice: string | undefined): unknown {
  if (!advice || !(error instanceof Error)) return error;
  const { message, stack } = error;
  error.message = `${message}\n${advice}`;
  error.stack = stack?.replace(message, () => error.message);
  return error;
}
