import type { BodyReader, MemberUse, Uses, ValueId } from '@adaptive-tests/core';
import { UsesBuilder } from '@adaptive-tests/core/kit';
import type { CallExpression, Node } from 'oxc-parser';
import { isTypeScript } from '../file-names.ts';
import { examine } from '../inspect/inspect.ts';
import { expectsTypeError } from '../inspect/references.ts';
import { isHazardous } from '../syntax/hazard.ts';
import { calledName, dottedName, isCallable, keyOf, stringOf, unwrap } from '../syntax/nodes.ts';
import { SPIES } from '../syntax/spies.ts';
import { gatherAdditions } from './additions.ts';
import { annotationOf, valueOfType } from './annotations.ts';
import { evaluate } from './expressions.ts';
import { awaited, type File, ITEM, instanceOf, partOf, spanOf } from './file.ts';
import { nameOf, typeOf } from './types.ts';
import { declaredType, unpacked, variableOf } from './variables.ts';

const UNIVERSAL = new Set(Object.getOwnPropertyNames(Object.prototype));
const TYPED = /^(TSAsExpression|TSTypeAssertion|TSSatisfiesExpression|PropertyDefinition)$/;

type Effect = MemberUse['effect'];

function noteString(receiver: Node | undefined, key: Node | undefined, file: File, effect?: Effect): void {
  const name = stringOf(key);
  if (receiver && key && name) file.uses.member(evaluate(receiver, file), name, spanOf(key), effect && { effect });
}

/** The keys of a literal that stands for a value of a known type, and those of the literals inside it. */
function noteKeys(node: Node | null | undefined, receiver: ValueId, file: File, given?: Effect): void {
  if (node?.type === 'ArrayExpression')
    for (const item of node.elements) noteKeys(item, partOf(receiver, ITEM, file), file, given);
  for (const part of node?.type === 'ObjectExpression' ? node.properties : []) {
    const name = part.type === 'Property' ? keyOf(part.key, part.computed) : undefined;
    if (part.type !== 'Property' || name === undefined) continue;
    const effect = expectsTypeError(file.text, part.start) ? 'probes' : given;
    const how = { ...(effect && { effect }), ...(part.shorthand && { shorthand: true }) };
    noteKeys(part.value, file.uses.member(receiver, name, spanOf(part.key), how), file, given);
  }
}

function noteTypedLiteral(node: Node, file: File): void {
  let user = file.tree.parentOf(node);
  const isForced = user && TYPED.test(user.type) && !annotationOf(user);
  if (isForced) user = file.tree.parentOf(user);
  if (user?.type === 'ReturnStatement') user = [...file.tree.around(user)].find(isCallable);
  if (!user) return;
  const target = user.type === 'VariableDeclarator' ? user.id : 'left' in user ? user.left : undefined;
  const isAssigned = user.type === 'AssignmentExpression' && target?.type === 'Identifier';
  const type = isAssigned
    ? declaredType(target, file)
    : annotationOf(isCallable(user) ? user.returnType : TYPED.test(user.type) ? user : target);
  if (!type) return;
  const value = valueOfType(type, file);
  // Through `any`, a literal may have keys that its type lacks.
  noteKeys(node, isCallable(user) && user.async ? awaited(value, file) : value, file, isForced ? 'adds' : undefined);
}

/** The members that a call names in a string or as keys: a spy's, a double's, or those that it adds. */
function noteNamed(call: CallExpression, file: File): void {
  const [first, second] = call.arguments;
  const [callee, last] = [unwrap(call.callee), calledName(call)];
  const name = dottedName(callee) ?? last;
  const inner = callee.type === 'MemberExpression' ? callee.object : undefined;
  if (SPIES.test(name)) noteString(first, second, file);
  else if (last === 'expects' && inner?.type === 'CallExpression' && calledName(inner) === 'mock')
    noteString(inner.arguments[0], first, file);
  else if (last === 'defineProperty' || name === 'Reflect.set') noteString(first, second, file, 'adds');
  else if (name === 'Object.hasOwn' || name === 'Reflect.has') noteString(first, second, file, 'probes');
  else if (last === 'hasOwnProperty') noteString(inner, first, file, 'probes');
  else if (first && last === 'createStubInstance') noteKeys(second, instanceOf(evaluate(first, file), file), file);
  else if (first && (name === 'Object.assign' || last === 'defineProperties'))
    for (const source of call.arguments.slice(1)) noteKeys(source, evaluate(first, file), file, 'adds');
}

