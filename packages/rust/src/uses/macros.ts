import type { Span, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/rust';
import { applied, type Meta } from '../syntax/attributes.ts';
import { isCapitalized, isKeyword, nameOf } from '../syntax/names.ts';
import { Skeleton } from '../syntax/skeleton.ts';
import { indexAt, partsOf } from '../syntax/tokens.ts';
import { readValue } from './expressions.ts';
import { useMember } from './members.ts';
import { type Place, spanOf } from './place.ts';
import { pathNamed } from './types.ts';

// A macro's arguments are only tokens. Each is parsed by itself, as the code that the macro most likely makes of it.

const DIVERGING = wordSet('panic unreachable unimplemented todo bail');
const DECLARING = wordSet('struct enum trait type mod');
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

/** The names that some tokens declare or import for themselves. */
function ownNames({ start, end }: Span, { tokens, reading }: Place): Set<string> {
  const names = new Set<string>();
  for (let at = start, isInUse = false; at < end; at++) {
    const [text = '', before = ''] = [tokens[at]?.text, tokens[at - 1]?.text];
    isInUse = text === 'use' || (isInUse && text !== ';');
    if (isInUse || DECLARING.has(before)) names.add(text);
    if (before === 'fn') reading.added.add(nameOf(text));
  }
  return names;
}

/** Notes what looks like a member among tokens that are no code. Only `Cart::new` shows its receiver there. */
export function readTokens(range: Span, place: Place, isQuoted = false): void {
  const { tokens, uses } = place;
  const own = ownNames(range, place);
  const wordAt = (at: number): Span & { name: string } => {
    const { text = '', end = 0 } = tokens[at] ?? {};
    return { name: nameOf(text), start: end - nameOf(text).length, end };
  };
  for (let at = range.start; at < range.end; at++) {
    const [token, before, owner = ''] = [tokens[at], tokens[at - 1]?.text, tokens[at - 2]?.text];
    const isMember = before === '.' ? owner !== '.' : before === '::' && (isCapitalized(owner) || owner === '>');
    if (!isMember || token?.kind !== 'word' || isKeyword(token.text)) continue;
    let head = at;
    while (tokens[head - 1]?.text === '::' && tokens[head - 2]?.kind === 'word') head -= 2;
    const written = Array.from({ length: (at - head) / 2 }, (_, index) => wordAt(head + 2 * index));
    const first = written[0]?.name ?? 'Self';
    const isKnown =
      !isQuoted && first !== 'Self' && !own.has(first) && !['$', '#'].includes(tokens[head - 1]?.text ?? '');
    const path = isKnown ? pathNamed(written, place) : undefined;
    useMember(path?.members.length === 0 ? path.item : uses.unknown, wordAt(at), place);
  }
}

/** Reads the code in attributes: the arguments of `#[case(..)]`, and the values in `#[arg(group = ..)]`. */
export function readAttributes(attributes: readonly Meta[], place: Place): void {
  const { tokens } = place;
  for (const { name, list = [] } of applied(attributes)) {
    for (const meta of list) {
      const [start, end] = [indexAt(tokens, meta.start), indexAt(tokens, meta.end)];
      if (/case\b/.test(name)) readAs([{ start, end }], place);
      else if (meta.value === null) readAs([{ start: start + 2, end }], place);
    }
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
  readTokens(all, place, QUOTING.test(name));
  return uses.unknown;
}
