import type {
  TSEnumDeclaration,
  TSGlobalDeclaration,
  TSInterfaceDeclaration,
  TSModuleDeclaration,
  TSSignature,
  TSTypeAliasDeclaration,
} from 'oxc-parser';
import { dottedName, keyOf, stringOf } from '../syntax/nodes.ts';
import { nameParent } from './expressions.ts';
import { memberOf, signatureMembers } from './members.ts';
import { bind } from './names.ts';
import { setField } from './objects.ts';
import { runStatements } from './statements.ts';
import { addMember, type Draft, draft, innerScope, type Scope } from './values.ts';

function addSignatures(made: Draft, signatures: readonly TSSignature[], { file }: Scope): void {
  for (const member of signatureMembers(signatures, file)) addMember(made, member);
  if (signatures.some(({ type }) => type === 'TSIndexSignature')) made.definition.open = true;
}

export function interfaceDraft(node: TSInterfaceDeclaration, scope: Scope): Draft {
  const made = draft('interface', node, scope.file, { abstract: true });
  addSignatures(made, node.body.body, scope);
  for (const { expression } of node.extends) nameParent(made, 'extends', expression, scope);
  return made;
}

export function aliasDraft(node: TSTypeAliasDeclaration, scope: Scope): Draft {
  const made = draft('type', node, scope.file);
  const type = node.typeAnnotation;
  for (const part of type.type === 'TSIntersectionType' ? type.types : [type]) {
    if (part.type === 'TSTypeReference') nameParent(made, 'borrows', part.typeName, scope);
    if (part.type === 'TSTypeLiteral') addSignatures(made, part.members, scope);
  }
  return made;
}

export function enumDraft(node: TSEnumDeclaration, { file }: Scope): Draft {
  const made = draft('enum', node, file);
  for (const { id } of node.body.members) {
    const name = keyOf(id);
    if (name !== undefined) addMember(made, { ...memberOf(name, id, undefined, file), static: true });
  }
  return made;
}

function bodyOf(namespace: Draft, outer: Scope): Scope {
  // A namespace that is opened again sees what it has exported so far.
  const names = new Map(namespace.fields);
  return { ...innerScope(outer, outer.kind), names, namespace, isAmbient: outer.isAmbient };
}

/** Gives the name that it declares. `declare module 'x'` and `declare global` declare none. */
export function declareNamespace(node: TSModuleDeclaration | TSGlobalDeclaration, outer: Scope): string[] {
  const { file } = outer;
  const statements = node.body?.body ?? [];
  if (node.global || stringOf(node.id) !== undefined) {
    const outside = draft('module', node, file, { name: stringOf(node.id) ?? 'global' });
    runStatements(statements, bodyOf(outside, outer));
    return [];
  }
  const names = dottedName(node.id)?.split('.') ?? [];
  let scope = outer;
  for (const name of names) {
    const namespace = bind({ name, start: node.id.start, end: node.id.end }, draft('module', node, file), scope);
    if (namespace.kind !== 'draft') return [];
    if (scope !== outer && scope.namespace) setField(scope.namespace, name, namespace, node.id, file);
    scope = bodyOf(namespace, scope);
  }
  runStatements(statements, scope);
  return names.slice(0, 1);
}
