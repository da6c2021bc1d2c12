import type { Span } from '../contracts/index.ts';

/** Token indexes, the last one left out. */
export type TokenRange = readonly [from: number, to: number];

export interface PairedToken extends Span {
  /** For a bracket, the index of its other half. Otherwise -1. */
  partner: number;
}

/** Moves through a file's tokens group by group, for a reader that has no syntax tree. */
export abstract class TokenList<Token extends PairedToken> {
  abstract readonly text: string;

  /** Outside the list, a token that is no word and has no partner. */
  abstract at(index: number): Token;

  /** What `seek` and `split` compare. */
  abstract word(index: number): string;

  /** The index after a token, or after the whole group that it opens. */
  after(index: number): number {
    return Math.max(index, this.at(index).partner) + 1;
  }

  inside(opener: number): TokenRange {
    return [opener + 1, this.at(opener).partner];
  }

  /** The first of these words outside any group, or the end of the range. */
  seek([from, to]: TokenRange, ...words: string[]): number {
    let index = from;
    while (index < to && !words.includes(this.word(index))) index = this.after(index);
    return Math.min(index, to);
  }

  split([from, to]: TokenRange, separator = ','): TokenRange[] {
    const parts: TokenRange[] = [];
    for (let start = from; start < to; ) {
      const end = this.seek([start, to], separator);
      if (end > start) parts.push([start, end]);
      start = end + 1;
    }
    return parts;
  }

  slice([from, to]: TokenRange): string {
    return to > from ? this.text.slice(this.at(from).start, this.at(to - 1).end) : '';
  }
}
