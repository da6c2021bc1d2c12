import type { Parameter } from '@adaptive-tests/core';
import type { Range, Source } from '../syntax/source.ts';
import { ASSIGNMENTS } from '../syntax/statements.ts';

/** What one assignment says of the symbol at an index. */
export type Assignment = { index: number } & (
  | { says: 'function'; parameters?: Parameter[] }
  | { says: 'value' | 'usage' }
  | { says: 'options' | 'attributes'; value: Range }
);

const MAKES_FUNCTION = new Set(['Function', 'Compile', 'FunctionCompile', 'LibraryFunctionLoad']);
const MOST_WRAPPERS = 12;

function parameterOf(source: Source, [from, to]: Range, position: number): Parameter {
  const tokens = source.tokens.slice(from, Math.min(to, from + 4));
  const blank = tokens.slice(0, 3).find(({ kind }) => kind === 'blank')?.text ?? '';
  const isOptions = tokens.some(({ text }) => text === 'OptionsPattern');
  const isNamed = source.at(from).kind === 'symbol' && /^[_:]/.test(source.word(from + 1));
  const type = blank.replace(/^_+\.?/, '');
  const hasDefault = blank === '_.' || source.seek([from + (isNamed ? 2 : 1), to], ':') < to;
  return {
    name: isNamed ? source.word(from) : isOptions ? 'options' : `argument${position + 1}`,
    ...(type && { type }),
    ...((isOptions || hasDefault || blank.startsWith('___')) && { optional: true }),
    ...((isOptions || blank.startsWith('__')) && { variadic: true }),
  };
}

/** A left side without its condition, its name, `HoldPattern` and parentheses. */
function bare(source: Source, left: Range): Range {
  let range = left;
  for (let round = 0; round < MOST_WRAPPERS; round++) {
    const from = source.word(range[0] + 1) === ':' ? range[0] + 2 : range[0];
    range = [from, source.seek([from, range[1]], '/;', '?')];
    const call = source.call(range);
    const inner = call?.head === 'HoldPattern' ? call.args[0] : source.group(range, '(');
    if (!inner) break;
    range = inner;
  }
  return range;
}

function isFunction(source: Source, value: Range): boolean {
  const [, to] = source.group(value, '(') ?? value;
  return (
    source.word(to - 1) === '&' || source.word(value[0] + 1) === '|->' || MAKES_FUNCTION.has(source.word(value[0]))
  );
}

function assignedBy(source: Source, left: Range, value: Range): Assignment[] {
  const [index, to] = left;
  if (source.group(left, '{')) {
    return source.items(left).flatMap((item) => (source.symbol(item) ? [{ index: item[0], says: 'value' }] : []));
  }
  if (source.at(index).kind !== 'symbol') return [];
  if (source.symbol(left)) return [{ index, says: isFunction(source, value) ? 'function' : 'value' }];
  if (source.word(index + 1) === '::') return source.word(index + 2) === 'usage' ? [{ index, says: 'usage' }] : [];
  const call = source.call(left);
  const [subject] = call?.args ?? [];
  const says = call?.head === 'Options' ? 'options' : call?.head === 'Attributes' ? 'attributes' : undefined;
  if (says) return subject && source.symbol(subject) ? [{ index: subject[0], says, value }] : [];
  const isApplied = source.word(index + 1) === '[' && source.word(index + 2) !== '[';
  const isCurried = isApplied && source.word(source.after(index + 1)) === '[';
  if (!isCurried && (!call || source.word(index + 2) === '[' || source.word(to - 2) === '//')) return [];
  const args = call?.args ?? source.split(source.inside(index + 1));
  return [{ index, says: 'function', parameters: args.map((arg, position) => parameterOf(source, arg, position)) }];
}

/** `f[g[x_]] ^:= …` defines `g`. */
function upValues(source: Source, left: Range): Assignment[] {
  return (source.call(left)?.args ?? []).flatMap((arg) => {
    const range = bare(source, arg);
    return source.symbol(range) || source.call(range) ? [{ index: range[0], says: 'function' }] : [];
  });
}

/** What a statement assigns, each link of `a = b = 1` included. Nothing where it is no assignment. */
export function assignmentsIn(source: Source, [start, to]: Range): Assignment[] {
  const found: Assignment[] = [];
  for (let from = start; ; ) {
    const operator = source.seek([from, to], ...ASSIGNMENTS);
    if (operator === to) return found;
    const isTagged = source.word(from + 1) === '/:';
    const left = bare(source, [isTagged ? from + 2 : from, operator]);
    const own = assignedBy(source, left, [operator + 1, to]);
    if (isTagged) {
      const ofTag = own.filter(({ index }) => source.word(index) === source.word(from));
      found.push(...(ofTag.length > 0 ? ofTag : [{ index: from, says: 'function' as const }]));
    } else for (const one of source.word(operator).startsWith('^') ? upValues(source, left) : own) found.push(one);
    // What follows `:=` runs only when it is called.
    if (source.word(operator) !== '=') return found;
    from = operator + 1;
  }
}
