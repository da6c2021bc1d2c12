import type { ValueId } from '@adaptive-tests/core';
import type { Node, TSTypeReference } from 'oxc-parser';
import { dottedName } from '../syntax/nodes.ts';
import { evaluate } from './expressions.ts';
import { awaited, type File, instanceOf, listOf, promiseOf, remembered, spanOf } from './file.ts';
import { selfOf, typeOf } from './types.ts';
import { moduleOf, variableOf } from './variables.ts';

/** These have the members of their first argument, or some of them. */
const SAME_MEMBERS =
  /^(Partial|Required|Readonly|NonNullable|Pick|Omit|InstanceType|((jest|vi|sinon|jasmine)\.)?(Mocked(Object|Class)?(Deep)?|SinonStubbedInstance|StubbedInstance|SpyObj|(Deep)?MockProxy|DeepMocked))$/;
const LISTS = /^((Readonly)?(Array|Set)|(Async)?(Iterable(Iterator)?|Generator))$/;

/** The type that a node declares, unless that says nothing of its value. */
export function annotationOf(node: Node | null | undefined): Node | undefined {
  let type: Node | null | undefined = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  if (type?.type === 'TSTypeAnnotation') type = type.typeAnnotation;
  if (!type || type.type === 'TSAnyKeyword' || type.type === 'TSUnknownKeyword') return undefined;
  return type.type === 'TSTypeReference' && dottedName(type.typeName) === 'const' ? undefined : type;
}

/** What the name of a type leads to. */
function typeNamed(name: Node, file: File, start?: ValueId): ValueId {
  if (name.type === 'Identifier')
    return start === undefined ? variableOf(name, file, 'type') : file.uses.member(start, name.name, spanOf(name));
  if (name.type !== 'TSQualifiedName') return evaluate(name, file);
  return file.uses.member(typeNamed(name.left, file, start), name.right.name, spanOf(name.right));
}

/** `name` with type arguments, as in an annotation or after an interface's `extends`. */
export function applied(
  name: Node,
  { typeArguments }: Partial<Pick<TSTypeReference, 'typeArguments'>>,
  file: File,
): ValueId {
  const [first, second] = typeArguments?.params ?? [];
  const [declaration] = name.type === 'Identifier' ? file.scopes.declarationsOf(name, 'type') : [];
  const from = file.tree.parentOf(declaration?.by);
  const isOurs = declaration && (from?.type !== 'ImportDeclaration' || from.source.value.startsWith('.'));
  const written = (!isOurs && dottedName(name)) || '';
  if (first && SAME_MEMBERS.test(written)) return instanceOf(valueOfType(first, file), file);
  if (first && /^Promise(Like)?$/.test(written)) return promiseOf(valueOfType(first, file), file);
  if (first && LISTS.test(written)) return listOf(valueOfType(first, file), file);
  if (second && /^(Readonly|Weak)?Map$/.test(written)) {
    const get = file.uses.value({ kind: 'function', returns: valueOfType(second, file) });
    return file.uses.value({ kind: 'container', parts: { '.get': get } });
  }
  if (first && written === 'Awaited') return awaited(valueOfType(first, file), file);
  if (first && written === 'ReturnType') return file.uses.value({ kind: 'call', of: valueOfType(first, file) });
  return instanceOf(typeNamed(name, file), file);
}

function work(node: Node, file: File): ValueId {
  const { uses } = file;
  const inner = (type: Node): ValueId => valueOfType(type, file);
  switch (node.type) {
    case 'TSTypeReference':
      return applied(node.typeName, node, file);
    case 'TSImportType':
      return node.qualifier
        ? instanceOf(typeNamed(node.qualifier, file, moduleOf(node, file)), file)
        : moduleOf(node, file);
    case 'TSTypeQuery':
      return node.exprName.type === 'TSImportType' ? inner(node.exprName) : evaluate(node.exprName, file);
    case 'TSThisType':
      return selfOf(node, file);
    case 'TSUnionType':
      return uses.oneOf(...node.types.map(inner));
    case 'TSTypeLiteral':
    case 'TSIntersectionType':
      return instanceOf(typeOf(node, file), file);
    case 'TSArrayType':
      return listOf(inner(node.elementType), file);
    case 'TSTupleType':
      return uses.value({ kind: 'container', parts: Object.fromEntries(node.elementTypes.map(inner).entries()) });
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? inner(node.typeAnnotation) : uses.foreign;
    case 'TSFunctionType':
      return uses.value({ kind: 'function', returns: inner(node.returnType.typeAnnotation) });
    default:
      if (/^TS(Null|Undefined|Void|Never)Keyword$/.test(node.type)) return uses.nothing;
      return /^TS((String|Number|Boolean|BigInt|Symbol)Keyword|\w*LiteralType)$/.test(node.type)
        ? uses.foreign
        : uses.unknown;
  }
}

/** A value of the type that is written. */
export function valueOfType(node: Node, file: File): ValueId {
  return remembered(node, file, () => work(node, file));
}
