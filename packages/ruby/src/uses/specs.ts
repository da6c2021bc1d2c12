import type { ValueId } from '@adaptive-tests/core';
import { wordSet } from '@adaptive-tests/core/kit';
import { childrenOf, type Node } from '@adaptive-tests/tree-sitter';
import { type Call, CONSTANT_PATH, callOf, constantOf, literalOf } from '../syntax/nodes.ts';
import type { Context } from './context.ts';
import { readBody } from './declarations.ts';
import { Group } from './groups.ts';

// The words of RSpec, Minitest, Shoulda and Mocha.

const GROUP = /^([fx]?(describe|context)|feature|it_behaves_like|it_should_behave_like)$/;
const SHARED_GROUP = /^shared_(examples(_for)?|context)$/;
const EXAMPLES = wordSet('it specify example scenario fit xit its should test');
const HOOKS = wordSet('before after around setup teardown');
const DOUBLE = /^(instance|class|object)_(double|spy)$/;
const NO_PREDICATE = /^be_(an?(_\w+_of)?|(kind|instance)_of|truthy|fals\w+|true|nil|within|between)$/;
const STUBS = wordSet('stub stubs expects unstub should_receive should_not_receive');

function readGroup(context: Context, { name, arguments: given, block }: Call): void {
  const { uses, place } = context;
  const [first] = given.map((node) => context.read(node));
  const isShared = SHARED_GROUP.test(name);
  const inherited = isShared ? undefined : place.group?.described;
  // A description that is computed may be a class too.
  const isText = !given[0] || /string|symbol/.test(given[0].type);
  const group = new Group(isShared ? undefined : place.group, isText ? inherited : isShared ? uses.unknown : first);
  group.includesOthers = name.startsWith('it_');
  readBody(context, block, { group, isSingleton: false, isExample: false });
}

function readExample(context: Context, { name, arguments: given, block }: Call): void {
  const { uses } = context;
  for (const node of given) context.read(node);
  const attribute = name === 'its' ? context.named(context.subject(), given[0]) : undefined;
  uses.inBlock(() => {
    if (attribute !== undefined) uses.declare('subject', attribute);
    readBody(context, block, { isExample: true, isSingleton: false });
  });
}

function readDouble(context: Context, given: Node[]): ValueId {
  const [first, ...stubs] = given;
  const written = literalOf(first);
  const isNamed = written !== undefined && CONSTANT_PATH.test(written);
  const double = context.instance(isNamed ? context.constant(written, []) : context.read(first));
  noteKeys(context, double, stubs);
  for (const node of stubs) context.read(node);
  return double;
}

function noteKeys(context: Context, of: ValueId, given: readonly Node[]): void {
  for (const node of given.flatMap((one) => (one.type === 'hash' ? childrenOf(one) : [one])))
    if (node.type === 'pair') context.named(of, node);
}

/** The value of a call on `self` that makes a group, an example or a double. Nothing for any other call. */
export function readSpecWord(context: Context, call: Call): ValueId | undefined {
  const { uses, place } = context;
  const { name, block, arguments: given } = call;
  const { group, isExample, isSingleton, returned } = place;
  const mayDeclare = block && !isExample && returned === undefined;
  if (mayDeclare && (GROUP.test(name) || SHARED_GROUP.test(name))) readGroup(context, call);
  else if (mayDeclare && (group || isSingleton) && EXAMPLES.has(name)) readExample(context, call);
  else if (mayDeclare && (group || isSingleton) && HOOKS.has(name)) readBody(context, block, { isSingleton: false });
  else if (mayDeclare && group && /^(let|subject)!?$/.test(name)) {
    const value = uses.oneOf();
    uses.alsoHolds(value, readBody(context, block, { returned: value }));
    for (const defined of [literalOf(given[0]), name.startsWith('subject') && 'subject'])
      if (defined) group.define(defined, value);
  } else if (group && /^include_(context|examples)$/.test(name)) {
    group.includesOthers = true;
    return undefined;
  } else if (group && name === 'subject') return context.subject();
  else if (group && name === 'described_class') return group.described ?? uses.unknown;
  else if (DOUBLE.test(name)) return readDouble(context, given);
  else
    return /^(double|spy)$/.test(name) && group
      ? [...given.map((node) => context.read(node)), uses.foreign].at(-1)
      : undefined;
  return uses.unknown;
}

