import { nestsDeeperThan } from '@adaptive-tests/core/kit';

const MOST_BRACKETS = 200;
const MOST_LINKS = 1500;

/** The parser also recurses along `a + b + …`, `!!…`, `a.b().c()…`, `else if`, type arguments and JSX, with no bracket left open. */
function chainsFurtherThan(text: string, limit: number): boolean {
  const outer: number[] = [];
  let [links, tags] = [0, 0];
  for (const [token] of text.matchAll(
    /<\/|\/>|;\s*else\b|[-+*/%!~?:.=&|^<`,;()[\]{}]|\b(?:new|await|typeof|void|delete|yield|keyof|as|do|if|else|while|for)\b/g,
  )) {
    if (token === '<') tags++;
    else if (token === '</' || token === '/>') tags = Math.max(0, tags - 2);
    if (token === ',' || token === ';') links = 0;
    else if ('([{'.includes(token)) {
      outer.push(links + 1);
      links = 0;
    } else if (')]}'.includes(token)) links = outer.pop() ?? 0;
    else links++;
    if (links > limit || tags > limit) return true;
  }
  return false;
}

/** oxc is native code, so running out of stack would end the process. */
export function isHazardous(text: string): boolean {
  return nestsDeeperThan(text, MOST_BRACKETS) || (text.length > MOST_LINKS && chainsFurtherThan(text, MOST_LINKS));
}
