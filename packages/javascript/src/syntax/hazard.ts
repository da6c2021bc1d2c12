import { nestsDeeperThan } from '@adaptive-tests/core/kit';

const MOST_BRACKETS = 200;
const MOST_LINKS = 1500;
const TOKEN =
  /<\/|\/>|;\s*else\b|[-+*/%!~?:.=&|^<`,;()[\]{}]|\b(?:new|await|typeof|void|delete|yield|keyof|as|do|if|else|while|for)\b/g;

/** The parser also recurses along `a + b + …`, `!!…`, `a.b().c()…`, `else if`, type arguments and JSX. */
function chainsFurtherThan(text: string, limit: number): boolean {
  // For each open bracket, the links that led to it. A comma or a semicolon starts again from there.
  const floors: number[] = [];
  let [links, tags] = [0, 0];
  for (const token of text.match(TOKEN) ?? []) {
    if (token === '<') tags++;
    else if (token === '</' || token === '/>') tags = Math.max(0, tags - 2);
    if (token === ',' || token === ';') links = floors.at(-1) ?? 0;
    else if (token === '(' || token === '[' || token === '{') floors.push(++links);
    else if (token === ')' || token === ']' || token === '}') links = floors.pop() ?? 0;
    else links++;
    if (links > limit || tags > limit) return true;
  }
  return false;
}

/** oxc is native code, so running out of stack would end the process. */
export function isHazardous(text: string): boolean {
  return nestsDeeperThan(text, MOST_BRACKETS) || (text.length > MOST_LINKS && chainsFurtherThan(text, MOST_LINKS));
}
