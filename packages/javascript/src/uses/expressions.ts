import type { ValueId } from '@adaptive-tests/core';
import type { ArrayExpression, CallExpression, MemberExpression, NewExpression, Node } from 'oxc-parser';
import { type Callable, calledName, dottedName, isCallable, keyOf } from '../syntax/nodes.ts';
import { contextValue, isConstructor } from './additions.ts';
import { annotationOf, applied, valueOfType } from './annotations.ts';
import { effectOf } from './effects.ts';
import {
  awaited,
  deferred,
  type File,
  ITEM,
  instanceOf,
  listOf,
  partOf,
  promiseOf,
  remembered,
  spanOf,
} from './file.ts';
import { selfOf, typeOf } from './types.ts';
import { moduleOf, variableOf } from './variables.ts';

const GIVES_ITS_ARGUMENT = /^((jest|vi)\.mocked|Object\.(freeze|seal|assign))$/;
const DOUBLES_ITS_TYPE = /^(mock|mockDeep|createMock|stubInterface|createSpyObj)$/;
/** A longer list is data, and no test takes it apart by position. */
const MOST_POSITIONS = 12;

function returnsIn(node: Node, found: Node[] = []): Node[] {
  if (node.type === 'ReturnStatement' && node.argument) found.push(node.argument);
  for (const child of Object.values(node).flat() as (Node | null)[])
    if (/(Statement|SwitchCase|CatchClause)$/.test(child?.type ?? '') && child) returnsIn(child, found);
  return found;
}

export function resultOf(
  code: Pick<Callable, 'returnType'> & Partial<Pick<Callable, 'body' | 'async' | 'generator'>>,
  file: File,
): ValueId {
  const { body } = code;
  const type = annotationOf(code.returnType);
  if (type) return deferred(file, () => [valueOfType(type, file)]);
  if (!body || code.generator) return file.uses.unknown;
  const result = deferred(file, () =>
    (body.type === 'BlockStatement' ? returnsIn(body) : [body]).map((one) => evaluate(one, file)),
  );
  return code.async ? promiseOf(awaited(result, file), file) : result;
}

function memberOf(node: MemberExpression, file: File): ValueId {
  const { object, property, computed } = node;
  const [of, name] = [evaluate(object, file), keyOf(property, computed)];
  if (name === undefined || /^\d/.test(name)) return partOf(of, ITEM, file);
  if (name === 'prototype') return instanceOf(of, file);
  const effect = effectOf(node, file);
  const value = file.uses.member(of, name, spanOf(property), effect && { effect });
  return contextValue(object, name, file) ?? value;
}

/** A call on something cast to `any` may pass what it likes, as in JavaScript. */
function isOnAny(node: Node): boolean {
  if (node.type === 'MemberExpression') return isOnAny(node.object);
  if (node.type === 'ParenthesizedExpression') return isOnAny(node.expression);
  return (
    (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') && node.typeAnnotation.type === 'TSAnyKeyword'
  );
}

function callOf(node: CallExpression | NewExpression, file: File): ValueId {
  const { uses } = file;
  const [name, last] = [dottedName(node.callee) ?? '', calledName(node)];
  const [first, typeArgument] = [node.arguments[0], node.typeArguments?.params[0]];
  const site = file.modules.get(node);
  if (site && (site.isRequire ? last !== 'resolve' : last === 'requireActual')) return moduleOf(node, file);
  if (site) return last === 'importActual' ? promiseOf(moduleOf(node, file), file) : uses.unknown;
  const callee = evaluate(node.callee, file);
  const isSpread = node.arguments.some(({ type }) => type === 'SpreadElement');
  const result = uses.call(
    callee,
    node.start,
    isSpread || isOnAny(node.callee) ? {} : { positional: node.arguments.length },
  );
  if (typeArgument && /^(Promise|Map|Set|Array)$/.test(name)) return applied(node.callee, node, file);
  if (node.type === 'NewExpression') return callee === uses.foreign ? callee : result;
  if (typeArgument && DOUBLES_ITS_TYPE.test(last)) return valueOfType(typeArgument, file);
  if (!first) return result;
  if (name === 'Promise.resolve') return promiseOf(awaited(evaluate(first, file), file), file);
  if (last === 'createStubInstance' || (name === 'Object.create' && dottedName(first)?.endsWith('.prototype')))
    return instanceOf(evaluate(first, file), file);
  return GIVES_ITS_ARGUMENT.test(name) ? evaluate(first, file) : result;
}

function arrayOf(node: ArrayExpression, file: File): ValueId {
  const { uses } = file;
  const elements = node.elements.filter((element) => element !== null);
  const isTable = elements.length > 1 && elements.every(({ type }) => type === 'ObjectExpression');
  if (isTable) return listOf(instanceOf(typeOf(node, file), file), file);
  const items = elements.map((one) =>
    one.type === 'SpreadElement' ? partOf(evaluate(one.argument, file), ITEM, file) : evaluate(one, file),
  );
  const hasPositions = node.elements.every((one) => one && one.type !== 'SpreadElement');
  const positions = hasPositions ? items.slice(0, MOST_POSITIONS).map((item) => uses.oneOf(item)) : [];
  return listOf(uses.oneOf(...new Set(items)), file, positions);
}

function work(node: Node, file: File): ValueId {
  const { uses } = file;
  const inner = (one: Node | undefined): ValueId => (one ? evaluate(one, file) : uses.unknown);
  if (isCallable(node))
    return isConstructor(node, file)
      ? typeOf(node, file)
      : uses.value({ kind: 'function', returns: resultOf(node, file) });
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion': {
      // A cast to `any` is how a test reaches what is private, so the value stays what it was.
      const type = annotationOf(node);
      return type ? valueOfType(type, file) : inner(node.expression);
    }
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return inner(node.expression);
    case 'ThisExpression':
    case 'Super':
      return selfOf(node, file);
    case 'MemberExpression':
      return memberOf(node, file);
    case 'TSQualifiedName':
      return uses.member(inner(node.left), node.right.name, spanOf(node.right));
    case 'JSXMemberExpression':
      return uses.member(inner(node.object), node.property.name, node.property);
    case 'CallExpression':
    case 'NewExpression':
      return callOf(node, file);
    case 'ImportExpression':
      return promiseOf(moduleOf(node, file), file);
    case 'AwaitExpression':
      return awaited(inner(node.argument), file);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return typeOf(node, file);
    case 'ObjectExpression':
      if (node.properties.length === 0 && !file.additions.has(node)) return uses.unknown;
      return uses.value({ kind: 'instance', of: typeOf(node, file), made: true });
    case 'ArrayExpression':
      return arrayOf(node, file);
    case 'AssignmentExpression':
      return node.operator === '=' ? inner(node.right) : uses.oneOf(inner(node.left), inner(node.right));
    case 'SequenceExpression':
      return inner(node.expressions.at(-1));
    case 'ConditionalExpression':
      return deferred(file, () => [inner(node.consequent), inner(node.alternate)]);
    case 'LogicalExpression':
      return deferred(file, () => (node.operator === '&&' ? [node.right] : [node.left, node.right]).map(inner));
    case 'Literal':
      return node.raw === 'null' ? uses.nothing : uses.foreign;
    default:
      return /^(TemplateLiteral|(Binary|Unary|Update)Expression)$/.test(node.type) ? uses.foreign : uses.unknown;
  }
}

/** What an expression gives. The first time, it notes the members and the calls on the way. */
export function evaluate(node: Node, file: File): ValueId {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return variableOf(node, file);
  return remembered(node, file, () => work(node, file));
}
