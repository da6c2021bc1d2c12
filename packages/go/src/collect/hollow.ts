const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`[^`]*`?|[()[\]{}]/g;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
const TYPE_BODY = /\b(struct|interface)\s*$/;

function lineBreaks(text: string, start: number, end: number): string {
  let breaks = '';
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) breaks += '\n';
  return breaks;
}

/**
 * Empties function bodies and composite literals, which are most of the parser's work, and keeps every line in its
 * place. A text whose brackets do not match comes back whole, for the parser to say where.
 */
export function hollow(text: string): string {
  const open: string[] = [];
  let result = '';
  let copied = 0;
  let bodyDepth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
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
