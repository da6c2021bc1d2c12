import type { Body, Member, Parameter } from '@adaptive-tests/core';
import { childrenOf, descendantsOf, fieldText, lineOf, type Node } from '@adaptive-tests/tree-sitter';
import { callOf, constantOf, literalOf } from '../syntax/nodes.ts';
import {
  addAncestor,
  addMember,
  bodyNamed,
  bodyOf,
  define,
  type Frame,
  frameFor,
  markUncertain,
  memberOf,
} from './frame.ts';

const ALWAYS_PRIVATE = /^(initialize(_copy|_clone|_dup)?|respond_to_missing\?)$/;
const HOOKS = new Set(['included', 'extended', 'prepended']);
const MIXERS: ReadonlySet<string> = new Set(['include', 'extend', 'prepend']);

function parameterOf(node: Node): Parameter[] {
  const named = (fallback: string): string => fieldText(node, 'name') ?? fallback;
  switch (node.type) {
    case 'identifier':
      return [{ name: node.text }];
    case 'destructured_parameter':
      return [{ name: node.text.match(/[\p{L}\w]+/gu)?.join('_') ?? 'list' }];
    case 'optional_parameter':
      return [{ name: named(''), optional: true }];
    case 'keyword_parameter':
      return [{ name: named(''), keyword: true, ...(node.childForFieldName('value') && { optional: true }) }];
    case 'splat_parameter':
    case 'forward_parameter':
      return [{ name: named('args'), variadic: true }];
    case 'hash_splat_parameter':
      return [{ name: named('options'), variadic: true, keyword: true }];
    case 'block_parameter':
      return [{ name: named('block'), type: 'Proc', optional: true }];
    default:
      return [];
  }
}

export function parametersOf(node: Node | null): Parameter[] {
  return childrenOf(node?.childForFieldName('parameters')).flatMap(parameterOf);
}

function memberIn(frame: Frame, kind: Member['kind'], name: string, line: number): Member {
  const { mode, isSingleton } = frame;
  const isStatic = isSingleton || mode === 'module_function';
  const visibility = mode === 'module_function' ? 'public' : mode;
  const isHidden = !isStatic && ALWAYS_PRIVATE.test(name);
  return { name, kind, line, visibility: isHidden ? 'private' : visibility, ...(isStatic && { static: true }) };
}

export function addMethod(frame: Frame, name: string, line: number, parameters: Parameter[]): void {
  const body = bodyOf(frame);
  if (!body) return;
  addMember(body, { ...memberIn(frame, 'method', name, line), parameters });
  if (frame.isUncertain) markUncertain(body, name);
}

export interface Access {
  reads: boolean;
  writes: boolean;
}

/** An attribute is a property, and the methods through which it is reached. */
export function addAttribute(frame: Frame, name: string, line: number, { reads, writes }: Access): void {
  const body = bodyOf(frame);
  if (body) addMember(body, memberIn(frame, 'property', name, line));
  if (reads) addMethod(frame, name, line, []);
  if (writes) addMethod(frame, `${name}=`, line, [{ name: 'value' }]);
}

export function addAlias(frame: Frame, name: string, original: string, line: number): void {
  const body = bodyOf(frame);
  if (!body) return;
  const { visibility = 'public', parameters = [] } = memberOf(body, 'method', original, frame.isSingleton) ?? {};
  addMethod({ ...frame, mode: visibility }, name, line, parameters);
}

/** What `self` or a constant stands for, as the receiver of a definition or a call. */
export function receiverBody(receiver: Node | null, frame: Frame): Body | undefined {
  if (!receiver || receiver.type === 'self') return bodyOf(frame);
  const written = constantOf(receiver, frame.file.text);
  return written ? bodyNamed(frame, written) : undefined;
}

/** `def self.included(base) = base.extend(ClassMethods)` hands those methods to whatever takes the module in. */
function readHook(node: Node, body: Body, frame: Frame): void {
  const base = parametersOf(node)[0]?.name;
  for (const call of descendantsOf(node, 'call').map(callOf)) {
    if (!MIXERS.has(call.name) || !base || call.receiver?.text !== base) continue;
    for (const written of call.arguments.flatMap((given) => constantOf(given, frame.file.text) ?? [])) {
      addAncestor(body, 'implements', written, frame.nesting);
    }
  }
}

/** Ruby itself drops the `@` of `!@` and `~@`. */
export function methodName(node: Node | null | undefined, { file }: Frame): string {
  const written = literalOf(node) ?? (node ? file.text.slice(node.startIndex, node.endIndex) : '');
  return written.replace(/^([!~])@$/, '$1');
}

export function readMethod(node: Node, frame: Frame): void {
  const name = methodName(node.childForFieldName('name'), frame);
  if (!name) return;
  const receiver = node.childForFieldName('object');
  if (!receiver && frame.owner === 'top') {
    define(frame, name, 'function', node).parameters = parametersOf(node);
    return;
  }
  const place = receiver ? frameFor(frame, receiverBody(receiver, frame), true) : frame;
  addMethod(place, name, lineOf(node), parametersOf(node));
  const body = bodyOf(place);
  if (body && place.isSingleton && HOOKS.has(name)) readHook(node, body, frame);
}
