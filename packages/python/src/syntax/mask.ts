const COMMENT_OR_QUOTE = /#[^\n]*|"""|'''|"|'/g;
const STOPS: Readonly<Record<string, RegExp>> = {
  '"""': /\\|"""/g,
  "'''": /\\|'''/g,
  '"': /[\\"\n]/g,
  "'": /[\\'\n]/g,
};
const TURNS = /[()[\]{}\n]/g;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function endOfString(text: string, start: number, stops: RegExp): number {
  stops.lastIndex = start;
  for (let stop = stops.exec(text); stop; stop = stops.exec(text)) {
    if (stop[0] !== '\\') return stop.index;
    stops.lastIndex++;
  }
  return text.length;
}

/** The text at the same length, with `#` for each character of a comment and `~` for each one inside a string. */
export function maskOf(text: string): string {
  const pattern = new RegExp(COMMENT_OR_QUOTE);
  let mask = '';
  let done = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [token] = match;
    const stops = STOPS[token];
    if (!stops) {
      mask += text.slice(done, match.index) + '#'.repeat(token.length);
      done = pattern.lastIndex;
      continue;
    }
    const end = endOfString(text, pattern.lastIndex, stops);
    mask += text.slice(done, pattern.lastIndex) + '~'.repeat(end - pattern.lastIndex);
    done = end;
    pattern.lastIndex = end + token.length;
  }
  return mask + text.slice(done);
}

/** A logical line: brackets and backslashes carry it over line ends. */
export interface Line {
  /** Where its indentation starts. */
  start: number;
  indent: number;
  /** Its mask, from the first word on. */
  code: string;
  isBalanced: boolean;
}

/** The logical lines of a mask that hold code. */
export function linesOf(mask: string): Line[] {
  const lines: Line[] = [];
  let [start, isBalanced] = [0, true];
  const awaited: string[] = [];
  const close = (end: number): void => {
    const code = mask.slice(start, end).trimStart();
    if (code && code[0] !== '#')
      lines.push({ start, indent: end - start - code.length, code, isBalanced: isBalanced && awaited.length === 0 });
    start = end + 1;
    isBalanced = true;
  };
  for (TURNS.lastIndex = 0; TURNS.test(mask); ) {
    const at = TURNS.lastIndex - 1;
    const character = mask.charAt(at);
    const closer = CLOSERS[character];
    if (closer) awaited.push(closer);
    else if (character !== '\n') isBalanced = awaited.pop() === character && isBalanced;
    else if (awaited.length === 0 && mask[at - 1] !== '\\') close(at);
  }
  close(mask.length);
  return lines;
}
