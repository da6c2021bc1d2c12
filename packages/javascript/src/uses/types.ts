import type { TypeValue, ValueId } from '@adaptive-tests/core';
import { addTo } from '@adaptive-tests/core/kit';
import type { Node } from 'oxc-parser';
import { dottedName, isCallable, keyOf } from '../syntax/nodes.ts';
import { bindingOfThis, keysOf, ownerOfThis } from './additions.ts';
import { annotationOf, applied, valueOfType } from './annotations.ts';
import { evaluate, resultOf } from './expressions.ts';
import { type Addition, type File, instanceOf, spanOf } from './file.ts';

/** The name under which an assignment or a key exports a value from a CommonJS module. */
function exportedName(user: Node | undefined, { tree }: File): [name: string, at: Node] | undefined {
  if (user?.type === 'AssignmentExpression') {
    const name = dottedName(user.left)
      ?.replace(/^module\.exports$/, 'exports.default')
      .match(/^(?:module\.)?exports\.([^.]+)$/)?.[1];
    return name === undefined ? undefined : [name, name === 'default' ? user.right : user.left];
  }
  const outer = tree.parentOf(tree.parentOf(user));
  const isExports = outer?.type === 'AssignmentExpression' && dottedName(outer.left) === 'module.exports';
  return isExports && user?.type === 'Property' ? [keyOf(user.key, user.computed) ?? '', user.key] : undefined;
}

/** The name that `Facts` has for what a node makes, and the node on whose line it has it. */
export function nameOf(node: Node, file: File): [name: string, at: Node] | undefined {
  const user = file.tree.parentOf(file.tree.valueOf(node));
  const isBound = user?.type === 'VariableDeclarator' || user?.type === 'TSTypeAliasDeclaration';
  const id = isBound ? user.id : 'id' in node ? node.id : undefined;
  if (id) return [dottedName(id) ?? '', id];
  return /^(ExportDefaultDeclaration|TSExportAssignment)$/.test(user?.type ?? '')
    ? ['default', node]
    : exportedName(user, file);
}

function membersIn(elements: readonly Node[]): Addition[] {
  return elements.flatMap((value): Addition[] => {
    if (value.type === 'TSIndexSignature') return [{ key: value }];
    if (value.type === 'TSEnumMember') return [{ name: keyOf(value.id), key: value.id, value }];
    if (value.type === 'MethodDefinition' && value.kind === 'constructor') return membersIn(value.value.params);
    if (value.type === 'TSParameterProperty') {
      const key = value.parameter.type === 'AssignmentPattern' ? value.parameter.left : value.parameter;
      return [{ name: keyOf(key), key, value: key }];
    }
    const name = 'key' in value && 'computed' in value ? keyOf(value.key, value.computed) : undefined;
    return name !== undefined && 'key' in value ? [{ name, key: value.key, value }] : [];
  });
}

/** The members that a type's own text gives it, and its parents. */
function contentsOf(node: Node, file: File): [Addition[], ValueId[]] {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [membersIn(node.body.body), node.superClass ? [evaluate(node.superClass, file)] : []];
    case 'TSInterfaceDeclaration':
      return [membersIn(node.body.body), node.extends.map((parent) => applied(parent.expression, parent, file))];
    case 'TSTypeLiteral':
      return [membersIn(node.members), []];
    case 'TSIntersectionType':
      return [[], node.types.map((part) => valueOfType(part, file))];
    case 'TSEnumDeclaration':
      return [membersIn(node.body.members), []];
    case 'ObjectExpression': {
      // Whoever holds a literal may add to it. One that is returned as it is written is what a function offers.
      const isOffered = /^(ReturnStatement|ArrowFunctionExpression)$/.test(file.tree.parentOf(node)?.type ?? '');
      return [[...keysOf(node), ...(isOffered ? [] : [{ key: node }])], []];
    }
    case 'ArrayExpression':
      return [[...node.elements.flatMap((row) => (row ? keysOf(row) : [])), { key: node }], []];
    default:
      // Only `Facts` knows all of a constructor function, a namespace or an imported class.
      return [[{ key: node }], []];
  }
}

