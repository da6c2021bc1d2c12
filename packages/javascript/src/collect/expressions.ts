import type { AssignmentExpression, Class, Node, ObjectExpression } from 'oxc-parser';
import { type Callable, callableOf, dottedName, keyOf, soleResult, stringOf, unwrap } from '../syntax/nodes.ts';
import { evaluateCall, instanceOf } from './calls.ts';
import { attributesOf, classMembers, instanceMembers, makesMembers, parametersOf } from './members.ts';
import { mixinChain } from './mixins.ts';
import { rebind } from './names.ts';
import {
  addInstanceMembers,
  addParent,
  copyFields,
  getField,
  markOpen,
  setAccessor,
  setField,
  setPrototype,
} from './objects.ts';
import { type Draft, draft, opaque, type Scope, scopeHolding, typeOf, type Value } from './values.ts';

export function functionDraft(node: Callable, scope: Scope): Draft {
  const { file } = scope;
  const facts = { name: node.id?.name ?? '', async: node.async || undefined, parameters: parametersOf(node, file) };
  return { ...draft('function', node, file, facts), code: { node, scope } };
}

export function classDraft(node: Class, scope: Scope): Draft {
  const { file } = scope;
  const made = draft('class', { start: (node.id ?? node).start, end: node.end }, file, {
    name: node.id?.name ?? '',
    abstract: node.abstract || undefined,
    attributes: attributesOf(node.decorators),
  });
  for (const member of classMembers(node, file)) {
    const key = `${member.static ? 'static' : 'own'} ${member.name}`;
    if (!made.members.has(key)) made.members.set(key, member);
    else if (member.kind === 'method') made.members.set(`${key} ${made.members.size}`, member);
  }
  for (const element of node.body.body) {
    if (element.type === 'StaticBlock' || element.type === 'TSIndexSignature') made.definition.open = true;
    if (element.type !== 'MethodDefinition' || element.kind !== 'constructor') continue;
    made.definition.parameters = parametersOf(element.value, file);
    addInstanceMembers(made, instanceMembers(element.value, file));
  }
  if (makesMembers(node, file)) made.definition.open = true;
  if (node.superClass) nameParent(made, 'extends', node.superClass, scope);
  for (const { expression } of node.implements ?? []) nameParent(made, 'implements', expression, scope);
  return made;
}

/** A type may be named before it is declared, so a name is looked up once the whole file is known. */
export function nameParent(
  child: Draft,
  relation: 'extends' | 'implements' | 'borrows',
  node: Node,
  scope: Scope,
): void {
  const written = dottedName(node);
  const chain = mixinChain(node);
  if (chain) {
    const first = child.parents.length;
    for (const link of chain) nameParent(child, relation, link, scope);
    const parents = child.parents.slice(first);
    parents.forEach((parent, at) => {
      Object.assign(parent, { mixedBy: parents.slice(0, at), isMixin: at < parents.length - 1 });
    });
    markOpen(child, scope.file);
    return;
  }
  if (written === undefined) {
    addParent(child, relation, evaluate(node, scope), node, scope.file);
    return;
  }
  const parent = { relation, written, value: opaque(node, scope.file) as Value };
  child.parents.push(parent);
  scope.file.later.push(() => {
    parent.value = evaluate(node, scope);
  });
}

/** A getter that only hands out a name or a module is how CommonJS re-exports lazily. */
export function followGetter(target: Value, key: string, getter: Node | undefined, scope: Scope): void {
  const code = callableOf(getter);
  const result = code && soleResult(code);
  if (!result || target.kind === 'prototype') return;
  const head = result.type === 'MemberExpression' ? result.object : result;
  const isRequire =
    head.type === 'CallExpression' && dottedName(head.callee) === 'require' && stringOf(head.arguments[0]);
  if (!isRequire && dottedName(result) === undefined) return;
  scope.file.later.push(() => {
    const value = evaluate(result, scope);
    if (value.kind === 'import' || (value.kind === 'draft' && value.isBound)) target.fields.set(key, value);
  });
}

function objectDraft(node: ObjectExpression, scope: Scope): Draft {
  const { file } = scope;
  const made = draft('object', node, file);
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      copyFields(made, evaluate(property.argument, scope), property.argument, file);
      continue;
    }
    const key = keyOf(property.key, property.computed);
    if (key === undefined) markOpen(made, file);
    else if (property.kind === 'init') setField(made, key, evaluate(property.value, scope), property.key, file);
    else {
      setAccessor(made, key, property.key, file);
      if (property.kind === 'get') followGetter(made, key, property.value, scope);
    }
  }
  return made;
}

export function setModuleExports(value: Value, { file }: Scope): void {
  const earlier = file.module.fields.get('exports');
  if (earlier !== file.firstExports && earlier !== value) {
    file.hasRivalExports = true;
    if (typeOf(value) === 'variable') return;
  }
  file.module.fields.set('exports', value);
}

function assign(node: AssignmentExpression, scope: Scope): Value {
  const { file } = scope;
  const left = unwrap(node.left);
  const target = left.type === 'MemberExpression' ? evaluate(left.object, scope) : undefined;
  const value = evaluate(node.right, scope);
  if (node.operator !== '=' && node.operator !== '||=' && node.operator !== '??=') return opaque(node, file);
  if (left.type === 'Identifier') return rebind(left, value, scope);
  if (left.type !== 'MemberExpression' || !target) return value;
  const key = keyOf(left.property, left.computed);
  if (key === undefined) markOpen(target, file);
  else if (key === 'exports' && target === file.module) setModuleExports(value, scope);
  else if (key === 'prototype' && target.kind !== 'prototype') {
    setPrototype(target, value, node.right, file);
    return { kind: 'prototype', owner: target };
  } else if (key === '__proto__') addParent(target, 'extends', value, node.right, file);
  else setField(target, key, value, left.property, file);
  return value;
}

/** One of several values, as in `typeof exports === 'object' ? exports : this`. */
function either(node: Node, choices: readonly Node[], scope: Scope): Value {
  const { file } = scope;
  const values = choices.map((choice) => evaluate(choice, scope));
  const own = values.find((value) => value === file.module || value === file.module.fields.get('exports'));
  return own ?? opaque(node, file);
}

export function evaluate(wrapped: Node, scope: Scope): Value {
  const { file } = scope;
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'Identifier':
      return scopeHolding(node.name, scope)?.names.get(node.name) ?? opaque(node, file);
    case 'MemberExpression':
      return getField(evaluate(node.object, scope), keyOf(node.property, node.computed), node, file);
    case 'TSQualifiedName':
      return getField(evaluate(node.left, scope), node.right.name, node, file);
    case 'ClassExpression':
      return classDraft(node, scope);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return functionDraft(node, scope);
    case 'ObjectExpression':
      return objectDraft(node, scope);
    case 'NewExpression':
      return instanceOf(node.callee, node, scope);
    case 'CallExpression':
      return evaluateCall(node, scope);
    case 'AssignmentExpression':
      return assign(node, scope);
    case 'SequenceExpression':
      return node.expressions.map((part) => evaluate(part, scope)).at(-1) ?? opaque(node, file);
    case 'ConditionalExpression':
      return either(node, [node.consequent, node.alternate], scope);
    case 'LogicalExpression':
      return either(node, [node.left, node.right], scope);
    case 'UnaryExpression':
      evaluate(node.argument, scope);
      return draft('variable', node, file);
    case 'Literal':
    case 'TemplateLiteral':
    case 'ArrayExpression':
    case 'BinaryExpression':
      return draft('variable', node, file);
    default:
      return opaque(node, file);
  }
}