function noteUses(node: Node, file: File): void {
  const { tree, uses } = file;
  if (/^((JSX)?Member|Call|New)Expression$|^Class(Declaration|Expression)$/.test(node.type)) evaluate(node, file);
  if (node.type === 'CallExpression') noteNamed(node, file);
  else if (node.type === 'ObjectExpression' || node.type === 'ArrayExpression') noteTypedLiteral(node, file);
  else if (node.type === 'TSTypeReference' || node.type === 'TSTypeQuery') valueOfType(node, file);
  else if (node.type === 'Property' && tree.parentOf(node)?.type === 'ObjectPattern') unpacked(node, file);
  else if (node.type === 'BinaryExpression' && node.operator === 'in')
    noteString(node.right, node.left, file, 'probes');
  else if ('override' in node && node.override && 'key' in node) {
    const [owner, name] = [tree.parentOf(tree.parentOf(node)), keyOf(node.key, node.computed)];
    if (name && owner && 'superClass' in owner && owner.superClass)
      uses.member(instanceOf(evaluate(owner.superClass, file), file), name, spanOf(node.key));
  }
}

/** Gives core what other files may ask about: the types, functions and variables that are outside every function. */
function offer(node: Node, file: File): void {
  const { tree, uses, scopes } = file;
  const isType = /^TS(Interface|Enum)Declaration$/.test(node.type);
  const isValue = /^((Arrow)?Function|Object|Array|Call|New)Expression$/.test(node.type) && nameOf(node, file);
  const id = node.type === 'Identifier' && 'id' in (tree.parentOf(scopes.patternAround(node)) ?? {}) ? node : undefined;
  if (
    (!isType && !isValue && !id) ||
    [...tree.around(node)].some((outer) => isCallable(outer) && (outer.id !== node || !id))
  )
    return;
  if (isType) typeOf(node, file);
  else if (isValue && tree.parentOf(tree.valueOf(node))?.type !== 'VariableDeclarator')
    uses.global(isValue[0], spanOf(isValue[1]), evaluate(node, file));
  if (!id) return;
  const [asValue, asType] = (['value', 'type'] as const).map((wanted) => scopes.declarationsOf(id, wanted)[0]);
  if (asValue?.id !== id && asType?.id !== id) return;
  const value = variableOf(id, file, asValue?.id === id ? 'value' : 'type');
  // Core has one definition for a variable and a type of one name, and cannot tell which is meant.
  const isTwofold = asValue && asType && asValue !== asType;
  const isPlain = asType?.by.type === 'TSTypeAliasDeclaration' && asType.by.typeAnnotation.type === 'TSTypeLiteral';
  if (isTwofold || !isPlain) uses.global(id.name, spanOf(id), isTwofold ? uses.unknown : value);
}

function read(text: string, path: string): Uses {
  const inspected = examine(text, path);
  const { tree, sites, problem } = inspected;
  const file: File = {
    ...inspected,
    uses: new UsesBuilder(text, UNIVERSAL),
    isTypeScript: isTypeScript(path),
    modules: new Map(sites.toReversed().map((site) => [site.node, site])),
    replaced: new Set(sites.filter(({ mock }) => mock && mock !== 'plain').map(({ specifier }) => specifier)),
    values: new Map(),
    types: new Map(),
    additions: new Map(),
    later: [],
  };
  for (const node of tree.nodes) gatherAdditions(node, file);
  // From the inside out, so that each link of a long chain finds the one before it done.
  for (const node of tree.nodes.toReversed()) noteUses(node, file);
  for (const node of tree.nodes) offer(node, file);
  for (const holder of file.additions.keys()) if (holder.type === 'Identifier') typeOf(holder, file);
  for (const work of file.later) work();
  const uses = file.uses.finish(problem);
  const members = new Map(uses.members.map((use) => [use.span.start, use]));
  return {
    ...uses,
    members: [...members.values()].sort((a, b) => a.span.start - b.span.start),
    calls: uses.calls.sort((a, b) => a.line - b.line),
  };
}

export const bodyReader: BodyReader = { read, isHazardous };
