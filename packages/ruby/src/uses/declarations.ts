import type { TypeValue, ValueId } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { DEEPEST_NESTING, declaredName, shortName } from '../syntax/names.ts';
import { type Call, callOf, constantOf, literalOf, optionOf } from '../syntax/nodes.ts';
import { type Context, literalSpan, type Place } from './context.ts';

const MAKER = /^(::)?((Class|Module|Struct)\.new|Data\.define)$/;

/** Reads a block or a method, and gives its last expression. `given` is what its first parameter gets. */
export function readBody(context: Context, node: Node | null, changes: Partial<Place>, given?: ValueId): ValueId {
  const { uses } = context;
  if (!node) return uses.unknown;
  const locals = new Set<string>();
  return uses.inBlock(() =>
    context.within(
      { isInBranch: false, locals, ...(!changes.isInBranch && { mayBeRebound: false }), ...changes },
      () => {
        const parameters = childrenOf(node.childForFieldName('parameters'));
        for (const [index, parameter] of parameters.entries()) {
          const isPlain = parameter.type === 'identifier' && given !== undefined;
          // Several parameters take a row apart.
          const part = (of: ValueId): ValueId => uses.value({ kind: 'part', of, name: String(index) });
          const value = isPlain ? (parameters.length === 1 ? given : part(given)) : uses.unknown;
          const own = parameter.childForFieldName('name');
          for (const { text } of own ? [own] : descendantsOf(parameter, 'identifier')) {
            uses.declare(text, value);
            locals.add(text);
          }
          context.read(parameter.childForFieldName('value'));
        }
        return context.read(node.childForFieldName('body'));
      },
    ),
  );
}

export function readMethod(context: Context, node: Node): void {
  const { uses, place } = context;
  const [name, object] = [node.childForFieldName('name'), node.childForFieldName('object')];
  if (!name) return;
  const returned = uses.oneOf();
  const isOwn = !object || object.type === 'self' || object.text === place.owner?.type.name;
  if (isOwn) context.define(name.text, spanOf(name), returned);
  else context.method(context.read(object), name.text, spanOf(name), 'adds');
  const isSingleton = !!object || (place.isSingleton && node.parent?.parent?.type === 'singleton_class');
  const elsewhere = !isOwn && { owner: undefined, group: undefined };
  uses.alsoHolds(returned, readBody(context, node, { returned, isSingleton, isExample: false, ...elsewhere }));
}

/** `Class.new`, `Struct.new` and their like. */
export function makerOf(node: Node | null | undefined): Call | undefined {
  const call = node?.type === 'call' ? callOf(node) : undefined;
  return call?.receiver &&
    call.name.length < 7 &&
    /constant|scope/.test(call.receiver.type) &&
    MAKER.test(`${call.receiver.text}.${call.name}`)
    ? call
    : undefined;
}

/** A class or a module, by keyword or by a call. `written` is the constant that it is declared under. */
export function readType(context: Context, node: Node, written?: string): ValueId {
  const { uses, place, opened } = context;
  const made = makerOf(node);
  const name = written && declaredName(written, place.nesting, (known) => opened.has(known));
  const [parent] = made ? made.arguments : childrenOf(node.childForFieldName('superclass'));
  const kind = made?.receiver?.text.replace('::', '').toLowerCase() ?? node.type;
  const type: TypeValue = {
    kind: 'type',
    ...(name && { name: shortName(name), declared: context.constant(`::${name}`, []) }),
    parents: kind === 'class' && parent ? [context.read(parent)] : [],
    slots: [],
    ...((kind === 'struct' || kind === 'data') && { open: true }),
  };
  const id = uses.type(type);
  // A module's methods may call those of whatever takes it in.
  const of = kind === 'module' ? uses.type({ kind: 'type', parents: [id], slots: [], open: true }) : id;
  const owner = { type, id, instance: uses.value({ kind: 'instance', of, self: true }) };
  const opens = name && !made && place.nesting.length < DEEPEST_NESTING;
  if (name) opened.add(name);
  const nesting = opens ? [name, ...place.nesting] : place.nesting;
  readBody(context, made ? made.block : node, {
    owner,
    nesting,
    isSingleton: true,
    group: undefined,
    isExample: false,
  });
  if (type.slots.some((slot) => slot.name === 'method_missing')) type.open = true;
  return id;
}

export function readConstant(context: Context, left: Node, right: Node | null): ValueId {
  const written = constantOf(left, context.text);
  if (right && makerOf(right)) return readType(context, right, written);
  const value = context.read(right);
  const { uses, place } = context;
  if (written) uses.global(shortName(written), spanOf(left), value);
  if (left.type === 'constant') place.owner?.type.slots.push(uses.slot(left.text, spanOf(left), value));
  return value;
}

/** Reads a call in a class's body that gives it methods or ancestors. It says whether the call was one. */
export function readMacro(context: Context, call: Call): boolean {
  const { uses } = context;
  const { owner, isSingleton, group } = context.place;
  const { name, arguments: given } = call;
  if (!owner || !isSingleton || group) return false;
  const define = (node: Node | undefined, returns: (method: string) => ValueId, ending = ''): void => {
    const method = literalOf(node);
    if (node && method) context.define(method + ending, literalSpan(node, method), returns(method));
    else if (node?.type !== 'pair') owner.type.open = true;
  };
  const member = (field: string): ValueId => uses.value({ kind: 'member', of: owner.instance, name: field });
  const forwarded = (to: Node | undefined, method: Node | undefined): ValueId => {
    const holder = literalOf(to) ?? '';
    const value = holder.startsWith('@') ? member(holder) : uses.value({ kind: 'call', of: member(holder) });
    return context.named(value, method);
  };
  if (/^(include|extend|prepend)$/.test(name)) {
    for (const node of given) if (node.type !== 'self') owner.type.parents.push(context.read(node));
  } else if (/^attr(_reader|_writer|_accessor)?$/.test(name)) {
    for (const node of given) {
      if (name !== 'attr_writer') define(node, (method) => member(`@${method}`));
      if (/writer|accessor/.test(name)) define(node, () => uses.unknown, '=');
    }
  } else if (name === 'def_delegator') define(given.at(-1), () => forwarded(given[0], given[1]));
  else if (name === 'def_delegators') for (const node of given.slice(1)) define(node, () => forwarded(given[0], node));
  else if (name === 'delegate' && !optionOf(call, 'prefix')) {
    for (const node of given) define(node, () => forwarded(optionOf(call, 'to'), node));
  } else if (name === 'alias_method') define(given[0], () => context.named(owner.instance, given[1]));
  else if (name === 'define_method') {
    const returned = uses.oneOf();
    uses.alsoHolds(returned, readBody(context, call.block, { isSingleton: false, returned }));
    define(given[0], () => returned);
  } else return false;
  return true;
}
