import { extensionOf, lineFinder } from '@adaptive-tests/core/kit';
import { type OxcError, type ParserOptions, type Program, parseSync } from 'oxc-parser';
import { isDeclarationFile } from '../file-names.ts';

export interface Parsed {
  program: Program;
  problem?: string;
}

const FLOW = /^\s*(?:\/\/|\/?\*+).*@(?:no)?flow\b|^import type(?:of)? [\w{*]/m;

function dialectOf(path: string): ParserOptions['lang'] {
  if (isDeclarationFile(path)) return 'dts';
  const extension = extensionOf(path);
  if (extension === '.tsx') return 'tsx';
  return extension.endsWith('ts') ? 'ts' : 'jsx';
}

function describe(error: OxcError, text: string, path: string): string {
  const line = lineFinder(text)(error.labels[0]?.start ?? 0);
  if (dialectOf(path) === 'jsx' && FLOW.test(text)) return `Flow is unsupported (line ${line})`;
  return `syntax error on line ${line}: ${error.message}`;
}

export function parse(text: string, path: string): Parsed {
  const options = { lang: dialectOf(path), preserveParens: false };
  const first = parseSync('file', text, { ...options, sourceType: 'unambiguous' });
  const [error] = first.errors;
  if (!error) return { program: first.program };
  // The text alone may not show whether a `return` or an `await` at the top level is allowed.
  for (const sourceType of ['commonjs', 'module'] as const) {
    const other = parseSync('file', text, { ...options, sourceType });
    if (other.errors.length === 0) return { program: other.program };
  }
  // Most of Flow's annotations are TypeScript's too.
  const typed = options.lang === 'jsx' && FLOW.test(text) && parseSync('file', text, { ...options, lang: 'tsx' });
  if (typed && typed.errors.length === 0) return { program: typed.program };
  return { program: first.program, problem: describe(error, text, path) };
}
