import type { SyntaxNode } from '@lezer/common';
import { childNodes, type Item, oneLine, type Source, tokensOf } from './items.ts';
import { nameOf } from './names.ts';
import type { Token } from './tokens.ts';

export interface Signature {
  /** `&self`, `mut self` or `self: Pin<&mut Self>`, as written. */
  receiver: string | undefined;
  parameters: { name: string; type: Token[] }[];
  returns: Token[] | undefined;
  isAsync: boolean;
  isUnsafe: boolean;
  hasBody: boolean;
}

export interface Generic {
  name: string;
  /** Its declaration, without a default. */
  tokens: Token[];
}

export interface ImplHeader {
  type: Token[];
  trait: Token[] | undefined;
}

/** Splits at a mark outside all brackets, angle brackets included. */
export function splitAt(tokens: readonly Token[], mark: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.kind === 'open' || token.text === '<') depth++;
    if (token.kind === 'close' || token.text === '>') depth--;
    if (depth === 0 && token.text === mark) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The path that names a type or a bound: `&'a mut shop::Cart<T>` gives `shop::Cart`. A tuple or a slice has none. */
export function pathOfType(tokens: readonly Token[]): string | undefined {
  const isLeading = ({ kind, text }: Token): boolean =>
    kind === 'lifetime' || ['&', 'mut', 'dyn', '~', 'const'].includes(text);
  const begun = tokens.slice(tokens.findIndex((token) => !isLeading(token)));
  const end = begun.findIndex(({ kind, text }) => kind !== 'word' && text !== '::');
  const path = (end === -1 ? begun : begun.slice(0, end)).map(({ text }) => nameOf(text)).join('');
  return path === '' || path === 'for' ? undefined : path.replace(/::$/, '');
}

function childTokens(node: SyntaxNode, name: string, source: Source): Token[] {
  const child = node.getChild(name);
  return child ? tokensOf(child, source) : [];
}

/** The type of a field, constant or alias, or that which a function returns. */
export function typeOf({ node }: Item, source: Source): Token[] | undefined {
  const type = node.getChildren('Type').at(-1);
  return type && tokensOf(type, source);
}

export function signatureOf(item: Item, source: Source): Signature {
  const parts = childNodes(item.node).map(({ name }) => name);
  let receiver: string | undefined;
  const parameters: Signature['parameters'] = [];
  for (const node of childNodes(item.node.getChild('ParamList'))) {
    if (!node.name.endsWith('Parameter')) continue;
    const tokens = tokensOf(node, source);
    const [pattern = [], type = []] = splitAt(tokens, ':');
    if (pattern.at(-1)?.text === 'self') receiver = oneLine(tokens);
    else parameters.push({ name: nameOf(oneLine(pattern).replace(/^(ref |mut )+/, '')), type });
  }
  return {
    receiver,
    parameters,
    returns: typeOf(item, source),
    isAsync: parts.includes('async'),
    isUnsafe: parts.includes('unsafe'),
    hasBody: parts.includes('Block'),
  };
}

export function genericsOf({ node }: Item, source: Source): Generic[] {
  return splitAt(childTokens(node, 'TypeParamList', source).slice(1, -1), ',').map((declaration) => {
    const [tokens = []] = splitAt(declaration, '=');
    return { name: splitAt(tokens, ':')[0]?.at(-1)?.text ?? '', tokens };
  });
}

/** The predicates of an item's `where` clause. */
export function predicatesOf({ node }: Item, source: Source): Token[][] {
  return splitAt(childTokens(node, 'WhereClause', source).slice(1), ',');
}

export function supertraitsOf(item: Item, source: Source): string[] {
  const onSelf = predicatesOf(item, source).filter(([self, colon]) => self?.text === 'Self' && colon?.text === ':');
  const lists = [childTokens(item.node, 'TraitBounds', source).slice(1), ...onSelf.map((tokens) => tokens.slice(2))];
  return lists.flatMap((list) => splitAt(list, '+')).flatMap((bound) => pathOfType(bound) ?? []);
}

/** Nothing for a negative impl, which says what a type lacks. */
export function headerOf({ node }: Item, source: Source): ImplHeader | undefined {
  const parts = childNodes(node);
  const [type, trait] = node.getChildren('Type').reverse();
  const isNegative = trait && /!\s*$/.test(source.skeleton.text.slice(parts[0]?.to, trait.from + 1).replace(/\w$/, ''));
  return type && !isNegative ? { type: tokensOf(type, source), trait: trait && tokensOf(trait, source) } : undefined;
}
