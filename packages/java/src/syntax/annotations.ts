import type { Attribute, Literal } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import type { Cursor } from './cursor.ts';
import { decodeUnicode } from './tokens.ts';
import type { Modifiers } from './tree.ts';

const MODIFIERS = wordSet(
  'public protected private static final abstract default native synchronized transient volatile strictfp',
);
const ESCAPES: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ', '\n': '' };
const MAX_ARRAY_DEPTH = 8;

function textBlockContent(token: string): string {
  const lines = token.slice(0, -3).split('\n').slice(1);
  const margin = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(margin).trimEnd()).join('\n');
}

function stringValue(token: string): string {
  const content = token.startsWith('"""') ? textBlockContent(token) : token.slice(1, -1);
  return decodeUnicode(content).replace(/\\([0-3]?[0-7]{1,2}|.)/gs, (_, code: string) =>
    /^[0-7]/.test(code) ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
}

function numberValue(text: string): number | null {
  const [, sign, digits = ''] = /^(-?)(.*?)L?$/is.exec(text.replaceAll('_', '')) ?? [];
  if (!/^\.?\d/.test(digits)) return null;
  const plain = /^0x/i.test(digits) ? digits : digits.replace(/^0(?=\d+$)/, '0o').replace(/[fd]$/i, '');
  const value = Number(plain);
  return Number.isFinite(value) ? (sign ? -value : value) : null;
}

/** The token ranges between the commas of the group that opens at `open`. */
function itemsOf(cursor: Cursor, open: number): [number, number][] {
  const close = cursor.after(open) - 1;
  const items: [number, number][] = [];
  let start = open + 1;
  for (let at = start; at < close; at = cursor.after(at)) {
    if (cursor.word(at) !== ',') continue;
    items.push([start, at]);
    start = at + 1;
  }
  return start < close ? [...items, [start, close]] : items;
}

function literalOf(cursor: Cursor, [start, end]: [number, number], depth = 0): Literal {
  if (cursor.word(start) === '{')
    return depth < MAX_ARRAY_DEPTH ? itemsOf(cursor, start).map((item) => literalOf(cursor, item, depth + 1)) : null;
  const words = Array.from({ length: end - start }, (_, index) => cursor.word(start + index));
  const isText =
    words.length % 2 === 1 && words.every((word, index) => (index % 2 ? word === '+' : /^["']/.test(word)));
  if (isText) return words.map((word) => (word === '+' ? '' : stringValue(word))).join('');
  const text = words.join('');
  return text === 'true' || text === 'false' ? text === 'true' : numberValue(text);
}

function readAnnotation(cursor: Cursor): Attribute {
  cursor.at++;
  const annotation: Attribute = { name: cursor.dottedName() };
  if (annotation.name === '') cursor.fail();
  if (cursor.peek() !== '(') return annotation;
  for (const [start, end] of itemsOf(cursor, cursor.at)) {
    const key = cursor.word(start + 1) === '=' && cursor.word(start + 2) !== '=' ? cursor.word(start) : undefined;
    const value = literalOf(cursor, [key ? start + 2 : start, end]);
    if (key) annotation.named = Object.assign(annotation.named ?? {}, { [key]: value });
    else annotation.arguments = [value];
  }
  cursor.skip();
  return annotation;
}

export function readAnnotations(cursor: Cursor): Attribute[] {
  const annotations = [];
  while (cursor.peek() === '@' && cursor.peek(1) !== 'interface') annotations.push(readAnnotation(cursor));
  return annotations;
}

export function readModifiers(cursor: Cursor): Modifiers {
  const modifiers: Modifiers = { keywords: [], annotations: [] };
  for (;;) {
    const word = cursor.peek();
    if (word === '@' && cursor.peek(1) !== 'interface') modifiers.annotations.push(readAnnotation(cursor));
    else if (word === 'non' && cursor.peek(1) === '-') cursor.at += 3;
    else if (MODIFIERS.has(word) || word === 'sealed') modifiers.keywords.push(cursor.word(cursor.at++));
    else return modifiers;
  }
}
