const SKIPPED = /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|`[^`]*`/;
// What is never closed, a character that Go lacks, a merge conflict, and an operator or a comma without its operand.
const FAULT = /\/\*|["'`#$?@\\]|<<<|===|(?:[=,]|&&|\|\|)(?=\s*[,;]|\s+=)|(?:[=+]|&&|\|\|)(?<!\+\+)(?=\s*[)\]}])/;
const TOKEN = new RegExp(`[()[\\]{}]|${SKIPPED.source}|(${FAULT.source})`, 'g');
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const TYPE_BODY = /\b(struct|interface)\s*$/;

function lineBreaks(text: string, start: number, end: number): string {
  let breaks = '';
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) breaks += '\n';
  return breaks;
}

/** Blanks what nests deeper than any real code does, and moves nothing. The parser would take minutes over it. */
export function flatten(text: string, limit: number): string {
  let result = '';
  let depth = 0;
  const blankTo = (end: number): void => {
    result += text.slice(result.length, end).replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if ('([{'.includes(token) && ++depth === limit) result += text.slice(result.length, index + 1);
    else if (token in OPENERS && depth-- === limit) blankTo(index);
  }
  if (depth >= limit) blankTo(text.length);
  return result + text.slice(result.length);
}

/**
 * Empties function bodies and composite literals, which are most of the parser's work, and keeps every line in its
 * place. A text with a fault that shows without a parser comes back whole, for the parser to say where.
 */
export function hollow(text: string): string {
  const open: string[] = [];
  let result = '';
  let copied = 0;
  let bodyDepth = 0;
  for (const { 0: token, 1: fault, index } of text.matchAll(TOKEN)) {
    if (fault) return text;
    if (token === '(' || token === '[' || token === '{') {
      open.push(token);
      if (bodyDepth > 0 || token !== '{' || TYPE_BODY.test(text.slice(Math.max(0, index - 24), index))) continue;
      bodyDepth = open.length;
      result += text.slice(copied, index + 1);
      copied = index + 1;
    } else if (token === ')' || token === ']' || token === '}') {
      if (open.length === bodyDepth) {
        result += lineBreaks(text, copied, index);
        [copied, bodyDepth] = [index, 0];
      }
      if (open.pop() !== OPENERS[token]) return text;
    }
  }
  return open.length > 0 ? text : result + text.slice(copied);
}
