import type { Attribute, Member, Parameter } from '@adaptive-tests/core';
import type { Class, Decorator, Node, ParamPattern, TSSignature, TSTypeAnnotation } from 'oxc-parser';
import { type Callable, callableOf, calledName, dottedName, keyOf, literalOf } from '../syntax/nodes.ts';
import { Tree } from '../syntax/tree.ts';
import type { Source } from './values.ts';

interface Signed {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null;
  async?: boolean;
}

function written(annotation: TSTypeAnnotation | null | undefined, { text }: Source): string | undefined {
  return annotation ? text.slice(annotation.typeAnnotation.start, annotation.typeAnnotation.end) : undefined;
}

function parameterOf(node: ParamPattern, source: Source): Parameter {
  if (node.type === 'TSParameterProperty') return parameterOf(node.parameter, source);
  if (node.type === 'AssignmentPattern') return { ...parameterOf(node.left, source), optional: true };
  const type = written(node.typeAnnotation, source);
  if (node.type === 'RestElement') return { ...parameterOf(node.argument, source), type, variadic: true };
  const name = node.type === 'Identifier' ? node.name : node.type === 'ObjectPattern' ? 'options' : 'items';
  return { name, type, optional: node.optional || undefined };
}

export function parametersOf({ params }: Signed, source: Source): Parameter[] {
  return params.map((node) => parameterOf(node, source)).filter(({ name }) => name !== 'this');
}

export function attributesOf(decorators: readonly Decorator[] | undefined): Attribute[] | undefined {
  if (!decorators?.length) return undefined;
  return decorators.flatMap(({ expression }) => {
    const call = expression.type === 'CallExpression' ? expression : undefined;
    const name = dottedName(call?.callee ?? expression);
    return name ? [{ name, arguments: call?.arguments.map(literalOf) }] : [];
  });
}

/** A method where `code` is given, else a property. */
export function memberOf(name: string, key: Node, code: Signed | undefined, source: Source): Member {
  const line = source.lineOf(key.start);
  const visibility = name.startsWith('#') ? 'private' : 'public';
  if (!code) return { name, kind: 'property', line, visibility };
  const [parameters, type] = [parametersOf(code, source), written(code.returnType, source)];
  return { name, kind: 'method', line, visibility, async: code.async || undefined, parameters, type };
}

/** The parts of a statement or expression that run along with it. */
function stepsOf(node: Node): (Node | null)[] {
  switch (node.type) {
    case 'BlockStatement':
      return node.body;
    case 'ExpressionStatement':
      return [node.expression];
    case 'IfStatement':
      return [node.consequent, node.alternate];
    case 'TryStatement':
      return [node.block, node.finalizer];
    case 'SequenceExpression':
      return node.expressions;
    case 'AssignmentExpression':
      return [node.right];
    case 'VariableDeclaration':
      return node.declarations.map(({ init }) => init);
    default:
      return [];
  }
}

/** Whether code gives `this` members that it does not name: it copies them, makes up their keys, or returns a proxy. */
export function makesMembers(code: Node, { text }: Source): boolean {
  if (!/\(\s*this\s*,|\bthis\[[^\]]*\]\s*=[^=]/.test(text.slice(code.start, code.end))) return false;
  const tree = new Tree(code);
  return tree.nodes.some((node) => {
    const user = node.type === 'ThisExpression' ? tree.parentOf(node) : undefined;
    if (user?.type === 'CallExpression' || user?.type === 'NewExpression')
      return user.arguments[0] === node && /^(assign|extend|Proxy)$/.test(calledName(user));
    const outer = tree.parentOf(user);
    if (user?.type !== 'MemberExpression' || outer?.type !== 'AssignmentExpression' || outer.left !== user)
      return false;
    // A key such as `kState` or `STATE` is by custom a symbol, and so no name.
    const key = dottedName(user.property) ?? '';
    return keyOf(user.property, user.computed) === undefined && !/^(k?[A-Z_$]|symbols?\.)|Symbol$/.test(key);
  });
}

/** What a constructor puts on `this`. */
export function instanceMembers({ body }: Callable, source: Source): Member[] {
  const members: Member[] = [];
  const visit = (node: Node | null): void => {
    if (!node) return;
    const target = node.type === 'AssignmentExpression' ? node : undefined;
    if (target?.left.type === 'MemberExpression' && target.left.object.type === 'ThisExpression') {
      const { property, computed } = target.left;
      const name = keyOf(property, computed);
      if (name) members.push({ ...memberOf(name, property, callableOf(target.right), source), onInstance: true });
    }
    stepsOf(node).forEach(visit);
  };
  visit(body);
  return members;
}

function parameterProperties({ params }: Callable, source: Source): Member[] {
  return params.flatMap((node) => {
    if (node.type !== 'TSParameterProperty') return [];
    const { name, type } = parameterOf(node, source);
    const [visibility, attributes] = [node.accessibility ?? 'public', attributesOf(node.decorators)];
    return [{ ...memberOf(name, node, undefined, source), visibility, type, attributes, onInstance: true }];
  });
}

function classMember(node: Class['body']['body'][number], source: Source): Member[] {
  if (node.type === 'StaticBlock' || node.type === 'TSIndexSignature') return [];
  const name = keyOf(node.key, node.computed);
  if (name === undefined) return [];
  const isField = !('kind' in node);
  if (!isField && node.kind === 'constructor') return parameterProperties(node.value, source);
  const code = isField ? callableOf(node.value) : node.kind === 'method' ? node.value : undefined;
  const member = memberOf(name, node.key, code, source);
  if (!code) member.type = written(isField ? node.typeAnnotation : node.value.returnType, source);
  if (node.accessibility) member.visibility = node.accessibility;
  if (node.static) member.static = true;
  else if (isField) member.onInstance = true;
  if (node.type.startsWith('TSAbstract')) member.abstract = true;
  member.attributes = attributesOf(node.decorators);
  return [member];
}

export function classMembers(node: Class, source: Source): Member[] {
  return node.body.body.flatMap((element) => classMember(element, source));
}

export function signatureMembers(signatures: readonly TSSignature[], source: Source): Member[] {
  return signatures.flatMap((node) => {
    if (node.type !== 'TSMethodSignature' && node.type !== 'TSPropertySignature') return [];
    const name = keyOf(node.key, node.computed);
    if (name === undefined) return [];
    if (node.type === 'TSMethodSignature') {
      return [memberOf(name, node.key, node.kind === 'method' ? node : undefined, source)];
    }
    const type = node.typeAnnotation?.typeAnnotation;
    if (type?.type === 'TSFunctionType') return [memberOf(name, node.key, type, source)];
    return [{ ...memberOf(name, node.key, undefined, source), type: written(node.typeAnnotation, source) }];
  });
}
