import type { Span } from '@adaptive-tests/core';
import { nameOf } from './names.ts';
import { partsOf, type Token } from './tokens.ts';

/** `a::b`, `a::b as c`, `a::*` or `a::{...}`, with its span in the text. */
export interface UseTree extends Span {
  /** Its own segments. The last may be `*` or `self`, and the first is empty after a leading `::`. */
  segments: string[];
  alias?: string;
  group?: UseTree[];
}

/** One name that a `use` brings in. */
export interface UseLeaf {
  tree: UseTree;
  /** The whole path, without a final `self`. */
  path: string[];
  /** The name that it binds, or `*`. */
  binds: string;
}

const MAX_DEPTH = 32;

function treeOf(tokens: readonly Token[], { start, end }: Span, depth: number): UseTree {
  const tree: UseTree = { segments: [], start: tokens[start]?.start ?? 0, end: tokens[end - 1]?.end ?? 0 };
  if (tokens[start]?.text === '::') tree.segments.push('');
  for (let at = start; at < end; at++) {
    const text = tokens[at]?.text ?? '';
    if (text === 'as') return { ...tree, alias: nameOf(tokens[at + 1]?.text ?? '_') };
    if (text === '{') {
      const parts = depth < MAX_DEPTH ? partsOf(tokens, at) : [];
      return { ...tree, group: parts.map((part) => treeOf(tokens, part, depth + 1)) };
    }
    if (text !== '::') tree.segments.push(nameOf(text));
  }
  return tree;
}

/** The tree of the `use` or `extern crate` whose keyword is at an index, and the index of its `;`. */
export function readUse(tokens: readonly Token[], keyword: number): { tree: UseTree; last: number } | undefined {
  const isExtern = tokens[keyword]?.text === 'extern';
  if (isExtern ? tokens[keyword + 1]?.text !== 'crate' : tokens[keyword]?.text !== 'use') return undefined;
  const start = keyword + (isExtern ? 2 : 1);
  for (let at = start, token = tokens[at]; token; token = tokens[++at]) {
    if (token.text === ';' && at > start) {
      const tree = treeOf(tokens, { start, end: at }, 0);
      if (isExtern) tree.segments = tree.segments[0] === 'self' ? ['crate'] : ['', ...tree.segments];
      return { tree, last: at };
    }
    if (token.text === 'use' || (token.kind !== 'word' && !['::', '{', '}', ',', '*'].includes(token.text))) break;
  }
  return undefined;
}

export function leavesOf(tree: UseTree, prefix: readonly string[] = []): UseLeaf[] {
  const path = [...prefix, ...tree.segments];
  if (tree.group) return tree.group.flatMap((member) => leavesOf(member, path));
  if (path.length > 1 && path.at(-1) === 'self') path.pop();
  return [{ tree, path, binds: tree.alias ?? path.at(-1) ?? '' }];
}
