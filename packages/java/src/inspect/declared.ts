import { addTo } from '@adaptive-tests/core/kit';
import { type Cursor, isName, PRIMITIVES } from '../syntax/cursor.ts';
import { isCapitalized } from '../syntax/names.ts';
import { readTypeHeader, typeKindAt } from '../syntax/parse.ts';
import { isWord } from '../syntax/tokens.ts';
import type { Unit } from '../syntax/tree.ts';
import { rawType, readType, readTypeParameters } from '../syntax/types.ts';

/** A range of tokens. */
interface Reach {
  start: number;
  end: number;
}

/** What a file declares anywhere, the bodies of its methods included. */
export interface Declared {
  /** Types and type variables, and where each hides other types of its name. */
  types: Map<string, Reach[]>;
  variables: Set<string>;
  /** The supertypes of its classes, anonymous ones too, and the bodies in which their members need no import. */
  parents: (Reach & { name: string })[];
}

const BEFORE_TYPE_PARAMETERS = /^([{};)]|public|protected|private|static|final|abstract|default|synchronized|native)$/;
const AFTER_VARIABLE = new Set(['=', ';', ',', ')', ':']);
const CONTEXTUAL_KEYWORDS = new Set(['permits', 'yield', 'when']);

/** The end of the declaration in which a token stands. */
function endOfDeclaration(cursor: Cursor, start: number): number {
  let at = start;
  while (!['{', '}', ';', ''].includes(cursor.word(at))) at = cursor.after(at);
  return cursor.after(at);
}

export function isVariableAt(cursor: Cursor, at: number): boolean {
  const [before, after] = [cursor.word(at - 1), cursor.word(at + 1)];
  if (before === '>')
    return isCapitalized(cursor.word(at)) ? after === '=' && cursor.word(at + 2) !== '=' : AFTER_VARIABLE.has(after);
  const followsType = PRIMITIVES.has(before) || before === ']' || (isName(before) && !CONTEXTUAL_KEYWORDS.has(before));
  if (after === '[') return PRIMITIVES.has(before) || (followsType && /^[=;,)]$/.test(cursor.word(at + 3)));
  return followsType && cursor.word(at - 2) !== '@' && AFTER_VARIABLE.has(after);
}

function opensTypeParameters(cursor: Cursor, at: number): boolean {
  const followsAnnotation = cursor.word(at - 2) === '@' && isWord(cursor.word(at - 1));
  const mayOpen = followsAnnotation || BEFORE_TYPE_PARAMETERS.test(cursor.word(at - 1));
  return mayOpen && /^(>|,|extends)$/.test(cursor.word(at + 2));
}

export function declaredIn(unit: Unit, cursor: Cursor): Declared {
  const members = unit.types.flatMap((type) => type.members);
  const fields = members.filter(({ kind }) => kind !== 'method' && kind !== 'constructor');
  const declared: Declared = { types: new Map(), variables: new Set(fields.map(({ name }) => name)), parents: [] };
  const declareType = (name: string, start: number, end: number): void => addTo(declared.types, name, { start, end });
  // A record's components see its members, as its body does.
  const records = new Map<number, number>();
  const startOf = (body: number): number => records.get(body) ?? body;
  const declareParents = (names: string[]): void => {
    const start = startOf(cursor.at);
    for (const name of names) declared.parents.push({ name, start, end: cursor.after(cursor.at) });
  };
  const blocks: number[] = [];

  for (let at = unit.bodyAt; at < cursor.length; at++) {
    const word = cursor.word(at);
    const kind = typeKindAt(cursor, at);
    cursor.at = at;
    if (word === '{') blocks.push(at);
    else if (word === '}') blocks.pop();
    else if (kind) {
      const type = readTypeHeader(cursor, kind, { keywords: [], annotations: [] });
      const block = blocks.at(-1);
      declareType(type.name, startOf(block ?? 0), block === undefined ? cursor.length : cursor.after(block));
      for (const { name } of type.typeParameters) declareType(name, at, cursor.after(cursor.at));
      if (kind === 'record') records.set(cursor.at, at);
      declareParents([...type.extends, ...type.implements]);
    } else if (word === '<' && opensTypeParameters(cursor, at)) {
      const parameters = readTypeParameters(cursor);
      const end = cursor.peek(-1) === '>' ? endOfDeclaration(cursor, cursor.at) : at;
      for (const { name } of parameters) declareType(name, at, end);
    } else if (cursor.take('new')) {
      const type = readType(cursor);
      if (type === undefined || cursor.peek() !== '(') continue;
      cursor.skip();
      if (cursor.peek() === '{') declareParents([rawType(type)]);
    } else if (isName(word) && isVariableAt(cursor, at)) declared.variables.add(word);
  }
  return declared;
}
