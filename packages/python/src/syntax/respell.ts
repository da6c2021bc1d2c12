import { maskOf } from './mask.ts';

// Each rule finds its places in the mask, and overwrites characters of the text one for one.
type Rule = (mask: string, put: (at: number, text: string) => void) => void;

const step = (character: string | undefined): number =>
  character === '(' || character === '[' || character === '{'
    ? 1
    : -Number(character === ')' || character === ']' || character === '}');

/** The grammar ends a block at a line inside brackets that is indented less than its statement. */
const joinBracketedLines: Rule = (mask, put) => {
  let depth = 0;
  for (let at = 0; at < mask.length; at++) {
    depth = Math.max(0, depth + step(mask[at]));
    if (depth > 0 && '\n#\\'.includes(mask.charAt(at))) put(at, ' ');
  }
};

const templateStrings: Rule = (mask, put) => {
  for (const { 0: prefix, index } of mask.matchAll(/\b(?:t|rt|tr)(?=["'])/gi)) put(index, prefix.replace(/t/i, 'f'));
};

const lazyImports: Rule = (mask, put) => {
  for (const { 0: words, 1: keyword = '', index } of mask.matchAll(/\blazy +(import|from)\b(?<=^\s*lazy +\w+)/gm)) {
    put(index, keyword.padEnd(words.length));
  }
};

/** `except* Group`, and `except A, B, C` without parentheses. */
const exceptClauses: Rule = (mask, put) => {
  for (const { 0: clause, index } of mask.matchAll(/\bexcept\b[ *]*(?:[\w.]+ *, *(?=\w))*/g)) {
    put(index, clause.replace('*', ' ').replaceAll(',', '|'));
  }
};

/** `class Box[T = int]`. */
const typeParameterDefaults: Rule = (mask, put) => {
  for (const { 0: head, index } of mask.matchAll(/\b(?:class|def|type) +[\p{ID_Continue}]+ *\[/gu)) {
    let isDefault = false;
    for (let at = index + head.length, depth = 1; at < mask.length; at++) {
      depth += step(mask[at]);
      if (depth === 0) break;
      if (depth === 1 && (mask[at] === '=' || mask[at] === ',')) isDefault = mask[at] === '=';
      if (isDefault) put(at, ' ');
    }
  }
};

/** `tuple[*tuple[int, ...]]`, and the other places where only a plain name may follow a star. */
const unpackedExpressions: Rule = (mask, put) => {
  for (const { index } of mask.matchAll(/\*(?<=(?:[[,:=]|\bin|\breturn|\byield) *\*)(?=[([]|[\w.]+[[(])/g))
    put(index, ' ');
};

const RULES = [
  joinBracketedLines,
  templateStrings,
  lazyImports,
  exceptClauses,
  typeParameterDefaults,
  unpackedExpressions,
];

/** Spells valid Python that the grammar rejects in a way that it accepts. Every name keeps its offset. */
export function respell(text: string): string {
  const mask = maskOf(text);
  const characters = text.split('');
  const put = (at: number, replacement: string): void => {
    for (let index = 0; index < replacement.length; index++) characters[at + index] = replacement.charAt(index);
  };
  for (const rule of RULES) rule(mask, put);
  return characters.join('');
}
