import { readAnnotations } from './annotations.ts';
import { type Cursor, isName, PRIMITIVES } from './cursor.ts';
import { isWord } from './tokens.ts';
import type { TypeParameter } from './tree.ts';

const SPELLINGS: Record<string, string> = { ',': ', ', '&': ' & ', extends: ' extends ', super: ' super ' };
const MAX_DEPTH = 64;
const TYPE_SIGNS = new Set('<>,.?&[]');

/** Takes `<…>` and gives its text, without annotations. Where it is no list of types, the cursor stays. */
export function readTypeArguments(cursor: Cursor): string | undefined {
  const start = cursor.at;
  let [text, depth] = ['', 0];
  for (let word = cursor.peek(); isWord(word) || TYPE_SIGNS.has(word); word = cursor.peek()) {
    text += Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word] : word;
    cursor.at++;
    if (word === '<' && ++depth > MAX_DEPTH) return cursor.fail('type arguments are nested too deeply');
    if (word === 'new') break;
    if (word === '>' && --depth === 0) return text;
    readAnnotations(cursor);
  }
  cursor.at = start;
  return undefined;
}

export function readDimensions(cursor: Cursor): string {
  let text = '';
  for (readAnnotations(cursor); cursor.peek() === '[' && cursor.peek(1) === ']'; readAnnotations(cursor)) {
    text += '[]';
    cursor.at += 2;
  }
  return text;
}

/** Takes a type and gives its text, without annotations. */
export function readType(cursor: Cursor): string | undefined {
  const parts = [];
  do {
    readAnnotations(cursor);
    if (!isName(cursor.peek()) && !PRIMITIVES.has(cursor.peek())) return cursor.fail();
    const name = cursor.word(cursor.at++);
    const typeArguments = cursor.peek() === '<' ? readTypeArguments(cursor) : '';
    if (typeArguments === undefined) return cursor.fail();
    parts.push(name + typeArguments);
  } while (cursor.take('.'));
  return parts.join('.') + readDimensions(cursor);
}

/** `Map.Entry<K, V>[]` gives `Map.Entry[]`. */
export function rawType(type: string): string {
  if (!type.includes('<')) return type;
  let [raw, depth] = ['', 0];
  for (const character of type) {
    if (character === '<') depth++;
    else if (character === '>') depth--;
    else if (depth === 0) raw += character;
  }
  return raw;
}

/** `Map<K, List<V>>` gives `List<V>`. */
export function lastTypeArgument(type: string): string {
  for (let [at, depth] = [type.length - 2, 0]; at > 0 && type.endsWith('>'); at--) {
    if (depth === 0 && (type[at] === '<' || type[at] === ',')) return type.slice(at + 1, -1).trim();
    depth += type[at] === '>' ? 1 : type[at] === '<' ? -1 : 0;
  }
  return '';
}

/** The types after a keyword such as `implements`, without their arguments. None where the keyword is absent. */
export function readClause(cursor: Cursor, keyword: string, separator = ','): string[] {
  const types = [];
  for (let sign = keyword; cursor.take(sign); sign = separator) {
    const type = readType(cursor);
    if (type) types.push(rawType(type));
  }
  return types;
}

export function readTypeParameters(cursor: Cursor): TypeParameter[] {
  const parameters = [];
  for (let sign = '<'; cursor.take(sign); sign = ',') {
    readAnnotations(cursor);
    parameters.push({ name: cursor.dottedName(), bound: readClause(cursor, 'extends', '&')[0] });
  }
  if (parameters.length > 0 && !cursor.take('>')) cursor.fail();
  return parameters;
}
