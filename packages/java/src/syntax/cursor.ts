import type { Span } from '@adaptive-tests/core';
import { countBefore, lineFinder, wordSet } from '@adaptive-tests/core/kit';
import { groupBrackets, missingOperand } from './brackets.ts';
import { isWord, type Lexed, lex, type SyntaxProblem } from './tokens.ts';

export const PRIMITIVES: ReadonlySet<string> = wordSet('boolean byte char double float int long short void');

const KEYWORDS = new Set([
  ...PRIMITIVES,
  ...wordSet(`abstract assert break case catch class const continue default do else enum extends false final finally for goto
  if implements import instanceof interface native new null package private protected public return static strictfp
  super switch synchronized this throw throws transient true try volatile while`),
]);

export function isName(token: string): boolean {
  return isWord(token) && !KEYWORDS.has(token);
}

/** A place among the tokens of one file. Past the last token, every word is `''`. */
export class Cursor {
  at = 0;
  readonly length: number;
  private readonly lexed: Lexed;
  private readonly groups: Int32Array;
  private readonly lineAt: (offset: number) => number;
  private syntaxProblem: SyntaxProblem | undefined;

  constructor(text: string) {
    this.lexed = lex(text);
    const { after, syntaxProblem } = groupBrackets(text, this.lexed);
    this.groups = after;
    this.length = after.length;
    this.syntaxProblem = this.lexed.syntaxProblem ?? syntaxProblem ?? missingOperand(this.lexed);
    this.lineAt = lineFinder(text);
  }

  get problem(): string | undefined {
    return (
      this.syntaxProblem &&
      `has a syntax error on line ${this.lineAt(this.syntaxProblem.offset)}: ${this.syntaxProblem.message}`
    );
  }

  word(at: number): string {
    return this.lexed.words[at] ?? '';
  }

  peek(ahead = 0): string {
    return this.word(this.at + ahead);
  }

  take(word: string): boolean {
    if (this.peek() !== word) return false;
    this.at++;
    return true;
  }

  /** The index after a token, or after the whole group that it opens. */
  after(at: number): number {
    return this.groups[at] || at + 1;
  }

  skip(): void {
    this.at = this.after(this.at);
  }

  /** Moves to the token that starts at an offset. */
  moveTo(offset: number): this {
    this.at = countBefore(this.lexed.starts, (start) => start < offset);
    return this;
  }

  line(at: number): number {
    return this.lineAt(this.span(Math.min(at, this.length - 1)).start);
  }

  span(first: number, last: number = first): Span {
    return { start: this.lexed.starts[first] ?? 0, end: this.lexed.ends[last] ?? 0 };
  }

  /** Notes a syntax error here, unless an earlier one is known. */
  fail(message = `unexpected ${this.peek().slice(0, 40) || 'end of file'}`): undefined {
    this.syntaxProblem ??= { offset: this.span(Math.min(this.at, this.length - 1)).start, message };
    return undefined;
  }

  /** Takes `a.b.C`. Gives `''` where no name stands here. */
  dottedName(): string {
    if (!isName(this.peek())) return '';
    let name = this.word(this.at++);
    for (; this.peek() === '.' && isName(this.peek(1)); this.at += 2) name += `.${this.peek(1)}`;
    return name;
  }
}
