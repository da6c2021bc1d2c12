import { readPreamble } from '../collect/members.ts';
import { MODIFIERS } from '../syntax/keywords.ts';
import type { Source } from '../syntax/source.ts';

const TYPE_MARKS = new Set(['?', '|', '&', '(', ')']);
const BEFORE_LIST = new Set(['extends', 'implements', 'insteadof', 'use']);

/** The indexes of the tokens that stand where only a class can: in a type, a list of parents, an attribute. */
export function classPositions(source: Source): Set<number> {
  const positions = new Set<number>();
  const typeEnd = (from: number): number => {
    let index = from;
    while (source.at(index).kind === 'name' || TYPE_MARKS.has(source.word(index))) index++;
    return index;
  };
  const mark = (from: number, to: number): void => {
    for (let index = from; index < to; index++) positions.add(index);
  };
  const markTyped = (from: number): void => {
    const start = readPreamble(source, from).end;
    const end = typeEnd(start);
    const isParameter = source.at(end).kind === 'variable' || source.word(end) === '...';
    if (isParameter && source.word(start) !== 'function' && source.word(start) !== 'fn') mark(start, end);
  };
  const markSignature = (keyword: number): void => {
    const opener = source.seek([keyword, keyword + 4], '(');
    for (const [from] of source.split(source.inside(opener))) markTyped(from);
    let colon = source.after(opener);
    if (source.word(colon) === 'use') colon = source.after(colon + 1);
    if (source.word(colon) === ':') mark(colon + 1, typeEnd(colon + 1));
  };

  for (const [index, { word }] of source.tokens.entries()) {
    if (word === 'new' || word === 'instanceof') positions.add(index + 1);
    else if (word === '::') positions.add(index - 1);
    else if (word === 'function' || word === 'fn') markSignature(index);
    else if (word === 'catch') mark(...source.inside(index + 1));
    else if (word === 'const') mark(index + 1, typeEnd(index + 1) - 1);
    else if (word === '#[') for (const [name] of source.split(source.inside(index))) positions.add(name);
    else if (MODIFIERS.has(word) && !MODIFIERS.has(source.word(index - 1))) markTyped(index);
    else if (BEFORE_LIST.has(word)) {
      for (let name = index + 1; name === index + 1 || source.word(name - 1) === ','; name += 2) positions.add(name);
    }
  }
  return positions;
}
