import type { CallExpression, Node } from 'oxc-parser';
import { callableOf, dottedName, entriesOf, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import { evaluate, followGetter } from './expressions.ts';
import { addParent, copyFields, hasMember, markOpen, setAccessor, setField } from './objects.ts';
import { declarePattern, runStatements } from './statements.ts';
import { type Draft, draft, imported, innerScope, opaque, type Scope, typeOf, type Value } from './values.ts';

/** What a well-known function does to its first argument. */
type Effect = (target: Value, rest: readonly Node[], scope: Scope) => void;

export function instanceOf(parent: Node, node: Node, scope: Scope): Draft {
  const made = draft('object', node, scope.file);
  if (parent.type !== 'Literal') addParent(made, 'borrows', evaluate(parent, scope), parent, scope.file);
  for (const entry of made.parents) entry.isPrototype = true;
  if (dottedName(parent) === 'Proxy') markOpen(made, scope.file);
  return made;
}

function define(target: Value, key: string | undefined, descriptor: Node, scope: Scope): void {
  if (key === undefined) {
    markOpen(target, scope.file);
    return;
  }
  const entries = new Map(entriesOf(descriptor));
  const value = entries.get('value');
  if (value) setField(target, key, evaluate(value, scope), descriptor, scope.file);
  // Without a value or an accessor, a descriptor only changes the flags of a member that is already there.
  else if (entries.has('get') || entries.has('set') || !hasMember(target, key)) {
    setAccessor(target, key, descriptor, scope.file);
    followGetter(target, key, entries.get('get'), scope);
  }
}

const defineProperty: Effect = (target, [key, descriptor], scope) => {
  if (key && descriptor) define(target, keyOf(key, true), descriptor, scope);
};

const defineProperties: Effect = (target, [descriptors], scope) => {
  if (descriptors && descriptors.type !== 'ObjectExpression') markOpen(target, scope.file);
  for (const [key, descriptor] of entriesOf(descriptors)) define(target, key, descriptor, scope);
};

const assign: Effect = (target, sources, scope) => {
  for (const source of sources) copyFields(target, evaluate(source, scope), source, scope.file);
  const isPlain = sources.every(({ type }) => type === 'ObjectExpression');
  if (!isPlain && (target.kind === 'prototype' || typeOf(target) === 'class')) markOpen(target, scope.file);
};

const inherit: Effect = (target, [parent], scope) => {
  if (!parent) return;
  const isObject = typeOf(target) === 'object';
  const heir: Value = target.kind === 'prototype' || isObject ? target : { kind: 'prototype', owner: target };
  addParent(heir, isObject ? 'borrows' : 'extends', evaluate(parent, scope), parent, scope.file);
};

const keep: Effect = () => undefined;

const EFFECTS: readonly [RegExp, Effect][] = [
  [/^(Object|Reflect)\.defineProperty$/, defineProperty],
  [/^Object\.defineProperties$/, defineProperties],
  [/^Object\.assign$/, assign],
  [/^(Object|Reflect)\.setPrototypeOf$|(^|\.)(_?inherits(Loose)?|__extends)$/, inherit],
  [/^Object\.(freeze|seal|preventExtensions)$|(^|\.)(_interopRequire\w+|__import(Star|Default)|__toESM)$/, keep],
];

/** Follows the body of a function that is called where it stands, or of a factory that is handed to one. */
function enter(callee: Draft, values: readonly Value[], node: Node): Value | undefined {
  if (!callee.code || callee.result) return callee.result;
  const { params, body } = callee.code.node;
  const scope = innerScope(callee.code.scope, 'function');
  callee.result = opaque(node, scope.file);
  params.forEach((parameter, index) => {
    const value = values[index] ?? opaque(parameter, scope.file);
    if (parameter.type === 'Identifier') scope.names.set(parameter.name, value);
    else declarePattern(parameter, value, scope);
  });
  if (body?.type === 'BlockStatement') runStatements(body.body, scope);
  else if (body) scope.result = evaluate(body, scope);
  if (!callee.code.node.async && !callee.code.node.generator) callee.result = scope.result ?? callee.result;
  return callee.result;
}

function evaluateUnknown(node: CallExpression, scope: Scope): Value {
  const { file } = scope;
  const callee = unwrap(node.callee);
  const method = callee.type === 'MemberExpression' ? keyOf(callee.property, callee.computed) : undefined;
  const isBorrowed = callee.type === 'MemberExpression' && method === 'call';
  const called = evaluate(isBorrowed ? callee.object : callee, scope);
  const values = node.arguments.map((argument) => evaluate(argument, scope));
  if (called.kind === 'draft' && called.code && !called.isBound) {
    return enter(called, values.slice(isBorrowed ? 1 : 0), node) ?? opaque(node, file);
  }
  const [callback] = values;
  if (method === 'forEach' && callback?.kind === 'draft' && callableOf(node.arguments[0])) enter(callback, [], node);
  for (const value of values) {
    const isClosed = value.kind === 'draft' && (!value.isBound || typeOf(value) === 'variable');
    if (!isClosed || value === file.module || value === file.module.fields.get('exports')) markOpen(value, file);
  }
  return opaque(node, file);
}

export function evaluateCall(node: CallExpression, scope: Scope): Value {
  const { callee } = node;
  const [first, ...rest] = node.arguments;
  const isInline = callee.type === 'MemberExpression' && callee.object.type === 'CallExpression';
  const name = (isInline ? keyOf(callee.property, callee.computed) : dottedName(callee)) ?? '';
  if (!first) return evaluateUnknown(node, scope);
  const specifier = name === 'require' ? stringOf(first) : undefined;
  if (specifier !== undefined) return imported(specifier);
  if (name === 'Object.create') {
    const made = instanceOf(first, node, scope);
    defineProperties(made, rest, scope);
    return made;
  }
  if (/(^|\.)__exportStar$/.test(name) && rest[0]) {
    assign(evaluate(rest[0], scope), [first], scope);
    return opaque(node, scope.file);
  }
  const effect = EFFECTS.find(([pattern]) => pattern.test(name))?.[1];
  if (!effect) return evaluateUnknown(node, scope);
  const target = evaluate(first, scope);
  effect(target, rest, scope);
  return target;
}
