import type { Span } from '@adaptive-tests/core';
import { lineFinder } from '@adaptive-tests/core/kit';
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/rust';
import { innerAttributes, isTestOnly, type Meta, outerAttributes } from './attributes.ts';
import { nameOf } from './names.ts';
import { type Skeleton, skeletonOf } from './skeleton.ts';
import { indexAt, type Token, tokenize } from './tokens.ts';

/** How far a name may be used from. `self` is private. */
export type Reach = 'pub' | 'crate' | 'super' | 'self';

const KINDS = {
  FunctionItem: 'function',
  StructItem: 'struct',
  UnionItem: 'struct',
  EnumItem: 'enum',
  TraitItem: 'trait',
  TypeItem: 'type',
  AssociatedType: 'type',
  ConstItem: 'variable',
  StaticItem: 'variable',
  ModItem: 'module',
  ImplItem: 'impl',
  UseDeclaration: 'use',
  ExternCrateDeclaration: 'use',
  MacroInvocation: 'macroCall',
  MacroDefinition: 'macro',
  DeclarativeMacroItem: 'macro',
  FieldDeclaration: 'field',
  EnumVariant: 'variant',
} as const;

/** Its span begins at its first attribute. */
export interface Item extends Span {
  kind: ItemKind;
  name: string;
  line: number;
  reach: Reach;
  attributes: Meta[];
  /** It, or an item around it, is compiled only for tests. */
  testOnly: boolean;
  /** Absent where it has no braces: `mod cart;`. */
  children: Item[] | undefined;
  node: SyntaxNode;
}

export type ItemKind =
  | ('function' | 'struct' | 'enum' | 'trait' | 'type' | 'variable' | 'module')
  | ('impl' | 'use' | 'macroCall' | 'macro' | 'field' | 'variant');

export interface Source {
  text: string;
  tokens: Token[];
  /** The offsets of syntax nodes are in this. */
  skeleton: Skeleton;
  lineAt(offset: number): number;
}

export interface Parsed extends Source {
  items: Item[];
  /** The file's own `#![...]`. */
  attributes: Meta[];
  problem: string | undefined;
}

const KIND_OF: ReadonlyMap<string, ItemKind> = new Map(Object.entries(KINDS));
const NAMES = new Set(['BoundIdentifier', 'TypeIdentifier', 'Identifier', 'FieldIdentifier']);
const LISTS = new Set(['DeclarationList', 'FieldDeclarationList', 'EnumVariantList']);

export function childNodes(node: SyntaxNode | null | undefined): SyntaxNode[] {
  const children = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

export function tokensOf(node: SyntaxNode, { tokens, skeleton }: Source): Token[] {
  return tokens.slice(indexAt(tokens, skeleton.startOf(node.from)), indexAt(tokens, skeleton.endOf(node.to)));
}

/** Tokens as written, on one line and without comments. */
export function oneLine(tokens: readonly Token[]): string {
  return tokens.map(({ text, start }, at) => (start > (tokens[at - 1]?.end ?? start) ? ` ${text}` : text)).join('');
}

function reachOf(visibility: SyntaxNode | undefined, { skeleton: { text } }: Source): Reach {
  const written = visibility ? text.slice(visibility.from, visibility.to).replace(/\bin\b|\s/g, '') : 'pub(self)';
  if (written === 'pub') return 'pub';
  return written === 'pub(self)' ? 'self' : written === 'pub(super)' ? 'super' : 'crate';
}

function itemOf(node: SyntaxNode, kind: ItemKind, source: Source, isInTest: boolean): Item {
  const { tokens, skeleton } = source;
  const indexOf = ({ from }: SyntaxNode): number => indexAt(tokens, skeleton.startOf(from));
  const parts = childNodes(node);
  const name = kind === 'impl' ? undefined : parts.find((part) => NAMES.has(part.name));
  const list = kind === 'variant' ? undefined : parts.find((part) => LISTS.has(part.name));
  const { attributes, first } = outerAttributes(tokens, indexOf(node));
  if (list) attributes.push(...innerAttributes(tokens, indexOf(list) + 1));
  const testOnly = isInTest || isTestOnly(attributes);
  return {
    kind,
    name: name ? nameOf(tokens[indexOf(name)]?.text ?? '') : '',
    line: source.lineAt(skeleton.startOf((name ?? node).from)),
    start: tokens[first]?.start ?? 0,
    end: skeleton.endOf(node.to),
    reach: reachOf(parts[0]?.name === 'Vis' ? parts[0] : undefined, source),
    attributes,
    testOnly,
    children: list && itemsIn(list, source, testOnly),
    node,
  };
}

export function itemsIn(parent: SyntaxNode, source: Source, isInTest: boolean): Item[] {
  return childNodes(parent).flatMap((child) => {
    const node = child.name === 'ExpressionStatement' ? (child.firstChild ?? child) : child;
    const kind = KIND_OF.get(node.name);
    if (kind) return [itemOf(node, kind, source, isInTest)];
    if (node.name !== 'ForeignModItem') return [];
    // What an `extern` block declares belongs to the module around it, under the block's conditions.
    const { children = [], attributes } = itemOf(node, 'module', source, isInTest);
    const conditions = attributes.filter(({ name }) => name === 'cfg');
    return children.map((item) => ({ ...item, attributes: [...conditions, ...item.attributes] }));
  });
}

export function parse(text: string): Parsed {
  const { tokens, faultAt } = tokenize(text);
  const skeleton = skeletonOf(tokens);
  const source: Source = { text, tokens, skeleton, lineAt: lineFinder(text) };
  const tree = parser.parse(skeleton.text);
  let errorAt: number | undefined;
  for (const cursor = tree.cursor(); errorAt === undefined && cursor.next(); ) {
    // The grammar takes statements anywhere, but outside a function only a macro call is one.
    const isStray = cursor.name === 'ExpressionStatement' && cursor.node.firstChild?.name !== 'MacroInvocation';
    if (cursor.type.isError || isStray) errorAt = skeleton.startOf(cursor.from);
  }
  errorAt ??= faultAt;
  const attributes = innerAttributes(tokens, 0);
  return {
    ...source,
    items: itemsIn(tree.topNode, source, isTestOnly(attributes)),
    attributes,
    problem: errorAt === undefined ? undefined : `syntax error on line ${source.lineAt(errorAt)}`,
  };
}
