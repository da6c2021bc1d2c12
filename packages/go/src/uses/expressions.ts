import type { ValueId } from '@adaptive-tests/core';
import type { UsesBuilder } from '@adaptive-tests/core/kit';
import { type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { ELEMENT, field, KEY, partsOf, type Types } from './types.ts';

export interface Walker {
  uses: UsesBuilder;
  types: Types;
  /** Notes all that a node uses, and gives its value. */
  read(node: Node | undefined): ValueId;
}

export const inside = ({ uses }: Walker, of: ValueId, name: string = ELEMENT): ValueId =>
  uses.value({ kind: 'member', of, name });

/** The braces of a composite literal. Those inside it may leave their type out. */
function readElements(walker: Walker, body: Node | undefined, literal: ValueId): ValueId {
  const { uses, types } = walker;
  const element = types.elements.get(literal);
  const read = (wrapper: Node | undefined, implied: ValueId): void => {
    const node = wrapper?.type === 'literal_element' ? partsOf(wrapper)[0] : wrapper;
    if (node?.type === 'literal_value') types.descend(node, () => readElements(walker, node, implied));
    else walker.read(node);
  };
  for (const part of partsOf(body)) {
    const [key, value] = part.type === 'keyed_element' ? partsOf(part) : [undefined, part];
    const [name] = partsOf(key);
    if (name?.type === 'identifier' && element === undefined) uses.member(literal, name.text, spanOf(name));
    else read(key, inside(walker, literal, KEY));
    read(value, element ?? inside(walker, literal));
  }
  return literal;
}

function readCall(walker: Walker, node: Node): ValueId {
  const { uses, types } = walker;
  const [callee, given] = [field(node, 'function'), partsOf(field(node, 'arguments'))];
  const builtin = callee?.type === 'identifier' && !uses.isDeclared(callee.text) ? callee.text : '';
  const target = walker.read(callee);
  const [first = uses.unknown] = given.map(walker.read);
  if (builtin === 'new' || builtin === 'make') return types.valueOf(given[0], true);
  if (builtin === 'append') return first;
  // A lone call may give several results, each of them an argument.
  const spreads =
    given.at(-1)?.type === 'variadic_argument' || (given.length === 1 && given[0]?.type === 'call_expression');
  return uses.call(target, node.startIndex, spreads ? {} : { positional: given.length });
}

export function readExpression(walker: Walker, node: Node): ValueId | undefined {
  const { uses, types, read } = walker;
  const { type } = node;
  switch (type) {
    case 'identifier':
      return types.named(node.text);
    case 'selector_expression': {
      const [operand, name] = [field(node, 'operand'), field(node, 'field')];
      if (!name?.text) return void read(operand);
      const imported = operand?.type === 'identifier' ? types.imported(operand.text, name.text) : undefined;
      return imported ?? uses.member(read(operand), name.text, spanOf(name));
    }
    case 'call_expression':
      return readCall(walker, node);
    case 'composite_literal': {
      const written = field(node, 'type');
      if (written && /^(type_identifier|qualified_type|generic_type)$/.test(written.type))
        uses.call(types.typeOf(written), node.startIndex);
      return readElements(walker, field(node, 'body'), types.valueOf(written, true));
    }
    case 'type_assertion_expression':
    case 'type_conversion_expression':
      read(field(node, 'operand'));
      return types.valueOf(field(node, 'type'));
    default: {
      const [first = uses.unknown] = partsOf(node).map(read);
      const operator = type === 'unary_expression' ? field(node, 'operator')?.text : undefined;
      if (type === 'index_expression' || operator === '<-') return inside(walker, first);
      if (/^(parenthesized|slice)_expression$/.test(type) || operator === '&' || operator === '*') return first;
      return /_literal$|^(true|false)$/.test(type) ? uses.foreign : undefined;
    }
  }
}
