import type { Literal } from '@adaptive-tests/core';
import type { ArrowFunctionExpression, Function as FunctionNode, Node } from 'oxc-parser';

export type Callable = FunctionNode | ArrowFunctionExpression;

/** An expression without the syntax around it that leaves its value as it is. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export function callableOf(node: Node | null | undefined): Callable | undefined {
  const inner = node && unwrap(node);
  return inner?.type === 'FunctionExpression' || inner?.type === 'ArrowFunctionExpression' ? inner : undefined;
}

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a key, unless it is made at run time. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier') return isComputed ? undefined : key.name;
  return key.type === 'Literal' && typeof key.value === 'number' ? String(key.value) : stringOf(key);
}

/** `a.b.c`, where the node is nothing but names. */
export function dottedName(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type !== 'TSQualifiedName' && node.type !== 'MemberExpression') return undefined;
  const head = dottedName(node.type === 'MemberExpression' ? node.object : node.left);
  const key = node.type === 'MemberExpression' ? keyOf(node.property, node.computed) : node.right.name;
  return head === undefined || key === undefined ? undefined : `${head}.${key}`;
}

/** The properties of an object literal that have a fixed name. */
export function entriesOf(wrapped: Node | null | undefined): [string, Node][] {
  const node = wrapped && unwrap(wrapped);
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((property): [string, Node][] => {
    if (property.type !== 'Property') return [];
    const key = keyOf(property.key, property.computed);
    return key === undefined ? [] : [[key, property.value]];
  });
}

/** What is not a literal is `null`. */
export function literalOf(wrapped: Node | null): Literal {
  const node = wrapped && unwrap(wrapped);
  if (node?.type === 'ArrayExpression') return node.elements.map(literalOf);
  if (node?.type === 'ObjectExpression') {
    return Object.fromEntries(entriesOf(node).map(([key, value]) => [key, literalOf(value)]));
  }
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    const operand = literalOf(node.argument);
    return typeof operand === 'number' ? -operand : null;
  }
  if (node?.type === 'Literal' && (typeof node.value === 'number' || typeof node.value === 'boolean'))
    return node.value;
  return stringOf(node) ?? null;
}

/** The expression that a function returns, where it does nothing else. */
export function soleResult({ body }: Callable): Node | undefined {
  if (body?.type !== 'BlockStatement') return body ?? undefined;
  const [only, second] = body.body;
  return only?.type === 'ReturnStatement' && !second ? (only.argument ?? undefined) : undefined;
}

/** The last name of what is called: `stub` for `sandbox().stub`. */
export function calledName({ callee }: { callee: Node }): string {
  const node = unwrap(callee);
  return (node.type === 'MemberExpression' ? keyOf(node.property, node.computed) : dottedName(node)) ?? '';
}

export function isCallable(node: Node | undefined): node is Callable {
  return /^((Arrow)?FunctionExpression|FunctionDeclaration|TSDeclareFunction|TSEmptyBodyFunctionExpression)$/.test(
    node?.type ?? '',
  );
}
