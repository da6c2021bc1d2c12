import type { Span, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/rust';
import { isKeyword, nameOf } from '../syntax/names.ts';
import { Skeleton } from '../syntax/skeleton.ts';
import { indexAt, partsOf } from '../syntax/tokens.ts';
import { readValue } from './expressions.ts';
import { type Place, spanOf } from './place.ts';

// A macro's arguments are only tokens. Each is parsed by itself, as the code that the macro most likely makes of it.

const DIVERGING = wordSet('panic unreachable unimplemented todo bail');
const FOREIGN = wordSet('format concat env include_str');
/** Their arguments are code that is not run here, so its names mean nothing here. */
const QUOTING = /quote|^stringify$/;

const strict = parser.configure({ strict: true });

/** Reads words and ranges of tokens as one block. It gives nothing if they are not Rust. */
function readAs(pieces: readonly (string | Span)[], place: Place): ValueId | undefined {
  const skeleton = new Skeleton();
  for (const piece of ['{', ...pieces, '}'])
    if (typeof piece === 'string') skeleton.putWords(piece);
    else skeleton.putCode(place.tokens, piece);
  let block: SyntaxNode | null | undefined;
  try {
    block = strict.parse(skeleton.text).topNode.firstChild?.firstChild;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  return readValue(block, { ...place, skeleton });
}

/** Notes what looks like a member among tokens that are no code, without a receiver. */
export function readTokens({ start, end }: Span, { tokens, uses }: Place): void {
  for (let at = start; at < end; at++) {
    const [token, before, owner] = [tokens[at], tokens[at - 1]?.text, tokens[at - 2]?.text];
    if (token?.kind !== 'word' || isKeyword(token.text)) continue;
    const name = nameOf(token.text);
    if ((before === '.' && owner !== '.') || before === '::')
      uses.member(uses.unknown, name, { start: token.end - name.length, end: token.end });
  }
}

/** The indexes of a node's tokens. */
export function rangeOf(node: SyntaxNode, place: Place): Span {
  const { start, end } = spanOf(node, place);
  return { start: indexAt(place.tokens, start), end: indexAt(place.tokens, end) };
}

export function macroValue(node: SyntaxNode, place: Place): ValueId {
  const { tokens, uses } = place;
  const group = node.getChild('!')?.nextSibling;
  if (!group) return uses.unknown;
  const open = rangeOf(group, place).start;
  const name = tokens[open - 2]?.text ?? '';
  const all = { start: open + 1, end: tokens[open]?.partner ?? open };
  const parts = partsOf(tokens, open);
  const [subject, pattern] = parts;
  const forms: (string | Span)[][] = [];
  if (name.endsWith('matches') && subject && pattern) {
    const rest = { start: pattern.end + 1, end: all.end };
    forms.push(['match (', subject, ') {', pattern, '=> [', rest, '] }'], ['match (', subject, ') {', pattern, '}']);
  } else if (!QUOTING.test(name)) forms.push(['[', all, ']'], [all]);
  for (const form of forms) {
    const value = readAs(form, place);
    if (value === undefined) continue;
    if (name === 'vec') return value;
    return DIVERGING.has(name) ? uses.nothing : FOREIGN.has(name) ? uses.foreign : uses.unknown;
  }
  readTokens(all, place);
  return uses.unknown;
}
