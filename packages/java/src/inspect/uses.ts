import { type Cursor, isName, PRIMITIVES } from '../syntax/cursor.ts';
import { isCapitalized, isConstantStyle } from '../syntax/names.ts';
import type { Unit } from '../syntax/tree.ts';
import { type Declared, declaredIn, isVariableAt } from './declared.ts';

/** A dotted name in the code that may start with a type, or with a package and then a type. */
export interface Use {
  /** Its first token. The part with index `n` is the token `at + 2 * n`. */
  at: number;
  /** Up to the last part that may be a type. */
  parts: string[];
  /** The index of the outermost type among the parts. Zero where no package precedes it. */
  typeIndex: number;
  /** It cannot well be a variable or a constant. */
  isSure: boolean;
  /** The supertypes of the classes around it. */
  parents: string[];
}

const BEFORE_TYPE = new Set(['new', '@', 'extends', 'implements', 'throws', 'instanceof', 'permits', 'super']);
const MAX_PARENTS = 50;

/** Whether only a type can stand from token `first` to `last`. */
function isTypePosition(cursor: Cursor, first: number, last: number): boolean {
  const next = cursor.word(last + 1);
  if (BEFORE_TYPE.has(cursor.word(first - 1)) || next === '...') return true;
  if (next === '.') return cursor.word(last + 2) === 'class';
  if (next !== '[') return isName(next) && next !== 'when';
  // The brackets of `int SIZES[]` follow a variable.
  return cursor.word(last + 2) === ']' && !isVariableAt(cursor, first) && !/^[=;]$/.test(cursor.word(last + 3));
}

/** A label, a `case` constant, or the name of an annotation's element. */
function isLabel(cursor: Cursor, at: number): boolean {
  const next = cursor.word(at + 1);
  if (next === '=' || next === '->' || next === ':' || /^(break|continue)$/.test(cursor.word(at - 1))) return true;
  let start = at;
  while (next === ',' && cursor.word(start - 1) === ',' && at - start < 400) start -= 2;
  return next === ',' && cursor.word(start - 1) === 'case';
}

function partsAt(cursor: Cursor, at: number): string[] {
  cursor.at = at;
  const parts = cursor.dottedName().split('.');
  const isCall = cursor.peek() === '(' && !/^(new|@|case|instanceof)$/.test(cursor.word(at - 1));
  // In a record pattern, a nested pattern looks like a call with a declaration for an argument.
  const isPattern =
    (isName(cursor.peek(1)) || PRIMITIVES.has(cursor.peek(1))) &&
    isName(cursor.peek(2)) &&
    /^[(,]$/.test(cursor.word(at - 1));
  return isCall && !isPattern ? parts.slice(0, -1) : parts;
}

function useAt(cursor: Cursor, at: number, declared: Declared): Use | undefined {
  const chain = partsAt(cursor, at);
  const typeIndex = chain.findIndex(isCapitalized);
  const name = chain[typeIndex];
  if (name === undefined) return undefined;
  const memberIndex = chain.findIndex((part, index) => index > typeIndex && !isCapitalized(part));
  const parts = memberIndex === -1 ? chain : chain.slice(0, memberIndex);
  const isType = isTypePosition(cursor, at, at + 2 * (parts.length - 1));
  while (!isType && parts.length > typeIndex + 1 && isConstantStyle(parts.at(-1) ?? '')) parts.pop();

  const next = cursor.word(at + 2 * typeIndex + 1);
  const isQualifier = next === '.' || next === '::';
  if (!isType && !isQualifier && (isLabel(cursor, at) || (isConstantStyle(name) && !/^[<>,)]$/.test(next))))
    return undefined;
  const isAround = ({ start, end }: { start: number; end: number }): boolean => start <= at && at < end;
  if (typeIndex === 0 && declared.types.get(name)?.some(isAround)) return undefined;
  if (!isType && declared.variables.has(chain[0] ?? '')) return undefined;
  const isSure = isType || (!isConstantStyle(name) && (isQualifier || next === '<' || next === '>'));
  const parents = typeIndex === 0 ? declared.parents.filter(isAround).slice(0, MAX_PARENTS) : [];
  return { at, parts, typeIndex, isSure, parents: parents.map((parent) => parent.name) };
}

/** Every name after the imports that may mean a type which the file does not declare. */
export function usesOf(unit: Unit, cursor: Cursor): Use[] {
  const declared = declaredIn(unit, cursor);
  const uses: Use[] = [];
  for (let at = unit.bodyAt; at < cursor.length; at++) {
    const [before, word] = [cursor.word(at - 1), cursor.word(at)];
    const isInnerCreation = before === 'new' && cursor.word(at - 2) === '.';
    if (!isName(word) || before === '.' || before === '::' || isInnerCreation) continue;
    const use = useAt(cursor, at, declared);
    if (use) uses.push(use);
  }
  return uses;
}
