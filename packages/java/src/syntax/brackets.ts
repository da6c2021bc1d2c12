import { lineEndAt } from '@adaptive-tests/core/kit';
import { isWord, type Lexed, type SyntaxProblem } from './tokens.ts';

export interface Groups {
  /** For each opening bracket, the index of the token after its group. Zero for all other tokens. */
  after: Int32Array;
  syntaxProblem?: SyntaxProblem;
}

function closerOf(word: string | undefined): string | undefined {
  return word === '(' ? ')' : word === '{' ? '}' : word === '[' ? ']' : undefined;
}

const isCloser = (word: string): boolean => word === ')' || word === '}' || word === ']';

/** Each token's indentation, which is that of its line, and whether it is the first there. */
function indentation(text: string, { starts }: Lexed): { width: number; isFirst: boolean }[] {
  let [lineStart, lineEnd, width] = [0, -1, 0];
  return starts.map((start) => {
    const isFirst = start > lineEnd;
    while (start > lineEnd) {
      lineStart = lineEnd + 1;
      lineEnd = lineEndAt(text, lineStart);
    }
    if (isFirst) width = start - lineStart;
    return { width, isFirst };
  });
}

/** Where brackets do not balance, a group also ends where the indentation leaves it, so later members are kept. */
function groupsByIndentation(text: string, lexed: Lexed): Int32Array {
  const { words } = lexed;
  const lines = indentation(text, lexed);
  const after = new Int32Array(words.length);
  const open: number[] = [];
  const close = (next: number): void => {
    after[open.pop() ?? 0] = next;
  };
  const top = (): number => open.at(-1) ?? 0;
  for (const [at, word] of words.entries()) {
    const { width = 0, isFirst = false } = lines[at] ?? {};
    const limit = word === '}' ? width + 1 : isWord(word) || word === '@' ? width : Infinity;
    while (isFirst && open.length > 1 && (lines[top()]?.width ?? 0) >= limit) close(at);
    while (word === '}' && open.length > 0 && words[top()] !== '{') close(at);
    if (closerOf(word)) open.push(at);
    else if (open.length > 0 && word === closerOf(words[top()])) close(at + 1);
  }
  while (open.length > 0) close(words.length);
  return after;
}

export function groupBrackets(text: string, lexed: Lexed): Groups {
  const { words, starts } = lexed;
  const after = new Int32Array(words.length);
  const open: number[] = [];
  const failure = (at: number, message: string): Groups => ({
    after: groupsByIndentation(text, lexed),
    syntaxProblem: { offset: starts[at] ?? 0, message },
  });
  const unclosed = (at: number): Groups => failure(at, `${words[at]} is never closed`);
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    if (word.length > 1) continue;
    if (closerOf(word)) open.push(at);
    else if (isCloser(word)) {
      const opener = open.pop();
      if (opener === undefined) return failure(at, `unexpected ${word}`);
      if (closerOf(words[opener]) !== word) return unclosed(opener);
      after[opener] = at + 1;
    }
  }
  const left = open.pop();
  return left === undefined ? { after } : unclosed(left);
}

const NEEDS_OPERAND = new Set('=.*/%&|^!~?');

/** Bodies are not parsed, but an expression that stops short shows in two tokens: `x = ;`. */
export function missingOperand({ words, starts }: Lexed): SyntaxProblem | undefined {
  for (let at = 1; at < words.length; at++) {
    const word = words[at] ?? '';
    if (word !== ';' && word !== ',' && !isCloser(word)) continue;
    const [second, last = ''] = [words[at - 2], words[at - 1]];
    const isWildcard = (last === '*' && second === '.') || (last === '?' && word === ',');
    const isSum = (last === '+' || last === '-') && second !== last;
    if ((NEEDS_OPERAND.has(last) && !isWildcard) || isSum || (last === ',' && word === ')'))
      return { offset: starts[at] ?? 0, message: `unexpected ${word}` };
  }
  return undefined;
}
