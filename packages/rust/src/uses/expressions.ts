import type { ValueId } from '@adaptive-tests/core';
import type { SyntaxNode } from '@lezer/common';
import { conditionsOf, outerAttributes } from '../syntax/attributes.ts';
import { childNodes, tokensOf } from '../syntax/items.ts';
import { futureOf, listOf, optionOf, standardType, tupleOf } from './containers.ts';
import { readBlockItems } from './items.ts';
import { macroValue, rangeOf } from './macros.ts';
import { bind, fieldValue, pathValue, structOf } from './members.ts';
import { childrenOf, hiddenMember, ITEM, instanceOf, nested, OUTPUT, type Place, wordOf } from './place.ts';
import { pathOf, valueOfType } from './types.ts';

const WRAPPER = /^(Box|Arc|Rc|RefCell|Mutex|RwLock)$/;
const LITERAL = /^(String|RawString|Char|Boolean|Integer|Float|UnitExpression)$/;

const valuesIn = (node: SyntaxNode | null, place: Place): ValueId[] =>
  childrenOf(node, 'Expression').map((child) => readValue(child, place));

/** Whether `return` may give a closure or an `async` block another value than its last expression. */
const mayReturn = (node: SyntaxNode, place: Place): boolean =>
  tokensOf(node, place).some(({ text }) => text === 'return');

function blockValue(node: SyntaxNode, outer: Place): ValueId {
  const { uses } = outer;
  return uses.inBlock(() => {
    const place = readBlockItems(node, outer);
    let last = uses.nothing;
    for (const statement of childNodes(node)) {
      if (!/^(LetDeclaration|ExpressionStatement|MacroInvocation)$/.test(statement.name)) continue;
      const value = readValue(statement.name === 'ExpressionStatement' ? statement.firstChild : statement, place);
      last = statement.lastChild?.name === ';' ? uses.nothing : value;
    }
    return last;
  });
}

/** A `let` or a parameter. */
export function declare(node: SyntaxNode, place: Place, otherwise: ValueId = place.uses.unknown): void {
  const after = (mark: string): SyntaxNode | null | undefined => node.getChild(mark)?.nextSibling;
  const [type, initial] = [after(':'), after('=')];
  const value = initial ? readValue(initial, place) : otherwise;
  readValue(after('else'), place);
  // Under another `cfg` it hides nothing, and the name is still the earlier variable's.
  const isConditional = conditionsOf(outerAttributes(place.tokens, rangeOf(node, place).start).attributes).length > 0;
  bind(node.getChild('Pattern'), isConditional ? place.uses.unknown : type ? valueOfType(type, place) : value, place);
}

function callValue(node: SyntaxNode, place: Place): ValueId {
  const { uses } = place;
  const callee = node.firstChild?.name === 'GenericFunction' ? node.firstChild.firstChild : node.firstChild;
  if (!callee) return uses.unknown;
  const isMethod = callee.name === 'FieldExpression';
  const receiver = isMethod ? readValue(callee.firstChild, place) : uses.unknown;
  const called = isMethod ? fieldValue(receiver, callee.lastChild, place) : readValue(callee, place);
  const given = valuesIn(node.lastChild, place);
  const word = wordOf(callee.lastChild ?? callee, place);
  const result = uses.call(called, word.start, { positional: given.length });
  if (isMethod) return word.name === 'clone' || word.name === 'to_owned' ? receiver : result;
  if (!callee.name.endsWith('Identifier')) return result;

  // What the standard library gives, to the project's types too.
  const { item, itemName, mayBeStandard, members } = pathOf(callee, place);
  const [first = uses.unknown] = given;
  if (members.length === 0) {
    if (itemName === 'Some' || itemName === 'Ok') return optionOf(first, place);
    return itemName === 'Err' ? uses.nothing : result;
  }
  if (members.length > 1 || /^(Default|From|TryFrom)$/.test(itemName)) return result;
  if (word.name === 'clone') return first;
  if (word.name === 'new' && mayBeStandard && WRAPPER.test(itemName))
    return standardType(itemName, given, place) ?? result;
  if (word.name === 'try_from') return optionOf(instanceOf(item, place), place);
  return word.name === 'default' || word.name === 'from' ? instanceOf(item, place) : result;
}

function structValue(node: SyntaxNode, place: Place): ValueId {
  if (!node.firstChild) return place.uses.unknown;
  const { value, fields } = structOf(node.firstChild, place);
  for (const field of childNodes(node.lastChild)) {
    const isShorthand = field.name === 'ShorthandFieldInitializer';
    if (isShorthand || field.name === 'FieldInitializer') fieldValue(fields, field.firstChild, place, isShorthand);
    if (!isShorthand) readValue(field.lastChild, place);
  }
  return value;
}

