import { countBefore } from '@adaptive-tests/core/kit';
import { type Line, linesOf, maskOf } from './mask.ts';

/** A file without the bodies of its functions, which are most of the parser's work and declare nothing. */
export interface Skim {
  text: string;
  /** Where an offset of the shorter text is in the file. */
  offsetOf(offset: number): number;
}

const FUNCTION = /^(async\s+)?def\s/;
const BLOCK = /^(def|class|if|elif|else|for|while|with|try|except|finally)\b/;

const KEYWORDS = [
  'and|as|assert|async|await|case|class|def|del|elif|else|except|for|from|global|if|import|in|is|lambda|match|nonlocal',
  'not|or|raise|return|type|while|with|yield',
].join('|');
const FAULTS = [
  // A string that is never closed.
  /~$|[\s=(]["']$/m,
  // A character that Python lacks, or a merge conflict.
  /[$?`]|<<<|===/,
  // An operator or a comma without its operand.
  /[=,]\s*,|[=,]\s+=|[-+=%&|][ #]*(?:[)\]}]|$)/,
  // Two names in a row.
  new RegExp(`\\w (?<!\\b(?:${KEYWORDS}) )(?!(?:${KEYWORDS})\\b)\\w+(?![\\w"'])`),
];

/** The faults that show without a parser. A file with one is parsed whole, so that its warning has the line. */
function looksBroken({ code, isBalanced }: Line): boolean {
  return !isBalanced || (BLOCK.test(code) && !code.includes(':')) || FAULTS.some((fault) => fault.test(code));
}

export function skim(text: string): Skim | undefined {
  const lines = linesOf(maskOf(text));
  if (lines.some(looksBroken)) return undefined;
  let short = '';
  let done = 0;
  // For each body, where it stood in the shorter text, and how much is left out from there on.
  const cuts: { at: number; shift: number }[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [head, first] = [lines[index], lines[index + 1]];
    if (!head || !first || first.indent <= head.indent || !FUNCTION.test(head.code)) continue;
    while ((lines[index + 1]?.indent ?? 0) > head.indent) index++;
    const last = lines[index] ?? first;
    short += `${text.slice(done, first.start + first.indent)}0`;
    done = last.start + last.indent + last.code.length;
    cuts.push({ at: short.length - 1, shift: done - short.length });
  }
  return {
    text: short + text.slice(done),
    offsetOf(offset) {
      return offset + (cuts[countBefore(cuts, ({ at }) => at <= offset) - 1]?.shift ?? 0);
    },
  };
}
