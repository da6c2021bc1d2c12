import type { ValueId } from '@adaptive-tests/core';
import { type UsesBuilder, wordSet } from '@adaptive-tests/core/kit';
import { child, children, type Node, nameOf } from '../syntax/tree.ts';

/** What the names in a type mean where it is written. */
export interface TypeContext {
  uses: UsesBuilder;
  instanceOf(written: string): ValueId;
}

const SCALARS = wordSet('int integer float double bool boolean true string resource void never');
const LISTS = /^(?:array|iterable|(?:non-empty-)?list|non-empty-array|\\?(?:Generator|Iterator|Traversable))<(.*)>$/;
/** Parts of a union or an intersection that do not say whose members a value has. */
const SAYS_NOTHING = /^(?:null|false|(?:[\w\\]*[\\_])?(?:MockObject|Stub|(?:Legacy)?MockInterface|ObjectProphecy))$/i;
const DOUBLE_OF = /^[\w\\]*(?:MockObject|ObjectProphecy)<(.*)>$/;
const LONGEST = 400;

/** Splits at the marks that are outside brackets. */
function splitOutside(text: string, marks: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    if ('<({'.includes(letter)) depth++;
    else if ('>)}'.includes(letter)) depth--;
    if (depth === 0 && marks.test(letter)) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** A declared type, spelled as a doc comment would have it. */
export function typeText(node: Node): string {
  if (node.kind.endsWith('type')) return children(node, 'types').map(typeText).join('|');
  return node.kind.endsWith('reference') ? nameOf(node) || node.kind.replace('reference', '') : nameOf(node);
}

export function docOf(node: Node): string {
  const comments = [node, ...children(node, 'attrGroups'), child(node, 'name')].flatMap((holder) =>
    children(holder, 'leadingComments'),
  );
  return String(comments.findLast(({ kind }) => kind === 'commentblock')?.value ?? '');
}

/** The type and the variable, if one follows, of each `@tag` in a doc comment. */
export function tagsIn(doc: string, tag: string): { type: string; variable: string | undefined }[] {
  return [...doc.matchAll(new RegExp(String.raw`@(?:psalm-|phpstan-)?${tag}[ \t]+(.{1,${LONGEST}})`, 'g'))].map(
    ([, rest = '']) => {
      const [first = '', second = ''] = splitOutside(
        rest.replace(/\*\/.*/, '').replace(/ ?([|&]) ?(?!\$)/g, '$1'),
        /\s/,
      );
      const [type, variable] = /^\$(?!this\b)/.test(first) ? [second, first] : [first, second];
      return { type, variable: /^[&.]*\$(\w+)/.exec(variable)?.[1] };
    },
  );
}

/** A value of a type. Nothing where the type leaves that open, as `mixed` and a bare `array` do. */
export function valueOfType(text: string, context: TypeContext): ValueId | undefined {
  const { uses } = context;
  const parts = splitOutside(text.replace(/^\?/, ''), /[|&]/).filter((part) => !SAYS_NOTHING.test(part));
  const [type] = parts;
  if (!type || /^(mixed|object|array|iterable|callable|\\?Closure)$/i.test(type)) return undefined;
  if (parts.length > 1) return uses.unknown;
  if (SCALARS.has(type.toLowerCase())) return uses.foreign;
  const doubled = DOUBLE_OF.exec(type)?.[1];
  if (doubled) return valueOfType(doubled, context);
  const listed = type.endsWith('[]') ? type.slice(0, -2) : splitOutside(LISTS.exec(type)?.[1] ?? '', /,/)[1];
  const itemType = listed ?? LISTS.exec(type)?.[1];
  if (itemType)
    return uses.value({ kind: 'container', parts: { item: valueOfType(itemType, context) ?? uses.unknown } });
  const name = /^([$\\]?[\w\x80-\uffff\\]+)(?:<.*>)?$/.exec(type)?.[1];
  return name ? context.instanceOf(name) : uses.unknown;
}
