import type { Attribute, Literal } from '@adaptive-tests/core';
import { bareName } from './names.ts';
import type { Range, Source } from './source.ts';
import type { Token } from './tokens.ts';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', v: '\v', e: '\x1b', f: '\f' };
const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);
const DEEPEST_ARRAY = 32;

/** The value of a quoted string without variables. */
export function stringValue({ kind, text }: Pick<Token, 'kind' | 'text'>): string | undefined {
  if (kind !== 'string') return undefined;
  const body = text.slice(text.search(/['"]/) + 1, -1);
  if (text.endsWith("'")) return body.replace(/\\([\\'])/g, '$1');
  return body.replace(/\\([\\"$ntrvef])/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

function numberValue(text: string): number {
  return Number(text.replaceAll('_', '').replace(/^0(?=\d+$)/, '0o'));
}

function arrayValue(source: Source, range: Range, depth: number): Literal {
  let nextIndex = 0;
  const entries = source.split(range).map(([from, to]): [Literal, Literal] => {
    const arrow = source.seek([from, to], '=>');
    if (arrow === to) return [nextIndex++, literal(source, [from, to], depth)];
    return [literal(source, [from, arrow], depth), literal(source, [arrow + 1, to], depth)];
  });
  if (nextIndex === entries.length) return entries.map(([, value]) => value);
  return Object.fromEntries(entries.filter(([key]) => key !== null));
}

function literal(source: Source, [from, to]: Range, depth = 0): Literal {
  const first = source.at(from);
  const opener = first.word === 'array' ? from + 1 : first.word === '[' ? from : -1;
  if (source.at(opener).partner === to - 1 && depth < DEEPEST_ARRAY) {
    return arrayValue(source, source.inside(opener), depth + 1);
  }
  const last = source.at(to - 1);
  if (to - from === 2 && first.word === '-' && last.kind === 'number') return -numberValue(last.text);
  if (to - from !== 1) return null;
  return first.kind === 'number' ? numberValue(first.text) : (stringValue(first) ?? BOOLEANS.get(first.word) ?? null);
}

/** The attributes of the `#[…]` at an index. */
export function readAttributes(source: Source, index: number): Attribute[] {
  return source.split(source.inside(index)).map(([from]) => {
    const attribute: Attribute = { name: bareName(source.at(from).text) };
    for (const [start, end] of source.word(from + 1) === '(' ? source.split(source.inside(from + 1)) : []) {
      if (source.word(start + 1) === ':') {
        attribute.named = { ...attribute.named, [source.at(start).text]: literal(source, [start + 2, end]) };
      } else {
        attribute.arguments ??= [];
        attribute.arguments.push(literal(source, [start, end]));
      }
    }
    return attribute;
  });
}
