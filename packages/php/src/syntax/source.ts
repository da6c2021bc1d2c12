import type { Span } from '@adaptive-tests/core';
import { lineFinder, TokenList, type TokenRange, wordSet } from '@adaptive-tests/core/kit';
import { KEYWORDS } from './keywords.ts';
import { type Token, tokenAt, tokenize } from './tokens.ts';

export type Range = TokenRange;

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['#[', ']'],
  ['{', '}'],
]);
const ENDS = new Set([')', ']', '}', ';']);
const WANTS_OPERAND = wordSet(
  '= == === != !== <= >= < > <=> + - * / % . ** && || ?? += -= *= /= .= ??= => -> ?-> :: ! ? | ^',
);
const WANTS_LEFT = wordSet('= == === != !== <= >= <=> * / % . ** && || ?? += -= *= /= .= => -> ?-> ::');
const STARTS_STATEMENT = new Set(['return', 'echo', 'if', 'foreach', 'while', 'public', 'private', 'protected']);

const isValue = ({ kind }: Token): boolean => kind !== 'name' && kind !== 'mark';

/** Whether no PHP program has these two tokens in a row: an operand, an operator or a semicolon is missing. */
function cannotFollow(before: Token, token: Token): boolean {
  if (isValue(before)) return isValue(token) || STARTS_STATEMENT.has(token.word) || isPlainName(token);
  if (WANTS_OPERAND.has(before.word)) return ENDS.has(token.word) || token.word === ',' || WANTS_LEFT.has(token.word);
  if (before.word === ';' || before.word === '{' || before.word === '(') return WANTS_LEFT.has(token.word);
  return isPlainName(before) && isValue(token) && token.kind !== 'variable';
}

/** A name that is no keyword and no member's. */
export function isPlainName({ kind, word }: Token): boolean {
  return kind === 'name' && word !== '' && !KEYWORDS.has(word) && !/\s/.test(word);
}

/** A file's tokens, with their brackets paired. */
export class Source extends TokenList<Token> {
  readonly tokens: Token[];
  readonly docs: Span[];
  readonly lineAt: (offset: number) => number;
  private failedAt: number | undefined;

  constructor(readonly text: string) {
    super();
    const { tokens, docs, failedAt } = tokenize(text);
    [this.tokens, this.docs, this.failedAt] = [tokens, docs, failedAt];
    this.lineAt = lineFinder(text);
    this.pairBrackets();
  }

  get problem(): string | undefined {
    return this.failedAt === undefined ? undefined : `syntax error on line ${this.lineAt(this.failedAt)}`;
  }

  /** Records a syntax error. The first in the file is the one that is told. */
  fail(index: number): void {
    this.failedAt = Math.min(this.failedAt ?? Infinity, this.tokens[index]?.start ?? this.text.trimEnd().length);
  }

  at(index: number): Token {
    return tokenAt(this.tokens, index);
  }

  word(index: number): string {
    return this.at(index).word;
  }

  line(index: number): number {
    return this.lineAt(this.tokens[index]?.start ?? this.text.length);
  }

  private pairBrackets(): void {
    const open: number[] = [];
    // A brace outranks the other brackets, so that an unclosed one costs no more than its block.
    const abandonUpToBrace = (index: number): void => {
      while (open.length > 0 && this.word(open.at(-1) ?? 0) !== '{') {
        open.pop();
        this.fail(index);
      }
    };
    for (const [index, token] of this.tokens.entries()) {
      if (cannotFollow(this.at(index - 1), token)) this.fail(index);
      if (CLOSERS.has(token.word)) open.push(index);
      else if (token.word !== ';' && ENDS.has(token.word)) {
        if (token.word === '}') abandonUpToBrace(index);
        const opener = this.at(open.at(-1) ?? -1);
        if (CLOSERS.get(opener.word) === token.word) [opener.partner, token.partner] = [index, open.pop() ?? -1];
        else this.fail(index);
      }
    }
    if (open.length > 0) this.fail(this.tokens.length);
    for (const index of open) if (this.word(index) === '{') this.at(index).partner = this.tokens.length;
  }
}
