import type { Span, TypeValue, ValueId } from '@adaptive-tests/core';
import { shortName } from '../syntax/names.ts';
import { child, children, type Node, nameOf, spanOf } from '../syntax/tree.ts';
import { type Context, newFrame } from './context.ts';
import { docOf, tagsIn, typeText } from './types.ts';

/** Of the name that a declaration or an identifier ends in, without a `$`. */
export function nameSpan(node: Node): Span {
  const { end } = spanOf(typeof node.name === 'string' ? node : child(node, 'name'));
  return { start: end - nameOf(node).length, end };
}

function addSlot({ owner, uses }: Context, node: Node, value: ValueId): void {
  if (nameOf(node)) owner.type.slots.push(uses.slot(nameOf(node), nameSpan(node), value));
}

function addProperty(context: Context, node: Node, stated: ValueId | undefined): void {
  if (stated !== undefined) context.owner.typed.add(nameOf(node));
  const initial = child(node, 'value').kind === 'none' ? context.uses.nothing : context.read(child(node, 'value'));
  const value = stated ?? initial;
  if (value !== context.uses.nothing) addSlot(context, node, value);
}

function readParameter(context: Context, node: Node, doc: string): void {
  const { uses } = context;
  const tag = tagsIn(doc, 'param').findLast(({ variable }) => variable === nameOf(node));
  const item = context.typed(node, typeText(child(node, 'type')), tag?.type) ?? uses.unknown;
  uses.declare(nameOf(node), node.variadic ? uses.value({ kind: 'container', parts: { item } }) : item);
  if (node.flags || node.readonly) addProperty(context, node, item);
  else context.read(child(node, 'value'));
  for (const part of [...children(node, 'attrGroups'), ...children(node, 'hooks')]) context.read(part);
}

function resultOf(context: Context, node: Node, doc: string): ValueId {
  const { uses, owner, frame } = context;
  const [declared, documented] = [typeText(child(node, 'type')), tagsIn(doc, 'return').at(-1)?.type];
  const isFluent = frame.returned.length > 0 && frame.returned.every((value) => value === owner.instance);
  if (isFluent) return owner.instance;
  // The comment goes first, since it can be more exact: `static` for `self`, or the items of an `array`.
  return context.typed(node, documented, declared) ?? uses.oneOf(...frame.returned);
}

/** A function, a method, a closure or a property's hook. */
export function readFunction(context: Context, node: Node): ValueId {
  const { uses, frame } = context;
  const [doc, body] = [docOf(node), child(node, 'body')];
  const shared = children(node, 'uses').filter(({ byref }) => byref);
  context.frame = newFrame(shared.map(nameOf));
  const returns = uses.inBlock(() => {
    for (const parameter of [...children(node, 'arguments'), ...children(node, 'parameter')])
      readParameter(context, parameter, doc);
    const value = context.read(body);
    if (body.kind !== 'block' && body.kind !== 'none') context.frame.returned.push(value);
    return resultOf(context, node, doc);
  });
  context.frame = frame;
  const value = uses.value({ kind: 'function', returns });
  if (node.kind === 'function') uses.global(nameOf(node), nameSpan(node), value);
  return value;
}

function readMember(context: Context, node: Node): void {
  const { uses, owner } = context;
  const attributes = children(node, 'attrGroups').flatMap((group) => children(group, 'attrs'));
  for (const attribute of attributes) context.read(attribute);
  if (node.kind === 'method') {
    addSlot(context, node, readFunction(context, node));
    if (attributes.some((attribute) => shortName(nameOf(attribute)) === 'Override')) {
      const parents = uses.type({ kind: 'type', parents: owner.type.parents, slots: [] });
      uses.member(
        owner.type.parents.length === 1 ? (owner.type.parents[0] ?? parents) : parents,
        nameOf(node),
        nameSpan(node),
      );
    }
  } else if (node.kind === 'enumcase') addSlot(context, node, context.instance(owner.id));
  for (const constant of children(node, 'constants')) addProperty(context, constant, undefined);
  const properties = children(node, 'properties');
  for (const property of properties) {
    const first = properties[0] ?? property;
    const documented = tagsIn(docOf(node) || docOf(first), 'var').at(-1)?.type;
    addProperty(context, property, context.typed(property, documented, typeText(child(first, 'type'))));
    for (const part of [...children(property, 'attrGroups'), ...children(property, 'hooks')]) context.read(part);
  }
}

/** The members that only `@property` and `@method` tags declare. */
function readTags(context: Context, node: Node): void {
  const { uses, owner } = context;
  const [doc, { line }] = [docOf(node), uses.slot('', spanOf(node), uses.unknown)];
  for (const { type, variable } of tagsIn(doc, 'property(?:-read|-write)?'))
    if (variable) owner.type.slots.push({ name: variable, line, value: context.typed(node, type) ?? uses.unknown });
  for (const [, type, name = ''] of doc.matchAll(/@method +(?:static +(?=\S+ +\w+\())?(?:([^\s(]+) +)?(\w+)\(/g)) {
    const returns = context.typed(node, type) ?? uses.unknown;
    owner.type.slots.push({ name, line, value: uses.value({ kind: 'function', returns }) });
  }
}

/** A class, an interface, a trait or an enum. */
export function readClass(context: Context, node: Node): ValueId {
  const { uses, owner } = context;
  const [name, members] = [nameOf(node), children(node, 'body')];
  const classes = (holder: Node, field: string): ValueId[] =>
    children(holder, field).map((one) => context.classAt(one));
  const extended = classes(node, 'extends');
  const type: TypeValue = {
    kind: 'type',
    ...(name && { name, declared: context.classNamed(`namespace\\${name}`, node) }),
    parents: [...members.flatMap((member) => classes(member, 'traits')), ...extended, ...classes(node, 'implements')],
    slots: [],
    ...(members.some((member) => /^__(call|callStatic|get)$/i.test(nameOf(member))) && { open: true }),
  };
  const inside = context.newOwner(type, extended[0] ?? uses.unknown, node.kind === 'trait');
  context.owner = inside;
  for (const group of children(node, 'attrGroups')) context.read(group);
  readTags(context, node);
  // Methods come last, when it is known which properties have a type.
  for (const member of members) if (member.kind !== 'method') readMember(context, member);
  for (const member of members) if (member.kind === 'method') readMember(context, member);
  context.owner = owner;
  return inside.id;
}
