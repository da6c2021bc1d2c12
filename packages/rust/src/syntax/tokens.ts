import type { Span } from '@adaptive-tests/core';
import { countBefore, endOfMatch } from '@adaptive-tests/core/kit';

export interface Token extends Span {
  kind: 'word' | 'string' | 'number' | 'char' | 'lifetime' | 'open' | 'close' | 'mark';
  text: string;
  /** For a bracket, the index of the one that pairs with it. */
  partner: number | undefined;
}

export interface Lexed {
  tokens: Token[];
  /** The offset of the first bracket, string or comment that is not closed as it should be. */
  faultAt: number | undefined;
}

const SKIPPED = /\s+|\/\/[^\n]*/y;
const STRING_START = /[bc]?(?:r(#*))?"/y;
const CHAR = /b?'(?:\\(?:u\{[^}\n]*\}|x\w\w|.)|[^\\'\n])'/uy;
const LIFETIME = /'(?:r#)?[\p{XID_Start}_]\p{XID_Continue}*/uy;
const WORD = /(?:r#)?[\p{XID_Start}_]\p{XID_Continue}*/uy;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const JOINED_MARKS = new Set(['::', '->', '=>']);
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

function commentEnd(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return Infinity;
}

function stringEnd(text: string, start: number): number | undefined {
  STRING_START.lastIndex = start;
  const opening = STRING_START.exec(text);
  if (!opening) return undefined;
  const [inside, hashes] = [STRING_START.lastIndex, opening[1]];
  if (hashes !== undefined) {
    const closing = text.indexOf(`"${hashes}`, inside);
    return closing === -1 ? Infinity : closing + 1 + hashes.length;
  }
  for (let at = inside; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === '"') return at + 1;
  return Infinity;
}

/** The kind and the end of the token at an offset. One that is never closed ends at `Infinity`. */
function scan(text: string, at: number): [Token['kind'], number] {
  const first = text.charAt(at);
  if ('([{'.includes(first)) return ['open', at + 1];
  if (')]}'.includes(first)) return ['close', at + 1];
  let end = '"bcr'.includes(first) ? stringEnd(text, at) : undefined;
  if (end) return ['string', end];
  end = "'b".includes(first) ? endOfMatch(CHAR, text, at) : undefined;
  if (end) return ['char', end];
  end = endOfMatch(first === "'" ? LIFETIME : WORD, text, at);
  if (end) return [first === "'" ? 'lifetime' : 'word', end];
  end = endOfMatch(NUMBER, text, at);
  if (end) return ['number', end];
  return ['mark', at + (JOINED_MARKS.has(text.slice(at, at + 2)) ? 2 : 1)];
}

/** Pairs the brackets, and gives the offset of the first that has no partner. */
function pair(tokens: readonly Token[]): number | undefined {
  const open: number[] = [];
  let faultAt: number | undefined;
  tokens.forEach((token, index) => {
    if (token.kind === 'open') open.push(index);
    if (token.kind !== 'close') return;
    const opener = tokens[open.at(-1) ?? -1];
    if (opener && CLOSERS[opener.text] === token.text) [opener.partner, token.partner] = [index, open.pop()];
    else faultAt ??= token.start;
  });
  return faultAt ?? tokens[open.at(-1) ?? -1]?.start;
}

/** Rust's tokens, without comments. Macros and attributes have no syntax but this. */
export function tokenize(text: string): Lexed {
  const tokens: Token[] = [];
  let at = endOfMatch(/#!(?!\s*\[)[^\n]*/y, text, 0) ?? 0;
  while (at < text.length) {
    const start = at;
    const skipped = text.startsWith('/*', at) ? commentEnd(text, at) : endOfMatch(SKIPPED, text, at);
    const [kind, end] = skipped ? [undefined, skipped] : scan(text, at);
    if (end === Infinity) {
      pair(tokens);
      return { tokens, faultAt: start };
    }
    if (kind) tokens.push({ kind, text: text.slice(start, end), start, end, partner: undefined });
    at = end;
  }
  return { tokens, faultAt: pair(tokens) };
}

/** The index of the first token that starts at or after an offset. */
export function indexAt(tokens: readonly { start: number }[], offset: number): number {
  return countBefore(tokens, ({ start }) => start < offset);
}

/** The index after a token, or after the whole group that it opens. */
export function after(tokens: readonly Token[], index: number): number {
  return Math.max(index, tokens[index]?.partner ?? index) + 1;
}

/** The comma-separated parts of the group that opens at an index, each as a range of indexes. */
export function partsOf(tokens: readonly Token[], open: number): Span[] {
  const close = tokens[open]?.partner ?? open;
  const parts: Span[] = [];
  let start = open + 1;
  for (let at = start; at <= close; at = after(tokens, at)) {
    if (at < close && tokens[at]?.text !== ',') continue;
    if (at > start) parts.push({ start, end: at });
    start = at + 1;
  }
  return parts;
}
