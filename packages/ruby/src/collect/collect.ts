import type { Definition, Facts } from '@adaptive-tests/core';
import { childrenOf, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import { definitionNotes, type FileNotes } from '../notes.ts';
import { qualify } from '../syntax/names.ts';
import { type Call, callOf } from '../syntax/nodes.ts';
import type { Source } from '../syntax/source.ts';
import { noteComputedMethods } from './computed.ts';
import { type Contents, openType, readAssignment } from './constants.ts';
import { addAncestor, type Findings, type Frame, frameFor } from './frame.ts';
import { macroNamed, undefine } from './macros.ts';
import { addAlias, methodName, readMethod, receiverBody } from './methods.ts';

/** Nodes whose statements run in the frame around them. */
const TRANSPARENT =
  /^(program|body_statement|(do_|begin_)?block|block_body|begin|parenthesized_statements|ensure|then)$/;
const CONDITIONAL = /^((if|unless|rescue)(_modifier)?|elsif|else|case|when|case_match|in_clause)$/;

/** Calls whose block defines methods of the receiver, and whether those are singleton methods. */
const BLOCKS = new Map<string, boolean>([
  ...['class_eval', 'module_eval', 'class_exec', 'module_exec', 'included', 'prepended', 'no_commands', 'no_tasks'].map(
    (name): [string, boolean] => [name, false],
  ),
  ['class_methods', true],
  ['instance_eval', true],
  ['instance_exec', true],
]);

const uncertain = (frame: Frame): Frame => ({ ...frame, isUncertain: true });
const within = (nodes: readonly Node[], frame: Frame): Contents[] => nodes.map((node) => ({ node, frame }));

/** The frame in which a call on `self`, on a constant or on the singleton class of either takes effect. */
function receiverFrame({ receiver }: Call, frame: Frame): Frame {
  if (!receiver || receiver.type === 'self') return frame;
  const inner = receiver.type === 'call' ? callOf(receiver) : { name: receiver.text, receiver: null };
  if (inner.name === 'singleton_class') return frameFor(frame, receiverBody(inner.receiver, frame), true);
  return frameFor(frame, receiverBody(receiver, frame));
}

function readCall(call: Call, frame: Frame): Contents[] {
  const macro = macroNamed(call.name);
  if (macro) {
    macro(call, receiverFrame(call, frame));
    return [];
  }
  const isSingleton = BLOCKS.get(call.name);
  if (call.block && isSingleton !== undefined) {
    const target = receiverFrame(call, frame);
    const owner = target.owner === 'top' ? undefined : target.owner;
    const inside = frameFor(frame, owner, isSingleton || target.isSingleton);
    return [{ node: call.block, frame: /_(eval|exec)$|^no_/.test(call.name) ? inside : uncertain(inside) }];
  }
  // `memoize def total` defines its method. Any other block may run on any object, so only its constants count.
  const methods = call.arguments.filter(({ type }) => type === 'method' || type === 'singleton_method');
  return [
    ...within(methods, frame),
    ...(call.block ? within([call.block], uncertain(frameFor(frame, undefined))) : []),
  ];
}

/** Where an `end` is missing, the parser leaves the heads of the open classes as loose tokens. */
function salvage(error: Node, outer: Frame): Contents[] {
  const tokens = error.children.filter((child) => child !== null);
  let frame = outer;
  return tokens.flatMap((node, index) => {
    if (node.isNamed) return [{ node, frame }];
    if (node.type === 'class' || node.type === 'module') {
      const [name, next] = tokens.slice(index + 1, index + 3);
      const superclass = next?.type === 'superclass' ? next : undefined;
      frame = openType(node.type, { whole: node, name, superclass }, frame).inside;
    }
    return [];
  });
}

/** Reads one statement, and gives those inside it. */
function readStatement(node: Node, frame: Frame): Contents[] {
  const { type } = node;
  const field = (name: string): Node | null => node.childForFieldName(name);
  const names = (): string[] => childrenOf(node).map((child) => methodName(child, frame));
  switch (type) {
    case 'method':
    case 'singleton_method':
      readMethod(node, frame);
      noteComputedMethods(node, frame);
      return [];
    case 'class':
    case 'module': {
      const nodes = { whole: node, name: field('name'), superclass: field('superclass') };
      const { inside, inherited } = openType(type, nodes, frame);
      return [...inherited, ...within(childrenOf(node), inside)];
    }
    case 'singleton_class':
      return [{ node: field('body'), frame: frameFor(frame, receiverBody(field('value'), frame), true) }];
    case 'call':
      noteComputedMethods(node, frame);
      return readCall(callOf(node), frame);
    case 'identifier':
      return readCall({ node, name: node.text, receiver: null, arguments: [], block: null }, frame);
    case 'assignment':
    case 'operator_assignment':
      return readAssignment(node, frame);
    case 'alias': {
      const [name = '', original = ''] = names();
      if (!name.startsWith('$')) addAlias(frame, name, original, lineOf(node));
      return [];
    }
    case 'undef':
      undefine(names(), frame);
      return [];
    case 'ERROR':
      return salvage(node, frame);
    default:
      if (CONDITIONAL.test(type)) return within(childrenOf(node), uncertain(frame));
      return TRANSPARENT.test(type) ? within(childrenOf(node), frame) : [];
  }
}

function finish(definition: Definition, qualifiedName: string, file: Findings): void {
  const hasHook = definition.members.some(({ name }) => name === 'method_missing');
  if (hasHook || definitionNotes(definition).hasComputedMixin) definition.open = true;
  if (definition.type !== 'module') return;
  definition.abstract = true;
  // What a module's own `new` gives is of some other class.
  if (definition.members.some(({ name }) => name === 'new')) definition.open = true;
  const isConcern = definition.implements?.some((name) => /^(::)?ActiveSupport::Concern\b/.test(name));
  if (isConcern && file.definitions.has(qualify(qualifiedName, 'ClassMethods'))) {
    addAncestor(definition, 'implements', 'ClassMethods', [qualifiedName]);
  }
}

export function collect({ root, text }: Source): Facts {
  const file: Findings = { text, definitions: new Map(), additions: [], aliases: {} };
  const top: Frame = { file, nesting: [], owner: 'top', isSingleton: false, isUncertain: false, mode: 'public' };
  // A stack of its own, since a file may nest deeper than the engine's.
  const pending: Contents[] = [{ node: root, frame: top }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.node) for (const inner of readStatement(next.node, next.frame).reverse()) pending.push(inner);
  }
  for (const [qualifiedName, definition] of file.definitions) finish(definition, qualifiedName, file);
  const additions = file.additions.filter((addition) => addition.members.length > 0 || addition.implements);
  const aliases = Object.keys(file.aliases);
  const notes: FileNotes = { aliases: file.aliases };
  return {
    definitions: [...file.definitions.values()],
    ...(additions.length > 0 && { additions }),
    ...(aliases.length > 0 && { aliases, notes }),
  };
}
