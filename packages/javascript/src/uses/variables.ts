import type { ValueId } from '@adaptive-tests/core';
import type { Node } from 'oxc-parser';
import { expectsTypeError } from '../inspect/references.ts';
import { type Callable, calledName, isCallable, keyOf, unwrap } from '../syntax/nodes.ts';
import type { Declaration, Name } from '../syntax/scopes.ts';
import { annotationOf, valueOfType } from './annotations.ts';
import { evaluate } from './expressions.ts';
import { AWAITED, deferred, type File, ITEM, partOf, remembered, spanOf } from './file.ts';
import { typeOf } from './types.ts';

const BUILT_IN =
  /^(Response|Request|Headers|FormData|URLSearchParams|fetch|Object|Array|String|Number|Boolean|Symbol|Math|JSON|Date|RegExp|Reflect|Promise|(Weak)?(Map|Set)|(Type|Range)?Error|ArrayBuffer|Uint8Array|Buffer|URL|console|process)$/;
const TAKES_EACH_ITEM = /^(forEach|map|flatMap|filter|find(Last)?(Index)?|some|every)$/;

/** The module that a statement, a call or a type names, or what it exports under a name. */
export function moduleOf(node: Node | undefined, file: File, name?: string): ValueId {
  const site = node && file.modules.get(node);
  if (!site || (!site.mock && file.replaced.has(site.specifier))) return file.uses.unknown;
  return file.uses.value({ kind: 'import', from: site.specifier, ...(name !== undefined && { name }) });
}

/** What a callback is handed by a list, a promise or a table of cases. */
function argumentOf(callback: Callable, index: number, file: File): ValueId {
  const call = file.tree.parentOf(callback);
  if (call?.type !== 'CallExpression') return file.uses.unknown;
  const callee = unwrap(call.callee);
  if (callee.type === 'CallExpression' && /^(each|for)$/.test(calledName(callee)) && callee.arguments[0]) {
    const row = partOf(evaluate(callee.arguments[0], file), ITEM, file);
    // `each` spreads a row that is a list, and hands over any other row as it is.
    if (calledName(callee) === 'for') return index === 0 ? row : file.uses.unknown;
    return file.uses.value({ kind: 'part', of: row, name: String(index), orItself: index === 0 });
  }
  const part = calledName(call) === 'then' ? AWAITED : TAKES_EACH_ITEM.test(calledName(call)) && ITEM;
  if (!part || callee.type !== 'MemberExpression' || index > 0 || call.arguments[0] !== callback)
    return file.uses.unknown;
  return partOf(evaluate(callee.object, file), part, file);
}

/** What a name or a pattern is given at the place where it stands. Nothing where it is only read. */
function givenTo(target: Node, file: File): ValueId {
  const { uses, tree } = file;
  const type = annotationOf(target);
  if (type) return valueOfType(type, file);
  const user = tree.parentOf(target);
  const outer = tree.parentOf(user);
  const looped = (loop: Node | undefined): ValueId | undefined =>
    loop?.type === 'ForOfStatement'
      ? partOf(evaluate(loop.right, file), ITEM, file)
      : loop?.type === 'ForInStatement'
        ? uses.foreign
        : undefined;
  switch (user?.type) {
    case 'VariableDeclarator':
      if (user.id !== target) return uses.nothing;
      return user.init ? evaluate(user.init, file) : (looped(tree.parentOf(outer)) ?? uses.nothing);
    case 'ForOfStatement':
    case 'ForInStatement':
      return (user.left === target ? looped(user) : undefined) ?? uses.nothing;
    case 'AssignmentExpression':
      return user.left === target ? evaluate(user.right, file) : uses.nothing;
    case 'AssignmentPattern':
      return user.left === target ? uses.oneOf(givenTo(user, file), evaluate(user.right, file)) : uses.nothing;
    case 'Property':
      return outer?.type === 'ObjectPattern' && user.value === target ? unpacked(user, file) : uses.nothing;
    case 'ArrayPattern':
      return partOf(givenTo(user, file), String((user.elements as unknown[]).indexOf(target)), file);
    case 'RestElement':
      return annotationOf(user) ? givenTo(user, file) : uses.unknown;
    case 'CatchClause':
    case 'TSParameterProperty':
      return uses.unknown;
    default: {
      const index = isCallable(user) ? (user.params as Node[]).indexOf(target) : -1;
      return isCallable(user) && index >= 0 ? argumentOf(user, index, file) : uses.nothing;
    }
  }
}

/** What one key of a pattern takes. */
export function unpacked(property: Extract<Node, { type: 'Property' }>, file: File): ValueId {
  return remembered(property, file, () => {
    const { uses, tree } = file;
    const [pattern, name] = [tree.parentOf(property), keyOf(property.key, property.computed)];
    if (!pattern || name === undefined) return uses.unknown;
    // A name that is unpacked from `require()` is an import, which the file's references cover.
    const site = file.sites.find((one) => one.pattern === pattern);
    if (site) return moduleOf(site.node, file, name);
    const isOptional = property.value.type === 'AssignmentPattern' || expectsTypeError(file.text, property.start);
    const how = { ...(isOptional && { effect: 'probes' as const }), ...(property.shorthand && { shorthand: true }) };
    return uses.member(givenTo(pattern, file), name, spanOf(property.key), how);
  });
}

function declared({ by, isParameter }: Declaration, file: File): ValueId[] {
  if (isParameter) return [];
  switch (by.type) {
    case 'VariableDeclarator':
      return [];
    case 'ImportSpecifier':
      return [moduleOf(file.tree.parentOf(by), file, keyOf(by.imported))];
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return [moduleOf(file.tree.parentOf(by), file, by.type === 'ImportDefaultSpecifier' ? 'default' : undefined)];
    case 'TSImportEqualsDeclaration':
      return [file.modules.has(by) ? moduleOf(by, file) : evaluate(by.moduleReference, file)];
    case 'TSTypeAliasDeclaration':
      return [valueOfType(by.typeAnnotation, file)];
    case 'TSInterfaceDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return [typeOf(by, file)];
    default:
      return [evaluate(by, file)];
  }
}

/** The type that a variable is declared with. */
export function declaredType(id: Name, file: File): Node | undefined {
  return annotationOf(file.scopes.declarationsOf(id)[0]?.id);
}

/** What a name means: its declared type, or else all that is ever assigned to it. */
export function variableOf(id: Name, file: File, wanted: 'type' | 'value' = 'value'): ValueId {
  const { uses, scopes } = file;
  const declarations = scopes.declarationsOf(id, wanted);
  const [first] = declarations;
  if (!first) return id.name === 'undefined' ? uses.nothing : BUILT_IN.test(id.name) ? uses.foreign : uses.unknown;
  const find = (): ValueId[] => {
    const type = annotationOf(first.id);
    if (type) return [valueOfType(type, file)];
    // Declarations that merge are one thing, which a class or a function leads.
    const leading = declarations.filter(({ by }) => !/^TS(Module|Interface)Declaration$/.test(by.type));
    const values = (leading.length > 0 ? leading : [first]).flatMap((one) => declared(one, file));
    return wanted === 'type' ? values : [...values, ...scopes.placesOf(id).map((place) => givenTo(place, file))];
  };
  return remembered(first.id, file, () => deferred(file, find));
}
