import { lineFinder, TokenList, type TokenRange, wordSet } from '@adaptive-tests/core/kit';
import { type Token, tokenize } from './tokens.ts';

export type Range = TokenRange;

export interface Call {
  head: string;
  args: Range[];
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<|', '|>'],
  ['\\(', '\\)'],
]);
const CLOSING = new Set(CLOSERS.values());
const POSTFIX = new Set([...CLOSING, '&', "'", '!', '..', '...', ';;', '++', '--', '=.']);
const INFIX = wordSet('= := ^= ^:= -> :> + * / ^ @ /@ @@ /. /; <> == === && ||');
const NOTHING: Token = { kind: 'mark', text: '', start: 0, end: 0, startsLine: true, partner: -1 };

/** A file's tokens, with their brackets paired. */
export class Source extends TokenList<Token> {
  readonly tokens: Token[];
  readonly lineAt: (offset: number) => number;
  private failedAt: number | undefined;

  constructor(readonly text: string) {
    super();
    ({ tokens: this.tokens, failedAt: this.failedAt } = tokenize(text));
    this.lineAt = lineFinder(text);
    this.pairBrackets();
  }

  get problem(): string | undefined {
    return this.failedAt === undefined ? undefined : `syntax error on line ${this.lineAt(this.failedAt)}`;
  }

  at(index: number): Token {
    return this.tokens[index] ?? NOTHING;
  }

  word(index: number): string {
    return this.at(index).text;
  }

  line(index: number): number {
    return this.lineAt(this.at(index).start);
  }

  /** Outside all brackets, a line end ends an expression that is complete. */
  statements(): Range[] {
    const lines: Range[] = [];
    let from = 0;
    for (let index = 0; index < this.tokens.length; index = this.after(index)) {
      const last = this.at(index - 1);
      if (index === from || !this.at(index).startsLine || (last.kind === 'mark' && !POSTFIX.has(last.text))) continue;
      lines.push([from, index]);
      from = index;
    }
    lines.push([from, this.tokens.length]);
    return lines.flatMap((line) => this.split(line, ';'));
  }

  /** What is inside a range that is one group with this bracket. */
  group([from, to]: Range, bracket: string): Range | undefined {
    return this.word(from) === bracket && this.at(from).partner === to - 1 ? this.inside(from) : undefined;
  }

  /** The items of a list, or the range itself where it is none. */
  items(range: Range): Range[] {
    const list = this.group(range, '{');
    return list ? this.split(list) : [range];
  }

  /** The call that a range is, in any of its forms: `f[x]`, `f @ x`, `x // f`. */
  call([from, to]: Range): Call | undefined {
    if (to - from < 3) return undefined;
    if (this.word(to - 2) === '//' && this.at(to - 1).kind === 'symbol') {
      return { head: this.word(to - 1), args: [[from, to - 2]] };
    }
    if (this.at(from).kind !== 'symbol') return undefined;
    if (this.word(from + 1) === '@') return { head: this.word(from), args: [[from + 2, to]] };
    const inside = this.group([from + 1, to], '[');
    return inside && { head: this.word(from), args: this.split(inside) };
  }

  symbol(range: Range | undefined): string | undefined {
    return range && range[1] - range[0] === 1 && this.at(range[0]).kind === 'symbol' ? this.word(range[0]) : undefined;
  }

  string(range: Range | undefined): string | undefined {
    if (!range || range[1] - range[0] !== 1) return undefined;
    const { kind, text } = this.at(range[0]);
    return kind === 'file' ? text : kind === 'string' ? text.slice(1, -1).replace(/\\(["\\])/g, '$1') : undefined;
  }

  private fail(index: number): void {
    this.failedAt = Math.min(this.failedAt ?? Infinity, this.at(index).start);
  }

  private pairBrackets(): void {
    const open: number[] = [];
    for (const [index, token] of this.tokens.entries()) {
      if (token.kind !== 'mark') continue;
      if (CLOSERS.has(token.text)) open.push(index);
      else if (CLOSING.has(token.text)) {
        const opener = this.at(open.at(-1) ?? -1);
        if (CLOSERS.get(opener.text) === token.text) [opener.partner, token.partner] = [index, open.pop() ?? -1];
        else this.fail(index);
      } else if (INFIX.has(token.text)) {
        const next = this.word(index + 1);
        if (['', ';', ','].includes(next) || CLOSING.has(next)) this.fail(index);
      }
    }
    for (const index of open) this.fail(index);
  }
}
