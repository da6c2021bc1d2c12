import { wordSet } from '@adaptive-tests/core/kit';
import { isKeyword, nameOf } from '../syntax/names.ts';
import { after, type Token } from '../syntax/tokens.ts';

// Small pieces of Rust, told by their tokens alone, since they may stand inside a macro.

const QUALIFIERS = wordSet('pub async unsafe const extern default');
const MAX_GENERIC_TOKENS = 500;

const isName = (token: Token | undefined): boolean => token?.kind === 'word' && !isKeyword(token.text);

/** The index at which the item with a keyword begins: at its `pub` or `async`, after its attributes. */
export function itemStart(tokens: readonly Token[], keyword: number): number {
  let start = keyword;
  for (;;) {
    const before = tokens[start - 1];
    const word = before?.text === ')' ? (before.partner ?? 0) - 1 : start - (before?.kind === 'string' ? 2 : 1);
    if (!QUALIFIERS.has(tokens[word]?.text ?? '')) return start;
    start = word;
  }
}

/** The index after the item, statement or field that begins at an index. */
export function itemEnd(tokens: readonly Token[], start: number): number {
  const isListed = tokens.slice(start, start + 6).every(({ text }) => text === 'pub' || !isKeyword(text));
  for (let at = start, token = tokens[at]; token; at = after(tokens, at), token = tokens[at]) {
    if (token.kind === 'close' || token.text === ';' || (isListed && token.text === ',')) return at;
    if (token.text === '{') return after(tokens, at);
  }
  return tokens.length;
}

/** The macro whose arguments begin with the bracket at an index. */
export function macroBefore(tokens: readonly Token[], open: number): string | undefined {
  if (tokens[open - 3]?.text === 'macro_rules') return 'macro_rules';
  return tokens[open - 1]?.text === '!' && isName(tokens[open - 2]) ? tokens[open - 2]?.text : undefined;
}

/** The parameters of the `<...>` at an index. */
export function genericNames(tokens: readonly Token[], open: number): string[] {
  const names = [];
  const end = tokens[open]?.text === '<' ? open + MAX_GENERIC_TOKENS : open;
  for (let [at, depth] = [open + 1, 1]; depth > 0 && at < end; at = after(tokens, at)) {
    const text = tokens[at]?.text ?? '>';
    if (depth === 1 && ['<', ',', 'const'].includes(tokens[at - 1]?.text ?? '')) names.push(text);
    depth += text === '<' ? 1 : text === '>' ? -1 : 0;
  }
  return names;
}

/** Fields, methods, a macro's variables and what follows `<T>::` begin no path. */
export function beginsPath(tokens: readonly Token[], at: number): boolean {
  const [token, before] = [tokens[at], tokens[at - 1]];
  if (token?.text === '::') return isName(tokens[at + 1]) && !isName(before) && before?.text !== '>';
  if (!isName(token) || before?.text === '::') return false;
  return before?.text === '.' ? tokens[at - 2]?.text === '.' : before?.text !== '$' || token?.text === 'crate';
}

/** The segments of the path at an index, up to any generic arguments, and the index after them. */
export function readPath(tokens: readonly Token[], start: number): { written: string[]; ends: number[]; next: number } {
  const isGlobal = tokens[start]?.text === '::';
  const written = isGlobal ? [''] : [];
  const ends = isGlobal ? [tokens[start]?.start ?? 0] : [];
  for (let at = start + written.length; ; at += 2) {
    written.push(nameOf(tokens[at]?.text ?? ''));
    ends.push(tokens[at]?.end ?? 0);
    if (tokens[at + 1]?.text !== '::' || tokens[at + 2]?.kind !== 'word') return { written, ends, next: at + 1 };
  }
}