function valueOfMember(node: Node | undefined, file: File): ValueId {
  const { uses } = file;
  if (!node) return uses.unknown;
  if (node.type === 'TSEnumMember') return uses.foreign;
  if (!('key' in node)) return evaluate(node, file);
  const code = node.type === 'TSMethodSignature' ? node : 'value' in node ? node.value : undefined;
  if (!code) return node.type === 'TSPropertySignature' || annotationOf(node) ? uses.unknown : uses.nothing;
  if ('kind' in node && node.kind === 'set') return uses.nothing;
  if (code.type !== 'TSMethodSignature' && !isCallable(code)) return evaluate(code, file);
  const returns = resultOf(code, file);
  return 'kind' in node && node.kind === 'get' ? returns : uses.value({ kind: 'function', returns });
}

function fill(type: TypeValue, node: Node, file: File): void {
  const { uses } = file;
  const [own, parents] = contentsOf(node, file);
  type.parents = parents;
  const byName = new Map<string, Addition[]>();
  for (const member of [...own, ...(file.additions.get(node) ?? [])]) {
    if (member.name === undefined) type.open = true;
    else addTo(byName, member.name, member);
  }
  for (const [name, members] of byName) {
    // A declared type decides what a field holds, whatever is assigned to it.
    const types = members.flatMap((member) => (own.includes(member) && annotationOf(member.value)) || []);
    const values =
      types.length > 0
        ? types.map((one) => valueOfType(one, file))
        : members.map(({ value }) => valueOfMember(value, file));
    const value = uses.oneOf(...new Set(values));
    for (const { key } of members) type.slots.push(uses.slot(name, spanOf(key), value));
  }
}

/** The type that a node declares, or for the name of an imported class, what this file adds to it. */
export function typeOf(node: Node, file: File): ValueId {
  const known = file.types.get(node);
  if (known !== undefined) return known;
  const type: TypeValue = { kind: 'type', parents: [], slots: [] };
  const id = file.uses.type(type);
  file.types.set(node, id);
  file.later.push(() => {
    const [name, at] = nameOf(node, file) ?? [];
    if (node.type === 'Identifier')
      Object.assign(type, { name: node.name, declared: instanceOf(evaluate(node, file), file) });
    else if (name && at && node.type !== 'TSIntersectionType' && node.type !== 'ArrayExpression')
      Object.assign(type, {
        name,
        declared: file.uses.value({ kind: 'name', name: `@${file.lineOf(at.start)} ${name}` }),
      });
    fill(type, node, file);
  });
  return id;
}

/** What `this` or `super` is at a node. */
export function selfOf(node: Node, file: File): ValueId {
  const { uses, tree } = file;
  const binding = bindingOfThis(node, file);
  const [first] = isCallable(binding) && node.type === 'ThisExpression' ? binding.params : [];
  if (first?.type === 'Identifier' && first.name === 'this') {
    const type = annotationOf(first);
    return type ? valueOfType(type, file) : uses.unknown;
  }
  const owner = ownerOfThis(node, file);
  const parent = owner && 'superClass' in owner && owner.superClass;
  if (!owner || (node.type === 'Super' && !parent)) return uses.unknown;
  const of = node.type === 'Super' && parent ? evaluate(parent, file) : typeOf(owner, file);
  const member = isCallable(binding) ? tree.parentOf(binding) : binding;
  const isStatic = member?.type === 'StaticBlock' || (member && 'static' in member && member.static);
  const isSuperCall = node.type === 'Super' && tree.parentOf(node)?.type === 'CallExpression';
  return isStatic || isSuperCall ? of : uses.value({ kind: 'instance', of, self: true });
}
