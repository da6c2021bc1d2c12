import type { MemberUse } from '@adaptive-tests/core';
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';
import { expectsTypeError } from '../inspect/references.ts';
import { calledName, dottedName, isCallable, stringOf } from '../syntax/nodes.ts';
import { annotationOf } from './annotations.ts';
import type { File } from './file.ts';

const SAYS_ABSENT = /^(undefined|(toBe|is)Undefined|toBeFalsy|falsy|notOk|isNotOk|notExists?|ifError)$/;
const SAYS_PRESENT = /^(toBeDefined|toBeTruthy|exist|ok|function|Function)$/;
const NEGATES = /^not((Strict|Deep)*Equal)?$/;
/** Every class has these, as a function. */
const OF_FUNCTIONS = /^(name|length|call|apply|bind)$/;

const wordOf = (node: Node): string => dottedName(node) ?? stringOf(node) ?? '';

/** The names and plain arguments of an assertion: `not` and `toBe` and `undefined`, for `expect(x).not.toBe(undefined)`. */
function wordsOf(call: CallExpression, { tree }: File): string[] {
  const words = [calledName(call), ...call.arguments.map(wordOf)];
  let inner: Node = call;
  for (const outer of tree.around(call)) {
    if (outer.type === 'MemberExpression' && outer.object === inner) words.push(wordOf(outer.property));
    else if (outer.type === 'CallExpression' && outer.callee === inner) words.push(...outer.arguments.map(wordOf));
    else break;
    inner = outer;
  }
  return words;
}

function assertsAbsence(user: Node | undefined, file: File): boolean {
  if (
    user?.type !== 'CallExpression' ||
    !/^(expect|assert|should|t\b|.*[eE]qual$|is$|notOk|ifError)/.test(dottedName(user.callee) ?? '')
  )
    return false;
  const words = wordsOf(user, file);
  const says = words.some((word) => NEGATES.test(word)) ? SAYS_PRESENT : SAYS_ABSENT;
  return words.some((word) => says.test(word));
}

/** `expect(() => cart.gone()).toThrow(TypeError)`. */
function isExpectedToFail(node: Node, file: File): boolean {
  const arrow = file.tree.parentOf(file.tree.parentOf(node));
  const call = file.tree.parentOf(arrow);
  if (arrow?.type !== 'ArrowFunctionExpression' || call?.type !== 'CallExpression') return false;
  return wordsOf(call, file).some((word) => word === 'TypeError' || word.includes('not a function'));
}

/** Whether code asks if a value is there before it uses it. */
function isTested(value: Node, user: Node | undefined): boolean {
  switch (user?.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return user.test === value;
    case 'LogicalExpression':
      return user.left === value;
    case 'MemberExpression':
      return user.optional && user.object === value;
    case 'CallExpression':
      return user.optional && user.callee === value;
    default:
      return false;
  }
}

/** `x.m()` in `if (x.m) x.m()`. */
function isGuarded(node: Node, name: string, { tree, text }: File): boolean {
  for (const outer of tree.around(node)) {
    const test =
      outer.type === 'LogicalExpression'
        ? outer.left
        : /^(If|Conditional)/.test(outer.type) && 'test' in outer && outer.test;
    if (
      test &&
      test.end <= node.start &&
      text
        .slice(test.start, test.end)
        .split(/[^\w$]+/)
        .includes(name)
    )
      return true;
  }
  return false;
}

/** Whether TypeScript surely knows an expression's type, and so refuses even to assign or test a member that it lacks. */
function isTypeChecked(node: Node | null | undefined, file: File, steps = 0): boolean {
  if (!node || !file.isTypeScript || steps > 8) return false;
  const follow = (inner: Node | null): boolean => isTypeChecked(inner, file, steps + 1);
  if (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') return annotationOf(node) !== undefined;
  if (node.type === 'MemberExpression') return wordOf(node.property) !== 'prototype' && follow(node.object);
  if (node.type === 'AwaitExpression') return follow(node.argument);
  if (node.type === 'TSNonNullExpression') return follow(node.expression);
  if (node.type === 'NewExpression' || node.type === 'CallExpression') return follow(node.callee);
  const [{ id, by } = {}] = node.type === 'Identifier' ? file.scopes.declarationsOf(node) : [];
  if (id && 'typeAnnotation' in id && id.typeAnnotation) return annotationOf(id) !== undefined;
  return by?.type === 'VariableDeclarator' ? follow(by.init) : /^(Import|Class)/.test(by?.type ?? '');
}

/** Whether an assignment wraps a method that the same function has just kept, with `x.m.bind(x)`. */
function isReplaced({ object, property, start }: MemberExpression, { tree, scopes }: File): boolean {
  const code = [...tree.around(object)].find(isCallable);
  return (object.type === 'Identifier' ? scopes.placesOf(object) : []).some((place) => {
    const member = place.start < start && place.start > (code?.start ?? 0) ? tree.parentOf(place) : undefined;
    if (member?.type !== 'MemberExpression' || wordOf(member.property) !== wordOf(property)) return false;
    const user = tree.parentOf(member);
    return user?.type === 'MemberExpression' && wordOf(user.property) === 'bind';
  });
}

/** How the use of a member after a dot does without that member. */
export function effectOf(node: MemberExpression, file: File): MemberUse['effect'] {
  const { tree } = file;
  const name = wordOf(node.property);
  const value = tree.valueOf(node);
  const user = tree.parentOf(value);
  const outer = tree.parentOf(user);
  const isExpected = expectsTypeError(file.text, node.property.start);
  const isChecked = !isExpected && isTypeChecked(node.object, file);
  if (user?.type === 'AssignmentExpression' && user.left === value && /^(\|\||\?\?)?=$/.test(user.operator))
    return isChecked || isReplaced(node, file) ? undefined : 'adds';
  const operator = user?.type === 'UnaryExpression' && user.operator;
  const isAsked =
    operator === 'delete' ||
    operator === '!' ||
    (operator === 'typeof' && outer?.type !== 'CallExpression') ||
    (user?.type === 'BinaryExpression' && [user.left, user.right].some((side) => wordOf(side) === 'undefined')) ||
    isTested(value, user) ||
    isGuarded(node, name, file);
  const isProbe =
    isExpected ||
    (isAsked && !isChecked) ||
    (OF_FUNCTIONS.test(name) && /(^|\.)\p{Lu}[^.]*$/u.test(wordOf(node.object))) ||
    assertsAbsence(operator === 'typeof' ? outer : user, file) ||
    isExpectedToFail(value, file);
  return isProbe ? 'probes' : undefined;
}
