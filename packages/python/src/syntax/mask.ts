const COMMENT_OR_QUOTE = /#.*|"""|'''|"|'/g;

function endOfString(text: string, start: number, quote: string): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text.startsWith(quote, at) || (text[at] === '\n' && quote.length === 1)) return at;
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
    if (token.startsWith('#')) {
      mask += text.slice(done, match.index) + '#'.repeat(token.length);
      done = pattern.lastIndex;
      continue;
    }
    const end = endOfString(text, pattern.lastIndex, token);
    mask += text.slice(done, pattern.lastIndex) + '~'.repeat(end - pattern.lastIndex);
    done = end;
    pattern.lastIndex = end + token.length;
  }
  return mask + text.slice(done);
}
