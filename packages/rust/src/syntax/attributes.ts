import type { Attribute, Literal, Span } from '@adaptive-tests/core';
import { after, partsOf, type Token } from './tokens.ts';

/** An attribute, or one of its arguments: `name`, `name = value`, `name(list)` or a literal alone. */
export interface Meta extends Span {
  name: string;
  value?: Literal;
  list?: Meta[];
}

const MAX_DEPTH = 32;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '0': '\0' };

function unescaped(text: string): string {
  return text.replace(/\\(?:u\{([\da-f]{1,5})\}|x([\da-f]{2})|\n\s*|(.))/gi, (_, point, byte, letter = '') =>
    (point ?? byte) ? String.fromCodePoint(Number.parseInt(point ?? byte, 16)) : (ESCAPES[letter] ?? letter),
  );
}

export function literalOf(tokens: readonly Token[], { start, end }: Span): Literal {
  const isNegative = tokens[start]?.text === '-';
  const token = tokens[end - 1];
  if (!token || end - start !== (isNegative ? 2 : 1)) return null;
  const { kind, text } = token;
  if (kind === 'string' || kind === 'char') {
    const quote = kind === 'string' ? '"' : "'";
    const inside = text.slice(text.indexOf(quote) + 1, text.lastIndexOf(quote));
    return /^[bc]?r/.test(text) ? inside : unescaped(inside);
  }
  if (text === 'true' || text === 'false') return text === 'true';
  const number = Number(text.replace(/_|[iu](\d+|size)$|(?<!^0x.*)f\d+$/g, ''));
  return kind === 'number' && Number.isFinite(number) ? (isNegative ? -number : number) : null;
}

function metaOf(tokens: readonly Token[], range: Span, depth: number): Meta {
  const meta: Meta = { name: '', start: tokens[range.start]?.start ?? 0, end: tokens[range.end - 1]?.end ?? 0 };
  const value = literalOf(tokens, range);
  if (value !== null) return { ...meta, value };
  let at = range.start;
  for (; at < range.end && (tokens[at]?.kind === 'word' || tokens[at]?.text === '::'); at++)
    meta.name += tokens[at]?.text;
  if (tokens[at]?.text === '=') meta.value = literalOf(tokens, { start: at + 1, end: range.end });
  else if (tokens[at]?.kind === 'open' && depth < MAX_DEPTH)
    meta.list = partsOf(tokens, at).map((part) => metaOf(tokens, part, depth + 1));
  return meta;
}

function attributeAt(tokens: readonly Token[], open: number): Meta {
  const meta = metaOf(tokens, { start: open + 1, end: tokens[open]?.partner ?? open }, 0);
  return (meta.name === 'unsafe' && meta.list?.[0]) || meta;
}

/** The `#[...]` attributes before the token at an index, and the index at which they begin. */
export function outerAttributes(tokens: readonly Token[], index: number): { attributes: Meta[]; first: number } {
  const attributes: Meta[] = [];
  let first = index;
  while (tokens[first - 1]?.text === ']') {
    const open = tokens[first - 1]?.partner ?? 0;
    if (tokens[open - 1]?.text !== '#') break;
    attributes.push(attributeAt(tokens, open));
    first = open - 1;
  }
  return { attributes: attributes.reverse(), first };
}

/** The `#![...]` attributes from the token at an index on. */
export function innerAttributes(tokens: readonly Token[], index: number): Meta[] {
  const attributes: Meta[] = [];
  for (let at = index; tokens[at]?.text === '#' && tokens[at + 1]?.text === '!'; at = after(tokens, at + 2))
    attributes.push(attributeAt(tokens, at + 2));
  return attributes;
}

/** Attributes with each `cfg_attr` replaced by those that it applies. */
export function applied(attributes: readonly Meta[]): Meta[] {
  return attributes.flatMap((meta) => (meta.name === 'cfg_attr' ? applied(meta.list?.slice(1) ?? []) : [meta]));
}

export function derivesOf(attributes: readonly Meta[]): string[] {
  return applied(attributes).flatMap(({ name, list = [] }) => (name === 'derive' ? list.map((meta) => meta.name) : []));
}

/** The predicates of the `cfg` attributes. */
export function conditionsOf(attributes: readonly Meta[]): Meta[] {
  return attributes.flatMap(({ name, list = [] }) => (name === 'cfg' ? list : []));
}

function needsTest({ name, list = [] }: Meta): boolean {
  if (name === 'all') return list.some(needsTest);
  return name === 'any' ? list.length > 0 && list.every(needsTest) : name === 'test' || name === 'doctest';
}

/** The attribute that makes a function a test. */
export function testAttribute(attributes: readonly Meta[]): Meta | undefined {
  return attributes.find(({ name }) =>
    /(^|::)(test|rstest|test_case|quickcheck|proptest|wasm_bindgen_test)$/.test(name),
  );
}

export function isTestOnly(attributes: readonly Meta[]): boolean {
  return conditionsOf(attributes).some(needsTest) || testAttribute(attributes) !== undefined;
}

function described({ name, value, list = [] }: Meta): Attribute {
  const isNamed = (meta: Meta): boolean => meta.name !== '' && meta.value !== undefined;
  const positional =
    value === undefined ? list.filter((meta) => !isNamed(meta)).map((meta) => meta.value ?? null) : [value];
  const named = list.filter(isNamed).map((meta) => [meta.name, meta.value ?? null]);
  return {
    name,
    ...(positional.length > 0 && { arguments: positional }),
    ...(named.length > 0 && { named: Object.fromEntries(named) }),
  };
}

/** Attributes as users see them. Each derived name is one too. */
export function describeAttributes(attributes: readonly Meta[]): Attribute[] {
  return applied(attributes).flatMap((meta) => {
    if (meta.name !== 'derive') return meta.name === '' ? [] : [described(meta)];
    const derived = derivesOf([meta]);
    return [{ name: 'derive', arguments: derived }, ...derived.map((name) => ({ name }))];
  });
}
