/** The words of each `verb` directive of a go.mod or go.work, whether it stands alone or in a block. */
export function directives(text: string, verb: string): string[][] {
  const found: string[][] = [];
  let block: string | undefined;
  for (const line of text.split(/\r?\n/)) {
    const tokens = line.match(/"[^"]*"|`[^`]*`|\/\/.*|[()]|=>|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const words = tokens.filter((word) => !word.startsWith('//')).map((word) => word.replace(/^["`]|["`]$/g, ''));
    if (words[0] === ')') block = undefined;
    else if (words[1] === '(') block = words[2] === ')' ? undefined : words[0];
    else if (block === verb && words.length > 0) found.push(words);
    else if (!block && words[0] === verb) found.push(words.slice(1));
  }
  return found;
}
