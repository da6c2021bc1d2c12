import type { Span } from '@adaptive-tests/core';
import { childrenOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { argumentsOf, dottedName, field } from '../syntax/nodes.ts';

export interface Word extends Span {
  text: string;
  /** It is the string of `patch.object(cart, "total")`. */
  isPatched?: boolean;
}

/** A place that uses an imported name, with the attributes that follow it: `cart.Cart.total`. */
export type Use = [Word, ...Word[]];

// No module is nested deeper, and each step up the tree costs a walk down it.
const LONGEST_USE = 30;
const PATCHES_ATTRIBUTE = /(^|\.)patch\.object$|\.(setattr|delattr|spy)$/;
const DOTTED = /^[\p{ID_Continue}]+(\.[\p{ID_Continue}]+)*/u;

const wordOf = (node: Node): Word => ({ ...spanOf(node), text: node.text });

/** The text between the quotes of a string that has no escape or interpolation. */
export function contentOf(node: Node | undefined): Word | undefined {
  const [, content, end, more] = node?.type === 'string' ? childrenOf(node) : [];
  return content?.type === 'string_content' && end && !more ? wordOf(content) : undefined;
}

function patchedWord(owner: Node): Word[] {
  const list = owner.parent;
  if (list?.type !== 'argument_list') return [];
  if (!PATCHES_ATTRIBUTE.test(dottedName(field(list.parent, 'function')) ?? '')) return [];
  const [target, name] = argumentsOf(list).positional;
  const word = target?.id === owner.id ? contentOf(name) : undefined;
  return word && /^[\p{ID_Continue}]+$/u.test(word.text) ? [{ ...word, isPatched: true }] : [];
}

/** An attribute, a keyword, a declared name and a part of an import are no uses. */
function useInCode(identifier: Node): Use | undefined {
  const { parent } = identifier;
  if (!parent || /parameters$|^typed_parameter$|splat_pattern$|^aliased_import$/.test(parent.type)) return undefined;
  if ([field(parent, 'name'), field(parent, 'attribute')].some((node) => node?.id === identifier.id)) return undefined;
  const use: Use = [wordOf(identifier)];
  if (parent.type === 'dotted_name') {
    const [first, ...rest] = childrenOf(parent);
    const isUse = first?.id === identifier.id && !parent.parent?.type.includes('import');
    return isUse ? [use[0], ...rest.map(wordOf)] : undefined;
  }
  let chain = identifier;
  for (let outer: Node | null = parent; outer?.type === 'attribute' && use.length < LONGEST_USE; outer = outer.parent) {
    const attribute = field(outer, 'attribute');
    if (attribute) use.push(wordOf(attribute));
    chain = outer;
  }
  return [...use, ...patchedWord(chain)];
}

/** A name in a quoted annotation: `def pay(cart: "Cart")`. */
function useInAnnotation(content: Node, start: number): Use | undefined {
  const annotation = content.parent?.parent;
  const within = start - content.startIndex;
  if (annotation?.type !== 'type' || content.text[within - 1] === '.') return undefined;
  if (/^(Literal|Annotated)\b/.test(annotation.parent?.parent?.text ?? '')) return undefined;
  const dotted = DOTTED.exec(content.text.slice(within))?.[0] ?? '';
  const [first, ...rest] = [...dotted.matchAll(/[^.]+/g)].map(({ 0: text, index }) => {
    return { text, start: start + index, end: start + index + text.length };
  });
  return first && [first, ...rest];
}

/** The uses of the names that are wanted, in order. */
export function usesIn(root: Node, text: string, isWanted: (name: string) => boolean): Use[] {
  const uses: Use[] = [];
  for (const { 0: word, index } of text.matchAll(/[\p{ID_Continue}]+/gu)) {
    const node = isWanted(word) ? root.namedDescendantForIndex(index, index + word.length) : undefined;
    const type = node?.type;
    const use =
      node && (type === 'identifier' ? useInCode(node) : type === 'string_content' && useInAnnotation(node, index));
    if (use) uses.push(use);
  }
  return uses;
}

/** Whether a use spells out the whole of what a plain `import a.b.c` names. */
export function spellsOut(use: Use, dotted: string): boolean {
  return dotted.split('.').every((part, index) => use[index]?.text === part && !use[index].isPatched);
}
