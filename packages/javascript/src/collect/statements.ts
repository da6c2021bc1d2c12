import type {
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  Node,
  VariableDeclaration,
} from 'oxc-parser';
import { keyOf } from '../syntax/nodes.ts';
import { classDraft, evaluate, functionDraft, setModuleExports } from './expressions.ts';
import { bind, type Name } from './names.ts';
import { getField, setField } from './objects.ts';
import { aliasDraft, declareNamespace, enumDraft, interfaceDraft } from './types.ts';
import { draft, imported, innerScope, opaque, type Scope, typeOf, type Value } from './values.ts';

/** Gives the names that the pattern binds. */
export function declarePattern(pattern: Node | null, value: Value, scope: Scope): string[] {
  const { file } = scope;
  switch (pattern?.type) {
    case 'Identifier':
      bind(pattern, value, scope);
      return [pattern.name];
    case 'AssignmentPattern':
      return declarePattern(pattern.left, value, scope);
    case 'RestElement':
      return declarePattern(pattern.argument, opaque(pattern, file), scope);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => declarePattern(element, opaque(element ?? pattern, file), scope));
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) =>
        part.type === 'Property'
          ? declarePattern(part.value, getField(value, keyOf(part.key, part.computed), part, file), scope)
          : declarePattern(part, value, scope),
      );
    default:
      return [];
  }
}

function functionScope(scope: Scope): Scope {
  return scope.kind === 'block' && scope.outer ? functionScope(scope.outer) : scope;
}

function declareVariables(node: VariableDeclaration, scope: Scope): string[] {
  const home = node.kind === 'var' ? functionScope(scope) : scope;
  return node.declarations.flatMap((declarator) => {
    const { id, init } = declarator;
    if (id.type === 'Identifier' && !init && /^(module|exports)$/.test(id.name)) return [];
    const value = init ? evaluate(init, scope) : draft('variable', declarator, scope.file);
    // What is read from an imported value, as in `config.port`, is a variable of this file and no re-export.
    const isReading = value.kind === 'import' && value.names.length > 1 && scope.kind === 'top';
    if (!isReading) return declarePattern(id, value, home);
    return declarePattern(id, { ...opaque(declarator, scope.file), standsFor: value }, home);
  });
}

function declareImports({ specifiers, source }: ImportDeclaration, scope: Scope): void {
  for (const specifier of specifiers) {
    const name = specifier.type === 'ImportSpecifier' ? keyOf(specifier.imported) : undefined;
    const names = specifier.type === 'ImportNamespaceSpecifier' ? [] : [name ?? 'default'];
    scope.names.set(specifier.local.name, imported(source.value, names));
  }
}

const isFunction = (node: Node): boolean => node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction';

/** Gives the names that a declaration binds. Functions are bound beforehand. */
function declare(node: Node, outer: Scope): string[] {
  const scope = 'declare' in node && node.declare ? { ...outer, isAmbient: true } : outer;
  const named = (id: Name | null, value: Value): string[] => {
    if (id) bind(id, value, scope);
    return id ? [id.name] : [];
  };
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return named(node.id, functionDraft(node, scope));
    case 'ClassDeclaration':
      return named(node.id, classDraft(node, scope));
    case 'VariableDeclaration':
      return declareVariables(node, scope);
    case 'TSInterfaceDeclaration':
      return named(node.id, interfaceDraft(node, scope));
    case 'TSTypeAliasDeclaration':
      return named(node.id, aliasDraft(node, scope));
    case 'TSEnumDeclaration':
      return named(node.id, enumDraft(node, scope));
    case 'TSModuleDeclaration':
      return declareNamespace(node, scope);
    case 'TSImportEqualsDeclaration': {
      const target = node.moduleReference;
      const isModule = target.type === 'TSExternalModuleReference';
      return named(node.id, isModule ? imported(target.expression.value) : evaluate(target, scope));
    }
    default:
      return [];
  }
}

