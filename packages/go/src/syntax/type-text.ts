// Types are kept as text, which is small to cache. These functions take that text apart again.

const KEYWORD = /^(chan|func|interface|map|struct)$/;
const NAME = /(?<![\p{L}\d_])[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)?/gu;
const NAMED = /^([\p{L}_][\p{L}\d_]*)(?: |(?=\*|\.\.\.|\[\]))(.+)$/u;

/** On one line, without comments, spaced as gofmt would. */
export function tidy(type: string): string {
  if (!/\s/.test(type)) return type;
  return type
    .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/([([]|\*(?![^[\]]*\])|\bfunc(?= \()|\](?= [\p{L}*[])) /gu, '$1')
    .replace(/,? ([)\]])/g, '$1')
    .replace(/\b(interface|struct) ?\{ ?\}/g, '$1{}');
}

/** The parts of a list that commas divide outside all brackets. */
function splitList(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of list) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** The types in a list of parameters or results: `a, b int` gives `int` twice. */
function typesIn(list: string): string[] {
  const types: string[] = [];
  let shared: string | undefined;
  for (const part of splitList(list).reverse()) {
    const [, name = 'func', type] = NAMED.exec(part) ?? [];
    if (!KEYWORD.test(name)) shared = type;
    types.unshift(shared ?? part);
  }
  return types;
}

export function resultTypes(results = ''): string[] {
  return results.startsWith('(') ? typesIn(results.slice(1, -1)) : splitList(results);
}

/** Without the names that the function types in it give their parameters and results. */
export function withoutParameterNames(type: string): string {
  const outer: string[] = [];
  let text = '';
  for (const character of type) {
    if (character === '(') {
      outer.push(text);
      text = '';
    } else if (character === ')') {
      const [before, types] = [outer.pop() ?? '', typesIn(text)];
      text = before.endsWith(') ') && types.length === 1 ? before + types[0] : `${before}(${types.join(', ')})`;
    } else text += character;
  }
  return text;
}

/** The plain and qualified names in a type. */
export function namesIn(type: string): string[] {
  return (type.match(NAME) ?? []).filter((name) => !KEYWORD.test(name));
}

export function replaceNames(type: string, replace: (name: string) => string | undefined): string {
  return type.replace(NAME, (name) => replace(name) ?? name);
}

/** The name of a type, without a pointer or type arguments: `*list.List[T]` gives `list.List`. */
export function baseName(type: string): string | undefined {
  const name = /^[(*]*([\p{L}_][\p{L}\d_.]*)(?:\[.*\])?\)*$/u.exec(type)?.[1];
  return name && !KEYWORD.test(name) ? name : undefined;
}

/** What stands in the square brackets after a type's name. */
export function typeArguments(type: string): string[] {
  return splitList(/\[(.*)\]/.exec(type)?.[1] ?? '');
}