function matchValue(node: SyntaxNode, place: Place): ValueId {
  const { uses } = place;
  const matched = readValue(node.getChild('Expression'), place);
  const armValue = (arm: SyntaxNode): ValueId => {
    bind(arm.firstChild, matched, place);
    readValue(arm.getChild('Guard'), place);
    return readValue(arm.getChild('=>')?.nextSibling, place);
  };
  return uses.oneOf(...childrenOf(node.lastChild, 'MatchArm').map((arm) => uses.inBlock(() => armValue(arm))));
}

function closureValue(node: SyntaxNode, place: Place): ValueId {
  const { uses } = place;
  for (const parameter of childrenOf(node.getChild('ParamList'), 'Parameter')) declare(parameter, place);
  const body = readValue(node.lastChild, place);
  const type = node.getChild('->')?.nextSibling;
  const returns = type ? valueOfType(type, place) : mayReturn(node, place) ? uses.unknown : body;
  return uses.value({ kind: 'function', returns: node.getChild('async') ? futureOf(returns, place) : returns });
}

function expressionValue(node: SyntaxNode, place: Place): ValueId {
  const { uses } = place;
  const { firstChild: first, lastChild: last } = node;
  switch (node.name) {
    case 'self':
      return uses.lookUp('self');
    case 'Identifier': {
      const { name } = wordOf(node, place);
      return name === 'None' ? uses.nothing : uses.lookUp(name, pathValue(node, place));
    }
    case 'ScopedIdentifier':
      return pathValue(node, place);
    case 'FieldExpression':
      return fieldValue(readValue(first, place), last, place);
    case 'CallExpression':
      return callValue(node, place);
    case 'StructExpression':
      return structValue(node, place);
    case 'MacroInvocation':
      return macroValue(node, place);
    case 'Block':
      return blockValue(node, place);
    case 'LetDeclaration':
      declare(node, place, uses.nothing);
      return uses.nothing;
    case 'GenericFunction':
      return readValue(first, place);
    case 'UnaryExpression':
    case 'ReferenceExpression':
    case 'ParenthesizedExpression':
    case 'UnsafeBlock': {
      const value = readValue(node.getChild('Expression'), place);
      return first?.name.endsWith('Op') && first.name !== 'DerefOp' ? uses.unknown : value;
    }
    case 'TryExpression':
      return hiddenMember(readValue(first, place), ITEM, place);
    case 'AwaitExpression':
      return hiddenMember(readValue(first, place), OUTPUT, place);
    case 'IndexExpression': {
      const [indexed = uses.unknown] = valuesIn(node, place);
      return last?.prevSibling?.name === 'RangeExpression' ? uses.unknown : hiddenMember(indexed, OUTPUT, place);
    }
    case 'TypeCastExpression':
      readValue(first, place);
      return valueOfType(last, place);
    case 'TupleExpression':
      return tupleOf(valuesIn(node, place), place);
    case 'ArrayExpression':
      // Every item has the type of the first.
      return listOf(valuesIn(node, place)[0] ?? uses.unknown, place);
    case 'AsyncBlock': {
      const value = readValue(last, place);
      return mayReturn(node, place) ? uses.unknown : futureOf(value, place);
    }
    case 'ClosureExpression':
      return uses.inBlock(() => closureValue(node, place));
    case 'MatchExpression':
      return matchValue(node, place);
    case 'IfExpression':
    case 'WhileExpression': {
      const [, condition, then, , otherwise] = childNodes(node).slice(first?.name === 'LoopLabel' ? 2 : 0);
      const value = uses.inBlock(() => {
        readValue(condition, place);
        return readValue(then, place);
      });
      return uses.oneOf(value, readValue(otherwise, place));
    }
    case 'ForExpression':
      return uses.inBlock(() => {
        const item = hiddenMember(readValue(node.getChild('in')?.nextSibling, place), ITEM, place);
        bind(node.getChild('for')?.nextSibling, item, place);
        return readValue(last, place);
      });
    case 'AssignmentExpression': {
      const value = valuesIn(node, place).at(-1) ?? uses.unknown;
      if (first?.name === 'Identifier' && node.getChild('=')) uses.assign(wordOf(first, place).name, value);
      return uses.nothing;
    }
    default:
      if (LITERAL.test(node.name)) return uses.foreign;
      for (const child of childNodes(node)) readValue(child, place);
      return /^(Return|Break|Continue)Expression$/.test(node.name) ? uses.nothing : uses.unknown;
  }
}

/** Notes the members that an expression uses, and gives its value. */
export function readValue(node: SyntaxNode | null | undefined, place: Place): ValueId {
  return node ? nested(node, place, () => expressionValue(node, place)) : place.uses.unknown;
}
