import { endOfMatch, lineEndAt } from '@adaptive-tests/core/kit';

/** A syntax error, at an offset in the text. */
export interface SyntaxProblem {
  offset: number;
  message: string;
}

/** The tokens of a text, without comments. Each sign is a token of its own, apart from `...`, `::` and `->`. */
export interface Lexed {
  words: string[];
  starts: number[];
  ends: number[];
  syntaxProblem?: SyntaxProblem;
}

const WORD = /(?:[\w$\u0080-\uffff]+|\\u+[\da-fA-F]{4})+/y;
const NUMBER = /\d[\w.]*/y;
const STRING_STOP = /["\\\n]/g;
const CHARACTER_STOP = /['\\\n]/g;
const TEXT_BLOCK_STOP = /"""|\\/g;
const LONG_SIGN = /\.\.\.|::|->/y;
const STRAY_SIGNS = '#`\\';

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36 || code > 127;
}

/** Whether a token is a name or a keyword. */
export function isWord(token: string): boolean {
  return isLetter(token.charCodeAt(0));
}

export function decodeUnicode(text: string): string {
  return text.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (all, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : all,
  );
}

/** The offset after a literal's closing quote, or -1 where it has none. */
function endOfQuoted(text: string, start: number): number {
  const isBlock = text.startsWith('"""', start);
  const stop = isBlock ? TEXT_BLOCK_STOP : text[start] === '"' ? STRING_STOP : CHARACTER_STOP;
  stop.lastIndex = start + (isBlock ? 3 : 1);
  while (stop.test(text)) {
    const last = text[stop.lastIndex - 1];
    if (last !== '\\') return last === '\n' ? -1 : stop.lastIndex;
    stop.lastIndex++;
  }
  return -1;
}

function endOfToken(text: string, start: number, code: number): number {
  if (isLetter(code) || code === 92) return endOfMatch(WORD, text, start) ?? start + 1;
  if (isDigit(code)) return endOfMatch(NUMBER, text, start) ?? start + 1;
  if (code === 34 || code === 39) return endOfQuoted(text, start);
  const mayBeLong = code === 46 || code === 58 || code === 45;
  return (mayBeLong && endOfMatch(LONG_SIGN, text, start)) || start + 1;
}

export function lex(text: string): Lexed {
  const lexed: Lexed = { words: [], starts: [], ends: [] };
  const hasEscapes = text.includes('\\u');
  let at = text.startsWith('#!') ? lineEndAt(text, 0) : 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code <= 32) at++;
    else if (code === 47 && text[at + 1] === '/') at = lineEndAt(text, at);
    else if (code === 47 && text[at + 1] === '*') {
      const close = text.indexOf('*/', at + 2);
      if (close === -1) lexed.syntaxProblem ??= { offset: at, message: 'a comment is never closed' };
      at = close === -1 ? text.length : close + 2;
    } else {
      let end = endOfToken(text, at, code);
      if (end === -1) {
        lexed.syntaxProblem ??= { offset: at, message: 'a quote is never closed' };
        end = lineEndAt(text, at);
      }
      const word = text.slice(at, end);
      if (end === at + 1 && STRAY_SIGNS.includes(word))
        lexed.syntaxProblem ??= { offset: at, message: `unexpected ${word}` };
      lexed.words.push(hasEscapes && code !== 34 && code !== 39 && word.includes('\\') ? decodeUnicode(word) : word);
      lexed.starts.push(at);
      lexed.ends.push(end);
      at = end;
    }
  }
  return lexed;
}
