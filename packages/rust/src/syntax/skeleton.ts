import type { Span } from '@adaptive-tests/core';
import { isKeyword } from './names.ts';
import { after, indexAt, type Token } from './tokens.ts';

const MAX_DEPTH = 100;

function opensMacro(tokens: readonly Token[], index: number): boolean {
  const before = (distance: number): string | undefined => tokens[index - distance]?.text;
  const isCall = before(1) === '!' && tokens[index - 2]?.kind === 'word' && !isKeyword(before(2) ?? '');
  return isCall || (before(2) === '!' && before(3) === 'macro_rules') || before(2) === 'macro';
}

/** Whether a keyword begins an item that holds code. In `<const N: usize>` and `*const T` it does not. */
function beginsCode(tokens: readonly Token[], index: number): boolean {
  const text = tokens[index]?.text;
  if (text === 'fn' || text === 'macro') return tokens[index + 1]?.kind === 'word';
  if (text !== 'const' && text !== 'static') return false;
  const isNamed = tokens[index + 2]?.text === ':' || tokens[index + 1]?.text === 'mut';
  return isNamed && !['<', ','].includes(tokens[index - 1]?.text ?? '');
}

function attributeEnd(tokens: readonly Token[], index: number): number | undefined {
  if (tokens[index]?.text !== '#') return undefined;
  const open = tokens[index + (tokens[index + 1]?.text === '!' ? 2 : 1)];
  return open?.text === '[' ? open.partner : undefined;
}

const isPunctuation = ({ kind, text }: Token): boolean =>
  kind === 'open' || kind === 'close' || text === ',' || text === ';';

/** The grammar knows only ASCII names. The real ones are read from the text. */
function standIn({ kind, text }: Token): string {
  if (kind === 'string') return '""';
  return kind === 'word' || kind === 'lifetime' ? text.replace(/[\u0080-\uffff]/g, 'X') : text;
}

/** The grammar has no `where` clause for a struct without fields. */
function boundsEnd(tokens: readonly Token[], index: number): number | undefined {
  if (tokens[index]?.text !== 'where') return undefined;
  let at = index;
  while (![';', '{', 'struct'].includes(tokens[at]?.text ?? '{')) at = after(tokens, at);
  return tokens[at]?.text === ';' ? at - 1 : undefined;
}

/** What the parser reads in place of a file. */
export class Skeleton {
  text = '';
  private readonly tokens: Token[] = [];
  /** Where each token is in `text`. */
  private readonly places: { start: number }[] = [];

  /** The parser spends as long on a space as on a word, so there is one only where two tokens would merge. */
  put(token: Token | undefined): void {
    if (!token) return;
    const last = this.tokens.at(-1);
    const isApart = !last || last.end === token.start || isPunctuation(last) || isPunctuation(token);
    if (!isApart && (last.kind === 'mark') === (token.kind === 'mark')) this.text += ' ';
    this.tokens.push(token);
    this.places.push({ start: this.text.length });
    this.text += standIn(token);
  }

  /** Puts a range of tokens with their code. Only attributes and the arguments of macros are left out. */
  putCode(tokens: readonly Token[], { start, end }: Span): this {
    for (let index = start, depth = 0; index < end && depth <= MAX_DEPTH; index++) {
      const token = tokens[index];
      const skippedTo = attributeEnd(tokens, index);
      if (skippedTo) index = skippedTo;
      else this.put(token);
      if (token?.kind === 'close') depth--;
      if (token?.kind !== 'open') continue;
      depth++;
      if (token.partner !== undefined && opensMacro(tokens, index)) index = token.partner - 1;
    }
    return this;
  }

  /** Puts words that the file lacks, to make a macro's arguments into code. */
  putWords(text: string): this {
    this.text += ` ${text} `;
    return this;
  }

  /** The offset in the file of what begins at an offset here. */
  startOf(offset: number): number {
    return this.tokens[indexAt(this.places, offset)]?.start ?? this.endOf(offset);
  }

  endOf(offset: number): number {
    return this.tokens[indexAt(this.places, offset) - 1]?.end ?? 0;
  }
}

/**
 * Leaves out all that declares nothing: comments, attributes, strings, and the insides of functions, initializers and
 * macros. The parser then has a fraction of the work, and meets no syntax that it lacks.
 */
export function skeletonOf(tokens: readonly Token[]): Skeleton {
  const skeleton = new Skeleton();
  let depth = 0;
  let isInUnitStruct = false;
  let code: { depth: number; endsAtBrace: boolean } | undefined;
  for (let index = 0; index < tokens.length && depth <= MAX_DEPTH; index++) {
    const token = tokens[index];
    const skippedTo = attributeEnd(tokens, index) ?? (isInUnitStruct ? boundsEnd(tokens, index) : undefined);
    if (!token || skippedTo) {
      index = skippedTo ?? index;
      continue;
    }
    skeleton.put(token);
    isInUnitStruct = token.text === 'struct' || (isInUnitStruct && token.kind !== 'open' && token.text !== 'where');
    if (token.kind === 'word' && !code && beginsCode(tokens, index))
      code = { depth, endsAtBrace: token.text === 'fn' || token.text === 'macro' };
    if (token.kind === 'close') depth--;
    if (code && (depth < code.depth || (depth === code.depth && token.text === ';'))) code = undefined;
    if (token.kind !== 'open') continue;
    const isTable = token.text === '[' && code?.endsAtBrace === false && isValue(tokens, index);
    const isHidden = (code && token.text === '{') || isTable || opensMacro(tokens, index) || depth === MAX_DEPTH;
    if (!isHidden || token.partner === undefined) {
      depth++;
      continue;
    }
    // A block that `>` or `,` follows is a constant among generic arguments, not the body.
    const isBody = token.text === '{' && !['>', ','].includes(tokens[after(tokens, index)]?.text ?? '');
    if (isBody && code?.endsAtBrace && depth === code.depth) code = undefined;
    index = token.partner;
    skeleton.put(tokens[index]);
  }
  return skeleton;
}

function isValue(tokens: readonly Token[], index: number): boolean {
  return tokens[index - (tokens[index - 1]?.text === '&' ? 2 : 1)]?.text === '=';
}
