import type { Visibility } from '@adaptive-tests/core';
import { lineOf } from '@adaptive-tests/tree-sitter';
import { qualify } from '../syntax/names.ts';
import { type Call, callOf, constantOf, literalOf, literalsOf, optionOf } from '../syntax/nodes.ts';
import {
  addAncestor,
  addMember,
  bodyNamed,
  bodyOf,
  type Frame,
  frameFor,
  memberOf,
  note,
  removeMember,
} from './frame.ts';
import { type Access, addAlias, addAttribute, addMethod, methodName, parametersOf, readMethod } from './methods.ts';

/** A call in a class's body that declares something. */
type Macro = (call: Call, frame: Frame) => void;

const READER: Access = { reads: true, writes: false };
const WRITER: Access = { reads: false, writes: true };
const ACCESSOR: Access = { reads: true, writes: true };
const ANY_ARGUMENTS = [{ name: 'args', variadic: true }];

const attributes =
  (access: Access, isStatic = false): Macro =>
  (call, frame) => {
    const place = isStatic ? frameFor(frame, frame.owner, true) : frame;
    for (const name of literalsOf(call.arguments)) addAttribute(place, name, lineOf(call.node), access);
  };

/** The methods that a modifier's arguments name, once those that they define have been read. */
function modified(call: Call, frame: Frame): string[] {
  return call.arguments.flatMap((node) => {
    if (node.type === 'method' || node.type === 'singleton_method') {
      readMethod(node, frame);
      return methodName(node.childForFieldName('name'), frame);
    }
    if (node.type !== 'call') return literalsOf([node]);
    const inner = callOf(node);
    const before = bodyOf(frame)?.members.length;
    if (!MACROS.has(inner.name)) return modified(inner, frame);
    MACROS.get(inner.name)?.(inner, frame);
    return (bodyOf(frame)?.members.slice(before) ?? []).map(({ name }) => name);
  });
}

function setVisibility(call: Call, frame: Frame, visibility: Visibility, isStatic: boolean): void {
  const body = bodyOf(frame);
  for (const name of modified(call, frame)) {
    for (const kind of ['method', 'property'] as const) {
      const member = body && memberOf(body, kind, name, isStatic);
      if (member) member.visibility = visibility;
    }
  }
}

const modifier =
  (visibility: Visibility): Macro =>
  (call, frame) => {
    if (call.arguments.length === 0) frame.mode = visibility;
    setVisibility(call, frame, visibility, frame.isSingleton);
  };

const moduleFunction: Macro = (call, frame) => {
  const body = bodyOf(frame);
  if (call.arguments.length === 0) frame.mode = 'module_function';
  for (const name of modified(call, frame)) {
    const member = body && memberOf(body, 'method', name, false);
    if (!member) continue;
    removeMember(body, member);
    addMember(body, { ...member, visibility: 'public', static: true });
  }
};

const privateConstant: Macro = (call, frame) => {
  const body = bodyOf(frame);
  for (const name of literalsOf(call.arguments)) {
    const definition = frame.file.definitions.get(qualify(frame.nesting[0], name));
    if (definition) definition.exported = false;
    const member = body && memberOf(body, 'property', name, true);
    if (member) member.visibility = 'private';
  }
};

const mixIn: Macro = (call, frame) => {
  const body = frame.owner === 'top' ? bodyNamed(frame, '::Object') : frame.owner;
  if (!body) return;
  for (const node of call.arguments) {
    const written = constantOf(node, frame.file.text);
    if (written) addAncestor(body, 'implements', written, frame.nesting);
    else note(body, node.type === 'self' ? { extendsSelf: true } : { hasComputedMixin: true });
  }
};

const defineMethod: Macro = (call, frame) => {
  const name = literalOf(call.arguments[0]);
  const place = call.name === 'define_method' ? frame : frameFor(frame, frame.owner, true);
  if (name) addMethod(place, name, lineOf(call.node), parametersOf(call.block));
};

const aliasMethod: Macro = (call, frame) => {
  const [name, original = ''] = call.arguments.map(literalOf);
  if (name) addAlias(frame, name, original, lineOf(call.node));
};

export function undefine(names: readonly string[], frame: Frame): void {
  const body = bodyOf(frame);
  for (const name of names) {
    const member = body && memberOf(body, 'method', name, frame.isSingleton);
    if (member) removeMember(body, member);
  }
}

/** Delegators are defined through `module_eval`, so a bare `private` above them has no effect. */
const delegator =
  (namesOf: (call: Call) => string[]): Macro =>
  (call, frame) => {
    const place = frameFor(frame, frame.owner, frame.isSingleton);
    if (optionOf(call, 'private')?.type === 'true') place.mode = 'private';
    for (const name of namesOf(call)) addMethod(place, name, lineOf(call.node), ANY_ARGUMENTS);
  };

function delegated(call: Call): string[] {
  const [to, prefix] = [optionOf(call, 'to'), optionOf(call, 'prefix')];
  if (!to) return [];
  const start = literalOf(prefix?.type === 'true' ? to : prefix);
  return literalsOf(call.arguments).map((name) => (start ? `${start}_${name}` : name));
}

const MACROS: ReadonlyMap<string, Macro> = new Map<string, Macro>([
  ['attr', attributes(READER)],
  ['attr_reader', attributes(READER)],
  ['attr_writer', attributes(WRITER)],
  ['attr_accessor', attributes(ACCESSOR)],
  ['cattr_accessor', attributes(ACCESSOR, true)],
  ['mattr_accessor', attributes(ACCESSOR, true)],
  ['class_attribute', attributes(ACCESSOR, true)],
  ['public', modifier('public')],
  ['protected', modifier('protected')],
  ['private', modifier('private')],
  ['public_class_method', (call, frame) => setVisibility(call, frame, 'public', true)],
  ['private_class_method', (call, frame) => setVisibility(call, frame, 'private', true)],
  ['module_function', moduleFunction],
  ['private_constant', privateConstant],
  ['include', mixIn],
  ['extend', mixIn],
  ['prepend', mixIn],
  ['define_method', defineMethod],
  ['define_singleton_method', defineMethod],
  ['alias_method', aliasMethod],
  ['undef_method', (call, frame) => undefine(literalsOf(call.arguments), frame)],
  ['remove_method', (call, frame) => undefine(literalsOf(call.arguments), frame)],
  ['def_delegator', delegator((call) => literalsOf(call.arguments.slice(1).slice(-1)))],
  ['def_delegators', delegator((call) => literalsOf(call.arguments.slice(1)))],
  ['delegate', delegator(delegated)],
]);

/** A project's own `private_module_function :a`, and its like, hide the methods that they name. */
const hider: Macro = (call, frame) => setVisibility(call, frame, 'private', frame.isSingleton);

export function macroNamed(name: string): Macro | undefined {
  return MACROS.get(name) ?? (/^private_\w*(function|method)$/.test(name) ? hider : undefined);
}