/** What `expect(x)`, `allow(x)` or `is_expected` is about. Nothing for any other node, which is then left unread. */
function targetOf(context: Context, node: Node, isProbing: boolean): ValueId | undefined {
  if (node.type === 'identifier') return node.text === 'is_expected' ? context.subject() : undefined;
  const call = node.type === 'call' ? callOf(node) : undefined;
  if (!call || call.receiver || !/^(expect|allow)(_any_instance_of)?$/.test(call.name)) return undefined;
  readBody(context, call.block, { isInBranch: true, isProbing });
  const value = context.read(call.arguments[0]);
  return call.name.endsWith('_of') ? context.instance(value) : value;
}

/** Reads `expect(x).to matcher` or `x.should matcher`. It says whether the call was one. */
export function readExpectation(context: Context, { name, receiver, arguments: given, block }: Call): boolean {
  const isShould = /^should(_not)?$/.test(name) && !block && given.length > 0;
  if (!isShould && !(receiver && /^(to|not_to|to_not)$/.test(name))) return false;
  const isProbing = name === 'to' && given.some(({ text }) => /^raise_\w+\W+(NoMethod|Name)Error/.test(text));
  const older = (): ValueId => (receiver ? context.read(receiver) : context.subject());
  const target = isShould || !receiver ? older() : targetOf(context, receiver, isProbing);
  if (target === undefined) return false;
  for (const node of given) {
    const deniesIt = name.includes('not') && /^(respond_to|receive|have_received)\b/.test(node.text);
    context.within({ isProbing: deniesIt }, () => context.read(node, target));
  }
  readBody(context, block, { isInBranch: true });
  return true;
}

/** Notes the methods that a matcher asks of its target. */
export function noteMatcher(context: Context, { node, name, arguments: given }: Call, target: ValueId): void {
  if (name === 'receive' || name === 'have_received') context.named(target, given[0]);
  else if (name === 'respond_to') for (const one of given) context.named(target, one);
  else if (name === 'receive_messages' || name === 'have_attributes') noteKeys(context, target, given);
  else if (name === 'receive_message_chain') given.reduce((of, one) => context.named(of, one), target);
  else if (name.startsWith('be_') && !NO_PREDICATE.test(name)) {
    const predicate = name.replace(/^be_(an?_)?/, '');
    const end = node.startIndex + name.length;
    context.method(target, `${predicate}?`, { start: end - predicate.length, end });
  }
}

/** Notes the methods that the symbols of a call name: those of stubs, assertions and reflection. */
export function noteSymbols(context: Context, call: Call, receiver: ValueId, values: readonly ValueId[]): void {
  const { name, arguments: given } = call;
  const [first, second] = given;
  const [subject = context.uses.unknown] = values;
  if (STUBS.has(name) && call.receiver) {
    if (first?.type !== 'pair') context.named(receiver, first);
    if (given.length === 1 || first?.type === 'pair') noteKeys(context, receiver, given);
  } else if (/^((public_)?(instance_)?method|must_respond_to)$/.test(name)) context.named(receiver, first);
  else if (/^(respond_to\?|try|\w*method_defined\?|wont_respond_to)$/.test(name))
    context.named(receiver, first, 'probes');
  else if (/^define_(singleton_)?method$/.test(name)) context.named(receiver, first, 'adds');
  else if (/^(change|assert_respond_to|(assert|refute)_predicate)$/.test(name) && !call.receiver)
    context.named(subject, second);
  else if (name === 'refute_respond_to') context.named(subject, second, 'probes');
}

/** Whether a node surely gives a class or a module, and no instance. */
export function isClassNode(node: Node | null, text: string): boolean {
  const written = node?.type === 'call' ? callOf(node).name : node?.type === 'identifier' ? node.text : '';
  return written === 'class' || written === 'described_class' || /[a-z]\w*$/.test(constantOf(node, text) ?? '');
}
