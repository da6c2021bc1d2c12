import type { Call as NotedCall, ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { childrenOf, type Node, spanOf } from '@adaptive-tests/tree-sitter';
import { type Call, callOf, literalOf } from '../syntax/nodes.ts';
import { type Context, literalSpan } from './context.ts';
import { makerOf, readBody, readMacro, readType } from './declarations.ts';
import { isClassNode, noteMatcher, noteSymbols, readExpectation, readSpecWord } from './specs.ts';

const MODULE_METHODS =
  wordSet(`name ancestors superclass allocate constants const_get const_set const_defined? remove_const
  include include? prepend class_eval module_eval class_exec instance_method instance_methods method_defined? define_method`);
const KERNEL_METHODS =
  wordSet(`require require_relative puts p print warn format sprintf lambda proc loop sleep rand system catch
  block_given? binding caller __dir__ __method__ private public protected module_function private_constant autoload Array String Integer`);
const GIVES_ITSELF = wordSet('dup clone freeze tap itself class any_instance as_null_object as_stubbed_const');
const YIELDS_ITSELF = wordSet('tap then yield_self');
const YIELDS_ITEMS = wordSet(
  'each map flat_map collect select reject filter find detect all? any? none? count sum sort_by',
);
const RUNS_ELSEWHERE = /^(instance|class|module)_(eval|exec)$|^define_(singleton_)?method$/;

function shapeOf(given: readonly Node[]): Pick<NotedCall, 'positional' | 'named'> {
  const named = given.flatMap((node) => {
    const key = node.type === 'pair' ? node.childForFieldName('key') : null;
    const name = key?.type.endsWith('symbol') ? literalOf(key) : undefined;
    return key && name ? { name, span: literalSpan(key, name) } : [];
  });
  const plain = given.filter(({ type }) => type !== 'pair' && type !== 'block_argument');
  const spreads = plain.some(({ type }) => /splat|forward/.test(type));
  return { ...(!spreads && { positional: plain.length }), ...(named.length > 0 && { named }) };
}

function readBlock(context: Context, { name, block, arguments: given }: Call, receiver: ValueId): void {
  const yielded = YIELDS_ITSELF.has(name) ? receiver : YIELDS_ITEMS.has(name) ? context.itemOf(receiver) : undefined;
  const last = given.at(-1);
  if (last?.type === 'block_argument') context.named(yielded ?? context.uses.unknown, childrenOf(last)[0]);
  const expectsAbsence =
    name.startsWith('assert_raise') && given.some(({ text }) => /(NoMethod|Name)Error$/.test(text));
  const changes = {
    isInBranch: true,
    ...(yielded === undefined && { mayBeRebound: true }),
    ...(expectsAbsence && { isProbing: true }),
    ...(RUNS_ELSEWHERE.test(name) && { owner: undefined, group: undefined }),
  };
  readBody(context, block, changes, yielded);
}

/** The method that a call names, which for `send(:run)` is `run`. */
function calleeOf(context: Context, { node, name, receiver, arguments: given }: Call, of: ValueId): ValueId {
  const { uses, place, text } = context;
  const written = node.type === 'call' ? node.childForFieldName('method') : node;
  const sent =
    written?.text === name ? undefined : childrenOf(node.childForFieldName('arguments')).find((one) => literalOf(one));
  const isOnClass = receiver ? isClassNode(receiver, text) : place.isSingleton;
  if (!written || !name || (isOnClass && MODULE_METHODS.has(name))) return uses.unknown;
  // Every object has `inspect`, but not one that takes arguments.
  if (name === 'inspect' && given.length === 0) return uses.foreign;
  if (!receiver && KERNEL_METHODS.has(name)) return uses.unknown;
  // Outside a class, a call on `self` is of a function, or of a helper that the test framework mixes in.
  if (!receiver && !place.owner) return /^[a-z_]/.test(name) ? context.constant(name, []) : uses.unknown;
  const span = sent ? literalSpan(sent, name) : spanOf(written);
  if (receiver || !place.mayBeRebound) return context.method(of, name, span);
  context.method(uses.unknown, name, span);
  return uses.value({ kind: 'member', of, name });
}

export function readCall(context: Context, call: Call, target?: ValueId): ValueId {
  const { uses, place } = context;
  const { node, name, receiver: on, arguments: given } = call;
  if (makerOf(node)) return readType(context, node);
  const isOnSelf = !on || (on.type === 'constant' && on.text === 'RSpec');
  const special = isOnSelf ? readSpecWord(context, call) : undefined;
  if (special !== undefined) return special;
  if ((!on && readMacro(context, call)) || readExpectation(context, call)) return uses.unknown;
  if (!on && target !== undefined) noteMatcher(context, call, target);

  const receiver = on ? context.read(on, target) : context.self;
  const values = given.map((one) => context.read(one, name === 'and' || name === 'or' ? target : undefined));
  noteSymbols(context, call, receiver, values);
  readBlock(context, call, receiver);
  if (GIVES_ITSELF.has(name)) return receiver;
  const isMatcherWord = target !== undefined && /^(with|and|or|once|twice|times|exactly|ordered|and_\w+)$/.test(name);
  if (name === 'super' || isMatcherWord) return uses.unknown;
  if (!on && /^(raise|fail|throw)$/.test(name)) return uses.nothing;
  if (name === 'new') {
    const isOwn = on ? on.type === 'self' : place.isSingleton;
    const made = uses.call(receiver, node.startIndex, shapeOf(given));
    if (on?.type === 'call' && callOf(on).name === 'class') return receiver;
    if (isOwn) return place.owner?.instance ?? uses.unknown;
    // Unlike a call, this says that an instance of a foreign class is foreign.
    return isClassNode(on, context.text) ? uses.value({ kind: 'instance', of: receiver, made: true }) : made;
  }
  const at = (node.childForFieldName('method') ?? node).startIndex;
  const result = uses.call(calleeOf(context, call, receiver), at, shapeOf(given));
  return on ? result : context.fromGroups(name, result);
}
