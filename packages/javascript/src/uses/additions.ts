import type { ValueId } from '@adaptive-tests/core';
import { addTo } from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import { type Callable, calledName, dottedName, isCallable, keyOf, unwrap } from '../syntax/nodes.ts';
import { evaluate } from './expressions.ts';
import { type Addition, deferred, type File } from './file.ts';

// JavaScript adds members by assignment. These functions find, by syntax alone, the node that an assignment adds to.

const HOOK_OR_CASE =
  /^(x?it|test|specify|(before|after)(Each|All)?|setup|teardown|suite(Setup|Teardown))(\.only|\.skip)?$/;
const COPIES = /^(Object\.assign|(_\.)?(assign|extend))$/;

/** The node whose `this` is the one at `node`: a function that is no arrow, or a part of a class or an interface. */
export function bindingOfThis(node: Node, { tree }: File): Node | undefined {
  for (const outer of tree.around(node)) {
    if (isCallable(outer) && outer.type !== 'ArrowFunctionExpression') return outer;
    if (/(PropertyDefinition|AccessorProperty|StaticBlock|TSInterfaceBody)$/.test(outer.type)) return outer;
  }
  return undefined;
}

/** What `X.prototype` belongs to. */
function prototypeOwner(wrapped: Node | undefined, file: File): Node | undefined {
  const node = wrapped && unwrap(wrapped);
  const isPrototype = node?.type === 'MemberExpression' && keyOf(node.property, node.computed) === 'prototype';
  return isPrototype ? holderOf(node, file) : undefined;
}

/** The class whose prototype an object literal becomes, or is copied to. */
function prototypeFilledBy(literal: Node, file: File): Node | undefined {
  const user = file.tree.parentOf(literal);
  if (user?.type === 'AssignmentExpression') return prototypeOwner(user.left, file);
  const isCopied = user?.type === 'CallExpression' && COPIES.test(dottedName(user.callee) ?? '');
  return isCopied ? prototypeOwner(user.arguments[0], file) : undefined;
}

function hasCapital(code: Callable, { tree }: File): boolean {
  const user = tree.parentOf(code);
  const name = code.id ?? (user?.type === 'VariableDeclarator' ? user.id : undefined);
  return code.type !== 'ArrowFunctionExpression' && /^\p{Lu}/u.test((name && dottedName(name)) ?? '');
}

/** The class, constructor function, interface or object literal that `this` stands for. */
export function ownerOfThis(node: Node, file: File): Node | undefined {
  const { tree } = file;
  const binding = bindingOfThis(node, file);
  const user = tree.parentOf(binding);
  const outer = tree.parentOf(user);
  if (binding?.type === 'TSInterfaceBody') return user;
  if (!isCallable(binding)) return outer;
  if (outer?.type === 'ClassBody') return tree.parentOf(outer);
  if (user?.type === 'Property' && outer) {
    // The methods of a literal that is handed to something, such as options, are often called on something else.
    const isKept = /^(Variable|Return|Export|Arrow|Assignment)/.test(tree.parentOf(tree.valueOf(outer))?.type ?? '');
    return prototypeFilledBy(outer, file) ?? (isKept ? outer : undefined);
  }
  const target =
    user?.type === 'AssignmentExpression' && user.left.type === 'MemberExpression' ? user.left.object : undefined;
  return prototypeOwner(target, file) ?? (hasCapital(binding, file) ? binding : undefined);
}

function isBody(node: Node, { tree }: File): boolean {
  const outer = tree.parentOf(node);
  return !outer || (isCallable(outer) && outer.body === node);
}

/** The body of the suite, where `node` is the `this` that Mocha and Jasmine share between hooks and cases. */
function suiteOf(node: Node, file: File): Node | undefined {
  const call = node.type === 'ThisExpression' ? file.tree.parentOf(bindingOfThis(node, file)) : undefined;
  if (call?.type !== 'CallExpression' || !HOOK_OR_CASE.test(dottedName(call.callee) ?? '')) return undefined;
  return [call, ...file.tree.around(call)].find((outer) => isBody(outer, file));
}

/** The node that makes what an expression stands for. For an imported name, that is the name in its import. */
function holderOf(wrapped: Node, file: File, steps = 0): Node | undefined {
  const node = unwrap(wrapped);
  if (steps > 8) return undefined;
  if (node.type === 'ThisExpression') return suiteOf(node, file) ?? ownerOfThis(node, file);
  if (node.type === 'AssignmentExpression') return holderOf(node.right, file, steps + 1);
  if (node.type === 'MemberExpression') {
    if (keyOf(node.property, node.computed) !== 'prototype') return undefined;
    const object = unwrap(node.object);
    const name = object.type === 'Identifier' ? file.scopes.declarationsOf(object)[0]?.id : undefined;
    return holderOf(object, file, steps + 1) ?? name;
  }
  if (node.type !== 'Identifier')
    return isCallable(node) || /^(Class|ObjectExpression)/.test(node.type) ? node : undefined;
  const [{ id, by, isParameter } = {}] = file.scopes.declarationsOf(node);
  if (!by || isParameter) return undefined;
  const made = by.type !== 'VariableDeclarator' ? by : by.id === id && by.init;
  return made ? holderOf(made, file, steps + 1) : undefined;
}

export function keysOf(literal: Node): Addition[] {
  if (literal.type !== 'ObjectExpression') return [{ key: literal }];
  return literal.properties.map((part) =>
    part.type === 'Property' ? { name: keyOf(part.key, part.computed), key: part.key, value: part } : { key: part },
  );
}

export function gatherAdditions(node: Node, file: File): void {
  const add = (target: Node | undefined, additions: Addition[]): void => {
    const holder = target && holderOf(target, file);
    if (holder) for (const addition of additions) addTo(file.additions, holder, addition);
  };
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
    const { object, property: key, computed } = node.left;
    const name = keyOf(key, computed);
    if (name === 'prototype') add(node.left, keysOf(node.right));
    else add(object, [{ name, key, value: node.right }]);
  }
  if (node.type !== 'CallExpression') return;
  const [target, key, ...more] = node.arguments;
  if (key && calledName(node) === 'defineProperty') add(target, [{ name: keyOf(key, true), key }]);
  else if (key && calledName(node) === 'defineProperties')
    add(
      target,
      keysOf(key).map(({ name, key }) => ({ name, key })),
    );
  else if (key && COPIES.test(dottedName(node.callee) ?? '')) add(target, [key, ...more].flatMap(keysOf));
}

export function isConstructor(code: Callable, file: File): boolean {
  return (file.additions.get(code) ?? []).some(({ key }) => {
    const target = file.tree.parentOf(key);
    if (target?.type !== 'MemberExpression') return hasCapital(code, file);
    return target.object.type === 'ThisExpression' || prototypeOwner(target.object, file) === code;
  });
}

/** What the hooks and cases of the suites around put on `this` under a name. */
export function contextValue(object: Node, name: string, file: File): ValueId | undefined {
  const suite = suiteOf(object, file);
  for (const outer of suite ? [suite, ...file.tree.around(suite)] : []) {
    const given =
      (isBody(outer, file) && file.additions.get(outer)?.filter((addition) => addition.name === name)) || [];
    if (given.length > 0)
      return deferred(file, () => given.map(({ value }) => (value ? evaluate(value, file) : file.uses.unknown)));
  }
  return undefined;
}
