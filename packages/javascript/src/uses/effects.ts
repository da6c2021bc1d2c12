import type { MemberUse } from '@adaptive-tests/core';
import type { CallExpression, Node } from 'oxc-parser';
import { expectsTypeError } from '../inspect/references.ts';
import { calledName, dottedName, stringOf, unwrap } from '../syntax/nodes.ts';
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

/** How the use of a member, after a dot or in a pattern, does without that member. */
export function effectOf(node: Node, file: File): MemberUse['effect'] {
  const { tree } = file;
  const value = tree.valueOf(node);
  const user = tree.parentOf(value);
  const outer = tree.parentOf(user);
  if (user?.type === 'AssignmentExpression' && user.left === value && /^(\|\||\?\?)?=$/.test(user.operator))
    return 'adds';
  if (node.type !== 'MemberExpression') return expectsTypeError(file.text, node.start) ? 'probes' : undefined;
  const operator = user?.type === 'UnaryExpression' && user.operator;
  const isOfClass = OF_FUNCTIONS.test(wordOf(node.property)) && /(^|\.)\p{Lu}[^.]*$/u.test(wordOf(node.object));
  // TypeScript refuses to test for a member that the type lacks, unless a cast hides the type.
  const isChecked = file.isTypeScript && unwrap(node.object) === node.object;
  const isProbe =
    isOfClass ||
    operator === 'delete' ||
    operator === '!' ||
    (operator === 'typeof' && (outer?.type !== 'CallExpression' || assertsAbsence(outer, file))) ||
    (user?.type === 'BinaryExpression' && [user.left, user.right].some((side) => wordOf(side) === 'undefined')) ||
    (!isChecked && isTested(value, user)) ||
    assertsAbsence(user, file) ||
    isExpectedToFail(value, file) ||
    expectsTypeError(file.text, node.property.start);
  return isProbe ? 'probes' : undefined;
}
