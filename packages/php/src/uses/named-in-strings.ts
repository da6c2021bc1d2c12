import type { MemberUse, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { calleeOf, child, children, type Node, nameOf, spanOf } from '../syntax/tree.ts';
import type { Context } from './context.ts';

// Doubles, reflection and callables: the places where a class or a member is named by an argument.

/** A call whose receiver has been read. */
export interface ReadCall {
  node: Node;
  receiver: ValueId;
  /** The method that is called on its result. */
  next: string;
}

/** What makes a double, and which of its arguments lists methods. */
const MAKERS = new Map([
  ...[...wordSet('createMock createStub prophesize')].map((name): [string, number] => [name, -1]),
  ...[...wordSet('getMock createPartialMock createConfiguredMock createConfiguredStub mock spy')].map(
    (name): [string, number] => [name, 1],
  ),
  ['getMockForAbstractClass', 6],
]);
const MOCKERY_EXPECTATION = /^(should(Not)?(Receive|HaveReceived)|allows|expects)$/;
const GIVES_ITSELF = wordSet('reveal makePartial shouldIgnoreMissing shouldAllowMockingProtectedMethods');
const CALLS_BACK = /^(call_user_func(_array)?|array_(map|filter|walk|reduce)|u[ak]?sort|fromCallable|\w*[cC]allback)$/;

/** Notes the members that a string names, or the items of a list, or the keys of a map. */
function noteNames(context: Context, of: ValueId, node: Node | undefined, effect?: MemberUse['effect']): void {
  for (const item of node?.kind === 'array' ? children(node, 'items') : node ? [node] : []) {
    const text = item.kind === 'entry' ? child(item, item.key ? 'key' : 'value') : item;
    const name = text.kind === 'string' ? /^\w+(?=$|->)/.exec(String(text.value))?.[0] : undefined;
    const start = spanOf(text).start + 1;
    if (name && context.source.text.startsWith(name, start))
      context.uses.member(of, name, { start, end: start + name.length }, effect && { effect });
  }
}

/** Notes the member of a pair such as `X::class, 'run'` or `$x, 'run'`. */
function notePair(context: Context, [first, second]: Node[], value: ValueId, effect?: MemberUse['effect']): void {
  if (second?.kind === 'string') noteNames(context, context.instanceNamedBy(first) ?? value, second, effect);
}

function isOnTest({ node }: ReadCall): boolean {
  const what = child(node, 'what');
  const on = child(what, 'what');
  return what.kind === 'name' || /^(self|static)reference$/.test(on.kind) || /^(this|m|\\?Mockery)$/.test(nameOf(on));
}

/** The result of a call that belongs to a library of doubles, or to reflection. Nothing for any other call. */
export function readDouble(context: Context, call: ReadCall): ValueId | undefined {
  const { uses, mockBuilders } = context;
  const { node, receiver, next } = call;
  const [name, given] = [calleeOf(node), children(node, 'arguments')];
  const builder = context.hint(child(child(node, 'what'), 'what'), receiver);
  const built = mockBuilders.get(builder);
  if (built !== undefined) {
    if (/^(only|set|add)Methods(Except)?$/.test(name))
      noteNames(context, built, given[0], name === 'addMethods' ? 'adds' : undefined);
    return name.startsWith('getMock') ? built : builder;
  }
  const reflected = context.reflections.get(builder);
  if (reflected !== undefined) {
    const verb = /^(get|has)(Method|Property|Constant|StaticPropertyValue)$/.exec(name)?.[1];
    if (verb) noteNames(context, reflected, given[0], verb === 'has' ? 'probes' : undefined);
    return name.startsWith('newInstance') ? reflected : uses.foreign;
  }
  const makes = name === 'getMockBuilder' || (MAKERS.has(name) && isOnTest(call));
  const double = makes ? context.instanceNamedBy(given[0]) : undefined;
  if (double !== undefined) {
    const listed = given[MAKERS.get(name) ?? -1];
    // Mockery takes a plain list there for the constructor's arguments.
    const isMap = listed && children(listed, 'items').every(({ key }) => key);
    if (listed?.kind === 'array' && (isMap || !/^(mock|spy)$/.test(name))) noteNames(context, double, listed);
    if (MAKERS.has(name)) return double;
    const made = uses.oneOf(uses.foreign);
    mockBuilders.set(made, double);
    return made;
  }
  if (GIVES_ITSELF.has(name) || (name === 'expects' && next === 'method')) return receiver;
  const isExpected = calleeOf(child(child(node, 'what'), 'what')) === 'expects';
  // A project may have a `method()` of its own, so PHPUnit's is known by what stands around it.
  const isStubbed = name === 'method' && (isExpected || /^(will|with(Consecutive|AnyParameters)?$)/.test(next));
  const isMockery =
    MOCKERY_EXPECTATION.test(name) && (name.startsWith('should') || /^(and|once|with|never)/.test(next));
  if (!isStubbed && !isMockery) return /^(allows|expects)$/.test(name) && given.length === 0 ? receiver : undefined;
  for (const text of name.endsWith('Received') ? given.slice(0, 1) : given) noteNames(context, receiver, text);
  return uses.unknown;
}

/** Notes what the arguments of a call, or of `new`, say of members and of variables. */
export function readArguments(context: Context, node: Node, values: readonly ValueId[]): void {
  const { uses } = context;
  const given = children(node, 'arguments');
  const name = node.kind === 'new' ? nameOf(child(node, 'what')) : calleeOf(node);
  const [first, second] = given;
  if (/^(method|property)_exists$/.test(name)) notePair(context, given, values[0] ?? uses.unknown, 'probes');
  else if (/^\\?Reflection(Method|Property|ClassConstant)$/.test(name))
    notePair(context, given, values[0] ?? uses.unknown);
  else if (name === 'assertInstanceOf') context.narrow(second, context.instanceNamedBy(first) ?? uses.unknown, true);
  else if (name === 'assert' && first?.type === 'instanceof')
    context.narrow(child(first, 'left'), context.instance(context.classAt(child(first, 'right'))), true);
  for (const [index, list] of CALLS_BACK.test(name) ? given.entries() : []) {
    const pair = children(list, 'items').map((item) => child(item, 'value'));
    const target = uses.value({ kind: 'part', of: values[index] ?? uses.unknown, name: '0' });
    if (pair.length === 2) notePair(context, pair, target);
  }
}