/** Like `declare`, for the second pass over a list of statements. */
function declareOnce(node: Node, scope: Scope): string[] {
  if (!isFunction(node)) return declare(node, scope);
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

function offer(name: string, value: Value, node: Node, scope: Scope): void {
  if (scope.namespace) setField(scope.namespace, name, value, node, scope.file);
  else scope.file.exports.set(name, value);
}

function offerDeclared(names: readonly string[], node: Node, scope: Scope): void {
  for (const name of names) {
    const value = scope.names.get(name);
    if (value) offer(name, value, node, scope);
    // An assignment further down may fill the variable.
    if (typeOf(value) === 'variable') offerLater(name, name, node, scope);
  }
}

function offerLater(name: string, local: string, node: Node, scope: Scope): void {
  scope.file.later.push(() => offer(name, scope.names.get(local) ?? opaque(node, scope.file), node, scope));
}

function exportNamed({ declaration, specifiers, source }: ExportNamedDeclaration, scope: Scope): void {
  if (declaration) offerDeclared(declareOnce(declaration, scope), declaration, scope);
  for (const specifier of specifiers) {
    const [local = '', name = ''] = [keyOf(specifier.local), keyOf(specifier.exported)];
    if (source) offer(name, imported(source.value, [local]), specifier, scope);
    else offerLater(name, local, specifier, scope);
  }
}

function exportDefault({ declaration }: ExportDefaultDeclaration, scope: Scope): void {
  const isNamed = /Declaration$|^TSDeclareFunction$/.test(declaration.type) && 'id' in declaration && declaration.id;
  const [name] = isNamed
    ? declareOnce(declaration, scope)
    : declaration.type === 'Identifier'
      ? [declaration.name]
      : [];
  if (name) offerLater('default', name, declaration, scope);
  else if (declaration.type === 'ClassDeclaration')
    offer('default', classDraft(declaration, scope), declaration, scope);
  else if (declaration.type === 'FunctionDeclaration' || declaration.type === 'TSDeclareFunction') {
    offer('default', functionDraft(declaration, scope), declaration, scope);
  } else offer('default', evaluate(declaration, scope), declaration, scope);
}

function runBranches(branches: readonly (Node | null | undefined)[], scope: Scope): void {
  for (const branch of branches) {
    if (branch) runStatements(branch.type === 'BlockStatement' ? branch.body : [branch], innerScope(scope, 'block'));
  }
}

function returnFrom(scope: Scope, value: Value): void {
  scope.result = scope.result && scope.result !== value ? opaque({ start: 0, end: 0 }, scope.file) : value;
}

function run(node: Node, scope: Scope): unknown {
  switch (node.type) {
    case 'ExpressionStatement':
      return evaluate(node.expression, scope);
    case 'ExportNamedDeclaration':
      return exportNamed(node, scope);
    case 'ExportDefaultDeclaration':
      return exportDefault(node, scope);
    case 'ExportAllDeclaration':
      if (node.exported) return offer(keyOf(node.exported) ?? '', imported(node.source.value), node, scope);
      return scope.namespace ?? scope.file.stars.push(node.source.value);
    case 'TSExportAssignment':
      return scope.namespace ?? scope.file.later.push(() => setModuleExports(evaluate(node.expression, scope), scope));
    case 'ReturnStatement':
      return node.argument && returnFrom(functionScope(scope), evaluate(node.argument, scope));
    case 'BlockStatement':
      return runBranches([node], scope);
    case 'IfStatement':
      return runBranches([node.consequent, node.alternate], scope);
    case 'TryStatement':
      return runBranches([node.handler?.body, node.block, node.finalizer], scope);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
      return runBranches([node.body], scope);
    default: {
      const names = declareOnce(node, scope);
      // An ambient namespace exports all that it declares.
      return scope.namespace && scope.isAmbient && offerDeclared(names, node, scope);
    }
  }
}

export function runStatements(statements: readonly Node[], scope: Scope): void {
  for (const node of statements) {
    const isExport = node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration';
    const inner = isExport ? node.declaration : node;
    if (node.type === 'ImportDeclaration') declareImports(node, scope);
    else if (inner && isFunction(inner)) declare(inner, scope);
  }
  for (const node of statements) run(node, scope);
}
