import { createRequire } from 'node:module';
import type { Span } from '@adaptive-tests/core';
import type { PairedToken } from '@adaptive-tests/core/kit';

export interface Token extends PairedToken {
  /** A `name` may be qualified, or a keyword. A `template` is a heredoc or a string with variables. */
  kind: 'name' | 'variable' | 'string' | 'template' | 'number' | 'mark';
  text: string;
  /** A mark's text, or a name in lower case. Empty for a member's name, which is never a keyword. */
  word: string;
  /** The doc comment before it. */
  doc?: string;
}

export interface Lexed {
  tokens: Token[];
  docs: Span[];
  /** Where the text stopped making sense. */
  failedAt?: number;
}

/** The part of php-parser's lexer that its published types leave out. */
interface Lexer {
  done: boolean;
  offset: number;
  curCondition: string;
  conditionStack: string[];
  /** Those that it has read ahead. */
  tokens: unknown[];
  setInput(text: string): void;
  popState(): void;
  next(): number | string | null | false;
}

// The package's entry would load its whole grammar too.
const load = createRequire(import.meta.url);
const table = load('php-parser/src/tokens.js') as { values: Record<string, string> };
const PhpLexer = load('php-parser/src/lexer.js') as new (engine: { tokens: unknown }) => Lexer;
const lexer = Object.assign(new PhpLexer({ tokens: table }), { version: 805, short_tags: true });

const KINDS: Record<string, Token['kind']> = {
  T_VARIABLE: 'variable',
  T_CONSTANT_ENCAPSED_STRING: 'string',
  T_LNUMBER: 'number',
  T_DNUMBER: 'number',
};
const SILENT = new Set(['T_WHITESPACE', 'T_COMMENT', 'T_OPEN_TAG', 'T_INLINE_HTML']);
const IN_TEMPLATE = new Set(['ST_DOUBLE_QUOTES', 'ST_HEREDOC', 'ST_NOWDOC', 'ST_BACKQUOTE']);
const NAME_START = /^\\?[a-z_\x80-\uffff]/i;
const BEFORE_MEMBER = new Set(['->', '?->', '::']);
const TAGS: Record<string, string> = { T_CLOSE_TAG: ';', T_OPEN_TAG_WITH_ECHO: 'echo' };

const END: Token = { kind: 'mark', text: '', word: 'end of file', start: 0, end: 0, partner: -1 };

export function tokenAt(tokens: readonly Token[], index: number): Token {
  return tokens[index] ?? END;
}

function tokenOf(type: string, text: string, start: number, before: Token | undefined): Token {
  const kind = KINDS[type] ?? (NAME_START.test(text) ? 'name' : 'mark');
  let word = kind === 'mark' ? (TAGS[type] ?? text) : '';
  if (kind === 'name' && !BEFORE_MEMBER.has(before?.word ?? '')) word = text.toLowerCase();
  return { kind, text, word, start, end: start + text.length, partner: -1 };
}

/** The lexer copies its input letter by letter. Spaces and block comments, half of most files, are stepped over. */
function nextType(text: string): string {
  const start = lexer.offset;
  if (lexer.curCondition === 'ST_IN_SCRIPTING' && lexer.tokens.length === 0) {
    while (text.charCodeAt(lexer.offset) <= 32) lexer.offset++;
    if (lexer.offset > start) return 'T_WHITESPACE';
    if (text.startsWith('/*', start)) {
      const close = text.indexOf('*/', start + 2);
      if (close === -1) throw new SyntaxError('a comment never ends');
      lexer.offset = close + 2;
      return text[start + 2] === '*' ? 'T_DOC_COMMENT' : 'T_COMMENT';
    }
  }
  const id = lexer.next();
  return typeof id === 'number' ? (table.values[id] ?? '') : '';
}

function readAll(text: string, { tokens, docs }: Lexed): void {
  const states = lexer.conditionStack;
  let template: { start: number; depth: number; isHeredoc: boolean } | undefined;
  let doc: string | undefined;
  // On some truncated input the lexer gives empty tokens without end.
  for (let budget = 2 * text.length + 2; !lexer.done && budget > 0; budget--) {
    const start = lexer.offset;
    const depth = states.length;
    const type = nextType(text);
    const end = Math.min(lexer.offset, text.length);
    // Its own state for attributes throws on `?`, and that for code reads them as well.
    if (type === 'T_ATTRIBUTE') lexer.popState();
    if (!template && IN_TEMPLATE.has(lexer.curCondition))
      template = { start, depth, isHeredoc: type === 'T_START_HEREDOC' };
    if (template) {
      if (states.length > template.depth || (template.isHeredoc && type !== 'T_END_HEREDOC')) continue;
      tokens.push({ ...tokenOf('', text.slice(template.start, end), template.start, END), kind: 'template', word: '' });
      template = undefined;
    } else if (type === 'T_DOC_COMMENT') {
      docs.push({ start, end });
      doc = text.slice(start, end);
    } else if (end > start && !SILENT.has(type)) {
      const token = tokenOf(type, text.slice(start, end), start, tokens.at(-1));
      if (token.word === '__halt_compiler') return;
      if (doc) token.doc = doc;
      doc = undefined;
      tokens.push(token);
    }
  }
  if (template) throw new SyntaxError('a string never ends');
}

/** Declarations are read from tokens alone, which is quicker than a tree and survives any syntax error. */
export function tokenize(text: string): Lexed {
  const lexed: Lexed = { tokens: [], docs: [] };
  // Without a last line end, the lexer never returns from a text that ends in `enum Name`.
  lexer.setInput(`${text}\n`);
  try {
    readAll(text, lexed);
  } catch {
    // The lexer throws plain errors on broken code. The reader reports the line, and keeps the tokens before it.
    lexed.failedAt = lexed.tokens.at(-1)?.end ?? 0;
  }
  return lexed;
}
